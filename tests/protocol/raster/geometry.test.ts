// The shape and transform kernels, given words directly: against plain references, and under the rules of a command.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Fixed, Format, Mirror, Op, Variant } from "../../../protocol/raster/codes.js";
import { variantBits } from "../../../protocol/raster/command.js";
import { isRunnable } from "../../../protocol/raster/operations.js";
import { Raster } from "../../../protocol/raster/raster.js";
import { builtFile } from "../../../server/paths.js";

const raster = new Raster(new WebAssembly.Module(readFileSync(builtFile("raster.wasm"))));
const check = (property) => fc.assert(property, { seed: 1, numRuns: 250 });
const between = (min, max) => fc.integer({ min, max });
const [WIDTH, HEIGHT] = [45, 33];

/** Bytes from a few levels, so that neighbours are often equal, or from all. */
function noisy(width, height, depth, seed, levels = 256) {
  const bitmap = raster.allocate(width, height, depth);
  const rows = raster.rows(bitmap);
  for (let at = 0; at < rows.length; at++) {
    if (levels === 256 || (at % bitmap.pitch) % depth === 0) seed = Math.imul(seed, 1664525) + 1013904223;
    rows[at] = (seed >>> 24) % levels;
  }
  return bitmap;
}

const targets = [1, 2, 3, 4].map((depth) => noisy(WIDTH, HEIGHT, depth, 7));
const palette = noisy(256, 1, 4, 9);

function reader(bytes, { pitch, bytesPerPixel }) {
  const buffer = Buffer.from(bytes);
  return (x, y) => buffer.readUIntLE(y * pitch + x * bytesPerPixel, bytesPerPixel);
}

/** Runs a command on a noisy target, which is then restored, and gives its pixels before and after. */
function run(operation, area, own, depth, source = null) {
  const target = targets[depth - 1];
  const words = Int32Array.of(operation, ...area, ...own);
  expect(isRunnable(words, words.length, target, source, palette)).toBe(true);
  const original = raster.rows(target).slice();
  raster.run(words, words.length, target, source, palette);
  const after = reader(raster.rows(target), target);
  raster.rows(target).set(original);
  return { before: reader(original, target), after };
}

const inside = ([left, top, width, height], x, y) => x >= left && y >= top && x < left + width && y < top + height;
const PIXELS = Array.from({ length: WIDTH * HEIGHT }, (_, at) => [at % WIDTH, Math.floor(at / WIDTH)]);

/** Inside the area the pixels are the expected ones, and outside it they are as they were. */
function expectPixels({ before, after }, area, expected) {
  const wrong = PIXELS.filter(([x, y]) => after(x, y) !== (inside(area, x, y) ? expected : before)(x, y));
  expect(wrong.slice(0, 3)).toEqual([]);
}

/** Any part of a box that is not empty. */
const partOf = ([left, top, width, height]) =>
  fc
    .tuple(between(0, width - 1), between(0, width - 1), between(0, height - 1), between(0, height - 1))
    .map(([a, b, c, d]) => [left + Math.min(a, b), top + Math.min(c, d), Math.abs(a - b) + 1, Math.abs(c - d) + 1]);

const WHOLE = [0, 0, WIDTH, HEIGHT];
const depths = between(1, 4);
const near = between(-20, 60);
const wild = fc.oneof(near, near, near, fc.integer(), fc.constantFrom(-(2 ** 31), 2 ** 31 - 1, 2 ** 30));
const words = (count, word = wild) => fc.array(word, { minLength: count, maxLength: count });
const points = (word) => between(2, 8).chain((count) => words(2 * count, word));
const joined = (...parts) => fc.tuple(...parts).map((lists) => lists.flat());
const turn = between(0, 6283).map((n) => [Math.cos(n / 1000), Math.sin(n / 1000)]);
const direction = turn.map((pair) => pair.map((value) => Math.round(value * Fixed.direction)));

