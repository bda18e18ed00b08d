import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import pygame from "../../../../server/index.js";
import { blendFlags, blitted, colorOf, filled, rules, stores } from "./reference.js";

const { Rect, SRCALPHA, Surface } = pygame;

const FORMATS = [
  [0, 8],
  [0, 12],
  [0, 15],
  [0, 16],
  [SRCALPHA, 16],
  [0, 24],
  [0, 32],
  [SRCALPHA, 32],
  [0, 16, [0x1f, 0x7e0, 0xf800, 0]],
  [SRCALPHA, 16, [0x7c00, 0x3e0, 0x1f, 0x8000]],
  [0, 24, [0xff, 0xff00, 0xff0000, 0]],
  [SRCALPHA, 24, [0x3f, 0xfc0, 0x3f000, 0xfc0000]],
  [0, 32, [0xff, 0xff00, 0xff0000, 0]],
  [SRCALPHA, 32, [0xff, 0xff00, 0xff0000, 0xff000000]],
  [SRCALPHA, 32, [0xff000000, 0xff0000, 0xff00, 0xff]],
];
const SIZE = [44, 4];
const points = Array.from({ length: SIZE[0] * SIZE[1] }, (_, at) => [at % SIZE[0], Math.floor(at / SIZE[0])]);

function generator(seed) {
  let state = seed | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  };
}

/** Runs of a few values, clear and solid ones among them, so that the kernels' shortcuts are taken too. */
function noise(format, random) {
  const surface = new Surface(SIZE, ...format);
  if (format[1] === 8 && random() % 3) {
    const spread = random() % 2 ? 256 : 24;
    surface.set_palette(Array.from({ length: 256 }, () => [random() % spread, random() % spread, random() % spread]));
  }
  const alpha = surface.get_masks()[3];
  const values = [random() | alpha, random() & ~alpha, random(), random()];
  let value = values[0];
  for (const point of points) {
    if (random() % 5 === 0) value = values[random() % 4];
    surface.set_at(point, random() % 9 ? value : random());
  }
  return surface;
}

const snapshot = (surface) => points.map((point) => surface.get_at_mapped(point));

/** Inside the area each pixel must hold its expected colour, and outside it the very value it had. */
function check(target, before, area, expectedAt) {
  const after = snapshot(target);
  const wrong = points.filter(([x, y], at) =>
    area.collidepoint(x, y)
      ? !stores(target, after[at], expectedAt(x, y, colorOf(target, before[at])))
      : after[at] !== before[at],
  );
  expect(wrong).toEqual([]);
}

const placing = fc.record({
  x: fc.nat(6),
  y: fc.nat(1),
  fromX: fc.nat(6),
  fromY: fc.nat(1),
  width: fc.integer({ min: 1, max: 38 }),
  seed: fc.noBias(fc.integer()),
});
const flag = fc.constantFrom(...blendFlags);
const opacity = fc.option(fc.nat(255), { freq: 2 });

function checkBlit(source, target, { x, y, fromX, fromY, width }, { keyed, alpha, flags }) {
  const values = snapshot(source);
  const before = snapshot(target);
  source.keyIndex = values[fromX];
  if (keyed) source.set_colorkey(source.keyIndex);
  if (alpha !== undefined) source.set_alpha(alpha);
  const area = target.blit(source, [x, y], [fromX, fromY, width, 3], flags);
  expect([...area]).toEqual([x, y, width, 3]);
  check(target, before, area, (column, row, under) =>
    blitted(source, values[(row - y + fromY) * SIZE[0] + column - x + fromX], target, under, flags),
  );
}

/** Tries each way of blitting, at random places. */
function forEachMode(seed, blit) {
  const property = fc.property(placing, opacity, flag, (place, alpha, flags) => {
    for (const mode of [{}, { keyed: true }, { alpha }, { alpha, keyed: true }, { alpha, keyed: true, flags }])
      blit(place, mode);
  });
  fc.assert(property, { seed, numRuns: 2, unbiased: true });
}

describe.each(["classic", "pygame2"])("in the %s dialect", (dialect) => {
  beforeAll(() => {
    pygame.use_dialect(dialect);
    rules.pygame2 = dialect === "pygame2";
    return () => pygame.use_dialect("classic");
  });

  test.each(FORMATS.map((format, index) => [JSON.stringify(format), format, index]))(
    "blits from %s onto every format agree with the reference",
    (_, format, index) => {
      for (const [other, targetFormat] of FORMATS.entries()) {
        forEachMode(100 * index + other, (place, mode) => {
          const random = generator(place.seed);
          checkBlit(noise(format, random), noise(targetFormat, random), place, mode);
        });
      }
    },
  );

  test("the 32-bit kernels agree with the reference at every width", () => {
    const format = fc.constantFrom([0, 32], [SRCALPHA, 32]);
    const mode = fc.record({ keyed: fc.boolean(), alpha: opacity, flags: flag }, { requiredKeys: [] });
    const property = fc.property(format, format, placing, mode, (sourceFormat, targetFormat, place, mode) => {
      const random = generator(place.seed);
      checkBlit(noise(sourceFormat, random), noise(targetFormat, random), place, mode);
    });
    fc.assert(property, { seed: 1, numRuns: 800, unbiased: true });
  });

  test("a surface blitted onto itself is read before it is written", () => {
    for (const [index, format] of [...FORMATS, ...FORMATS].entries()) {
      forEachMode(index, (place, mode) => {
        const surface = noise(format, generator(place.seed));
        checkBlit(surface, surface, place, mode);
      });
    }
  });

  test("fills, plain and blended, agree with the reference", () => {
    const flags = fc.oneof(
      fc.constant(0),
      flag.filter((value) => value !== pygame.BLEND_PREMULTIPLIED),
    );
    const property = fc.property(
      fc.constantFrom(...FORMATS),
      placing,
      flags,
      (format, { x, y, width, seed }, flags) => {
        const random = generator(seed);
        const target = noise(format, random);
        const before = snapshot(target);
        const value = random() % 2 ** (8 * target.get_bytesize());
        target.fill(value, [x, y, width, 3], flags);
        check(target, before, new Rect(x, y, width, 3), (_x, _y, under) =>
          filled(colorOf(target, value), under, flags),
        );
      },
    );
    fc.assert(property, { seed: 2, numRuns: 600, unbiased: true });
  });

  test("convert keeps every colour as well as the new format can, and the key still hides the same pixels", () => {
    const format = fc.constantFrom(...FORMATS);
    const property = fc.property(format, format, fc.noBias(fc.integer()), (sourceFormat, targetFormat, seed) => {
      const random = generator(seed);
      const source = noise(sourceFormat, random);
      const model = noise(targetFormat, random);
      const values = snapshot(source);
      check(source.convert(model), snapshot(model), source.get_rect(), (x, y) =>
        colorOf(source, values[y * SIZE[0] + x]),
      );

      source.set_colorkey(values[0]);
      expect(source.convert(model).subsurface(0, 0, 1, 1).get_bounding_rect().size).toEqual([0, 0]);
    });
    fc.assert(property, { seed: 3, numRuns: 400, unbiased: true });
  });
});