describe("shapes", () => {
  const VALUE = 0x5a;
  const formats = fc.constantFrom(Format.argb, Format.xrgb, Format.indexed, 0x12345678);
  const subpixels = fc.oneof(between(-2000, 14000), wild);
  /** The colour, the format and a pen with any flags. */
  const pen = (variant, argument = fc.constant(0)) =>
    joined(
      wild,
      formats,
      fc.tuple(between(0, 63), argument).map(([flags, own]) => flags | variantBits(variant, own)),
    );

  test.each([
    ["lines", joined(words(3), points(wild))],
    ["polygon", joined(wild, points(wild))],
    ["rectangle", words(10)],
    ["circle", words(5)],
    ["ellipse", words(6)],
    ["arc", joined(words(6), fc.oneof(joined(direction, direction), words(4)), wild)],
    ["smoothLines", joined(wild, formats, words(2, between(0, 1)), points(subpixels))],
    [
      "smoothLines, as a small circle",
      joined(
        pen(Variant.oval),
        fc.constant([0, 22, 16]),
        between(0, 16).map((r) => [r, r]),
        fc.oneof(joined(direction, direction), words(4, between(-1, 1))),
      ),
    ],
    ["smoothLines, wide", joined(pen(Variant.none, between(0, 9)), between(0, 1), points(subpixels))],
    ...["boxes", "path", "polygon", "aroundPolygon", "smoothOval"].map((name) => [
      `smoothLines, as ${name}`,
      joined(pen(Variant[name]), wild, points(wild)),
    ]),
    [
      "smoothLines, as oval",
      joined(pen(Variant.oval), between(0, 1), words(4), fc.oneof(words(4), words(4, between(0, 0)))),
    ],
  ])(
    "%s: whatever the words, a narrower area gets the same pixels, and the ink box holds all that changed",
    (title, own) => {
      const [name] = title.split(",");
      check(
        fc.property(own, partOf(WHOLE), depths, (own, area, depth) => {
          const { before, after } = run(Op[name], WHOLE, own, depth);
          const [left, top, right, bottom] = raster.words.subarray(raster.exports.inkAddress() >> 2);
          expectPixels({ before, after }, [left, top, right + 1 - left, bottom + 1 - top], after);
          expectPixels(run(Op[name], area, own, depth), area, after);
        }),
      );
    },
  );

  function expectShape(operation, own, depth, covers) {
    const result = run(operation, WHOLE, [VALUE, ...own], depth);
    expectPixels(result, WHOLE, (x, y) => (covers(x, y) ? VALUE : result.before(x, y)));
  }

  test("a line has the nearest pixel at each step, thickened across", () => {
    check(
      fc.property(words(4, near), between(1, 6), depths, ([x0, y0, x1, y1], width, depth) => {
        const flat = Math.abs(x1 - x0) > Math.abs(y1 - y0);
        const [u0, v0, u1, v1] = flat ? [x0, y0, x1, y1] : [y0, x0, y1, x1];
        expectShape(Op.lines, [width, 0, x0, y0, x1, y1], depth, (x, y) => {
          const [u, v] = flat ? [x, y] : [y, x];
          const drift = Math.ceil(Math.abs(((u - u0) * (v1 - v0)) / (u1 - u0) || 0) - 0.5);
          const off = v - (v0 + Math.sign(v1 - v0) * drift);
          return (u - u0) * (u - u1) <= 0 && off > -width / 2 && off <= width / 2;
        });
      }),
    );
  });

  test("a line between the furthest words still has the nearest pixel at each step", () => {
    const far = between(2 ** 31 - 99, 2 ** 31 - 1);
    check(
      fc.property(far, far, between(0, 2 ** 31 - 200), between(-30, 30), (before, after, rise, shift) => {
        const steps = BigInt(before + after);
        const rowAt = (x) =>
          Number((BigInt(x + before) * BigInt(2 * rise + shift + 30) + (steps - 1n) / 2n) / steps) - rise;
        expectShape(Op.lines, [1, 0, -before, -rise, after, rise + shift + 30], 4, (x, y) => y === rowAt(x));
      }),
    );
  });

  test("a circle is its disc without the smaller one inside", () => {
    const disc = (radius, i, j) => radius > 0 && i * i + j * j - Math.max(i, j) < radius * radius;
    check(
      fc.property(near, near, between(2, 40), between(2, 45), depths, (cx, cy, radius, width, depth) => {
        expectShape(Op.circle, [cx, cy, radius, width], depth, (x, y) => {
          const [i, j] = [x - cx, y - cy].map((offset) => (offset < 0 ? -offset : offset + 1));
          return disc(radius, i, j) && !disc(radius - width, i, j);
        });
      }),
    );
  });
});

describe("transforms", () => {
  /** A source rectangle within a larger bitmap, and a box for the result within the target. */
  const setting = (depth) => fc.record({ depth, from: partOf([0, 0, 60, 50]), box: partOf(WHOLE), seed: fc.nat() });

  function withSource({ depth, from, seed }, levels, use) {
    const source = noisy(60, 50, depth, seed, levels);
    const read = reader(raster.rows(source), source);
    const clamp = (value, size) => Math.min(Math.max(value, 0), size - 1);
    use(source, (x, y) => read(from[0] + clamp(x, from[2]), from[1] + clamp(y, from[3])));
    raster.free(source);
  }

  const withArea = (settings) => settings.chain((each) => partOf(each.box).map((area) => ({ ...each, area })));

  /** `expected` is given the source's pixels and a place in the result. */
  function expectResult(operation, each, own, expected, levels = 256) {
    const { depth, from, box, area } = each;
    withSource(each, levels, (source, pixel) => {
      const result = run(operation, area, [...from, ...box, ...own], depth, source);
      expectPixels(result, area, (x, y) => expected(pixel, x - box[0], y - box[1]));
    });
  }

  test("scale picks and mirrors pixels, in any part of its result", () => {
    check(
      fc.property(withArea(setting(depths)), between(0, 3), (each, mirror) => {
        const pick = (at, axis, flag) => {
          const index = Math.floor((at * each.from[axis]) / each.box[axis]);
          return mirror & flag ? each.from[axis] - 1 - index : index;
        };
        expectResult(Op.scale, each, [mirror], (pixel, x, y) => pixel(pick(x, 2, Mirror.x), pick(y, 3, Mirror.y)));
      }),
    );
  });

  test("scale2x rounds the corners where two neighbours agree", () => {
    const doubled = fc
      .record({ depth: depths, from: partOf([0, 0, 22, 16]), seed: fc.nat() })
      .map((each) => ({ ...each, box: [1, 1, 2 * each.from[2], 2 * each.from[3]] }));
    const expected = (pixel, x, y) => {
      const at = (dx, dy) => pixel((x >> 1) + (x & 1 ? dx : -dx), (y >> 1) + (y & 1 ? dy : -dy));
      return at(1, 0) === at(0, 1) && at(1, 0) !== at(-1, 0) && at(0, 1) !== at(0, -1) ? at(1, 0) : at(0, 0);
    };
    check(fc.property(withArea(doubled), (each) => expectResult(Op.scale2x, each, [], expected, 2)));
  });

  test("a quarter turn makes rows of columns", () => {
    const turned = fc
      .record({ depth: depths, from: partOf([3, 2, 31, 43]), seed: fc.nat() })
      .map((each) => ({ ...each, box: [1, 1, each.from[3], each.from[2]] }));
    check(
      fc.property(withArea(turned), between(0, 1), (each, clockwise) => {
        const [, , width, height] = each.from;
        expectResult(Op.quarterTurn, each, [clockwise], (pixel, x, y) =>
          clockwise ? pixel(y, height - 1 - x) : pixel(width - 1 - y, x),
        );
      }),
    );
  });

  test("rotate looks each pixel up, or gives the background", () => {
    check(
      fc.property(withArea(setting(depths)), direction, (each, [cos, sin]) => {
        const [, , width, height] = each.from;
        const fixed = (value) => Math.trunc((value / Fixed.direction) * 65536);
        const pivot = [(each.box[2] - 1) / 2, each.box[3] >> 1];
        expectResult(Op.rotate, each, [cos, sin, 77], (pixel, x, y) => {
          const u = (width * 32768 + x * fixed(cos) - fixed(cos * pivot[0]) - (y - pivot[1]) * fixed(sin)) >> 16;
          const v = (height * 32768 + x * fixed(sin) - fixed(sin * pivot[0]) + (y - pivot[1]) * fixed(cos)) >> 16;
          return inside([0, 0, width, height], u, v) ? pixel(u, v) : 77;
        });
      }),
    );
  });

  /** The pixel whose every byte is worked out from that byte of the source. */
  const byByte = (level) => (pixel, x, y) =>
    [0, 8, 16, 24].reduce((sum, shift) => sum + level((u, v) => (pixel(u, v) >>> shift) & 255, x, y) * 2 ** shift, 0);

  test("zoom interpolates between four pixels", () => {
    const lerp = (a, b, at) => a + (((b - a) * (at & 0xffff)) >> 16);
    check(
      fc.property(withArea(setting(fc.constant(4))), (each) => {
        const level = (byte, x, y) => {
          const [u, v] = [x, y].map(
            (at, axis) => at * Math.floor(((each.from[2 + axis] - 1) << 16) / each.box[2 + axis]),
          );
          const row = (index) => lerp(byte(u >> 16, index), byte((u >> 16) + 1, index), u);
          return lerp(row(v >> 16), row((v >> 16) + 1), v);
        };
        expectResult(Op.zoom, each, [], byByte(level));
      }),
    );
  });

  test("smoothscale averages an axis that shrinks, and interpolates one that grows", () => {
    function filter(from, to, at, level) {
      if (to > from) {
        const [index, share] = [Math.floor((at * (from - 1)) / to), Math.floor((((at * (from - 1)) % to) * 256) / to)];
        return (level(index) * (256 - share) + level(index + 1) * share) >> 8;
      }
      let sum = 0;
      for (let index = Math.floor((at * from) / to); index * to < (at + 1) * from; index++) {
        sum += level(index) * (Math.min((index + 1) * to, (at + 1) * from) - Math.max(index * to, at * from));
      }
      return Math.floor(sum / from);
    }
    check(
      fc.property(withArea(setting(fc.constant(4))), (each) => {
        const [across, down] = [2, 3].map((axis) => (at, level) => filter(each.from[axis], each.box[axis], at, level));
        const level = (byte, x, y) =>
          each.box[3] < each.from[3]
            ? across(x, (u) => down(y, (v) => byte(u, v)))
            : down(y, (v) => across(x, (u) => byte(u, v)));
        expectResult(Op.smoothscale, each, [], byByte(level));
      }),
    );
  });

  test.each([
    ["rotate", depths, fc.oneof(joined(direction, wild), words(3))],
    ["rotozoom", fc.constant(4), words(2, fc.oneof(between(-90_000, 90_000), wild))],
  ])(
    "%s: whatever the words, a narrower area gets the same pixels, and only the source rectangle counts",
    (name, depth, own) => {
      check(
        fc.property(withArea(setting(depth)), own, (each, own) => {
          const { depth, from, box, area } = each;
          const alone = raster.allocate(from[2], from[3], depth);
          withSource(each, 256, (source) => {
            raster.run(Int32Array.of(Op.copy, 0, 0, from[2], from[3], from[0], from[1]), 7, alone, source, null);
            const { after } = run(Op[name], box, [0, 0, from[2], from[3], ...box, ...own], depth, alone);
            expectPixels(run(Op[name], area, [...from, ...box, ...own], depth, source), area, after);
          });
          raster.free(alone);
        }),
      );
    },
  );

  test.each(["boxBlur", "gaussianBlur", "laplacian"])(
    "%s: a narrower area gets the same pixels, and only the source rectangle counts",
    (name) => {
      const alike = fc
        .record({ depth: depths, from: partOf([3, 2, 43, 31]), seed: fc.nat() })
        .map((each) => ({ ...each, box: [1, 1, each.from[2], each.from[3]] }));
      check(
        fc.property(withArea(alike), between(0, 50), between(0, 1), (each, radius, repeats) => {
          const { depth, from, box, area } = each;
          const flags = variantBits(Variant[name], radius) | repeats;
          const alone = raster.allocate(from[2], from[3], depth);
          withSource(each, 256, (source) => {
            raster.run(Int32Array.of(Op.copy, 0, 0, from[2], from[3], from[0], from[1]), 7, alone, source, null);
            const { after } = run(Op.scale, box, [0, 0, from[2], from[3], ...box, flags], depth, alone);
            expectPixels(run(Op.scale, area, [...from, ...box, flags], depth, source), area, after);
          });
          raster.free(alone);
        }),
      );
    },
  );

  test.each([
    ["an area outside the result", [Op.scale, 0, 0, 9, 9, 0, 0, 4, 4, 1, 0, 9, 9, 0], 4],
    ["a result larger than any bitmap", [Op.scale, 0, 0, 9, 9, 0, 0, 4, 4, 0, 0, 2 ** 30, 9, 0], 4],
    ["a scale2x that does not double", [Op.scale2x, 0, 0, 9, 8, 0, 0, 4, 4, 0, 0, 9, 8], 4],
    ["a filter on narrow pixels", [Op.smoothscale, 0, 0, 9, 9, 0, 0, 4, 4, 0, 0, 9, 9], 3],
  ])("%s is not runnable", (_, command, depth) => {
    expect(isRunnable(Int32Array.from(command), command.length, targets[depth - 1], targets[depth - 1], null)).toBe(
      false,
    );
  });
});
