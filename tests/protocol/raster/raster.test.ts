import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Blend, Format, Op, VARIANT_SHIFT, Variant } from "../../../protocol/raster/codes.js";
import { formatWord } from "../../../protocol/raster/format.js";
import { isRunnable, overwrites, sourceUse } from "../../../protocol/raster/operations.js";
import { present } from "../../../protocol/raster/present.js";
import { Raster } from "../../../protocol/raster/raster.js";
import { rasterModule } from "../../../server/raster-module.js";

const module = rasterModule();

describe("memory", () => {
  test("a bitmap is all zero, also where another has been", () => {
    const raster = new Raster(module);
    const first = raster.allocate(10, 10, 3);
    raster.rows(first).fill(255);
    raster.free(first);
    const second = raster.allocate(20, 20, 1);
    expect(second.address).toBe(first.address);
    expect(raster.rows(second).some(Boolean)).toBe(false);
  });

  test("grows past what was reserved, and keeps its pixels", () => {
    const raster = new Raster(module, 1 << 20);
    const small = raster.allocate(2, 1, 1);
    raster.rows(small).set([7, 8]);
    const large = raster.allocate(1000, 1000, 4);
    raster.run(Int32Array.of(Op.fill, 999, 999, 1, 1, -1), 6, large, null, null);
    expect([raster.rows(small)[1], raster.rows(large).at(-1)]).toEqual([8, 255]);
  });

  test.each([
    [16385, 1, 4],
    [-1, 1, 4],
    [1.5, 1, 4],
    [1, Number.NaN, 4],
    [1, 1, 0],
    [1, 1, 5],
  ])("refuses a bitmap of %d x %d x %d", (...size) => {
    expect(() => new Raster(module).allocate(...size)).toThrow(RangeError);
  });

  test("running out is an error after which the core still works", () => {
    const raster = new Raster(module);
    raster.allocate(16384, 16384, 4);
    expect(() => raster.allocate(16384, 16384, 4)).toThrow(/no memory left/);
    expect(raster.rows(raster.allocate(4, 4, 4))).toHaveLength(64);
  });
});

describe("isRunnable", () => {
  const shape = (width, height, bytesPerPixel) => ({ width, height, bytesPerPixel, pitch: width * bytesPerPixel });
  const [target, indexed, table] = [shape(8, 8, 4), shape(8, 8, 1), shape(256, 1, 4)];
  const blend = (from, to) => [Op.blend, 0, 0, 8, 8, 0, 0, from, to, Blend.over, 0];
  const runnable = (words, source = null, given = null) =>
    isRunnable(Int32Array.from(words), words.length, target, source, given);

  test("accepts commands that stay inside", () => {
    expect(runnable([Op.fill, 0, 0, 8, 8, 1])).toBe(true);
    expect(runnable([Op.copy, 4, 4, 4, 4, 4, 4], target)).toBe(true);
    expect(runnable(blend(Format.indexed, Format.xrgb), indexed, table)).toBe(true);
  });

  test.each([
    ["an unknown operation", [99, 0, 0, 1, 1, 0]],
    ["a word too few", [Op.fill, 0, 0, 1, 1]],
    ["a word too many", [Op.fill, 0, 0, 1, 1, 0, 0]],
    ["an empty area", [Op.fill, 0, 0, 0, 1, 0]],
    ["an area left of the target", [Op.fill, -1, 0, 1, 1, 0]],
    ["an area whose edge would wrap around", [Op.fill, 2 ** 31 - 1, 0, 2, 1, 0]],
    ["a missing source", [Op.copy, 0, 0, 1, 1, 0, 0]],
    ["a source too small", [Op.copy, 0, 0, 8, 8, 0, 1], target],
    ["a copy between depths", [Op.copy, 0, 0, 1, 1, 0, 0], indexed],
    ["a missing table", [Op.lookUp, 0, 0, 1, 1, 0, 0, -1], indexed],
    ["one palette where two are read", blend(Format.indexed, Format.indexed), indexed, table],
  ])("refuses %s", (_, ...command) => {
    expect(runnable(...command)).toBe(false);
  });
});

describe("fills and blits, whatever their words", () => {
  const raster = new Raster(module);
  const depths = [1, 2, 3, 4];
  const table = raster.allocate(256, 2, 4);
  const [sources, targets] = [0, 1].map(() => depths.map((depth) => raster.allocate(40, 4, depth)));
  const last = raster.allocate(64, 1, 4);
  const all = raster.bytes.subarray(table.address, last.address + last.pitch);
  const noise = Uint8Array.from(fc.sample(fc.noBias(fc.nat(255)), { seed: 1, numRuns: all.length }));

  const any = fc.noBias(fc.integer());
  const format = fc.oneof(
    any,
    fc.constantFrom(Format.indexed, Format.argb, Format.xrgb, formatWord([0xf800, 0x7e0, 0x1f])),
  );
  const variant = fc.oneof(fc.constant(Variant.none), fc.integer({ min: Variant.grayscale, max: Variant.mean + 1 }));
  const mode = fc.tuple(variant, any).map(([top, rest]) => (top << VARIANT_SHIFT) | (rest >>> 8));
  const corner = [fc.nat(5), fc.nat(1)];
  const area = [...corner, fc.integer({ min: 2, max: 35 }), fc.constant(3)];
  const commands = fc.oneof(
    ...[
      [Op.fill, any],
      [Op.blendFill, any, format, mode],
      [Op.copy, ...corner],
      [Op.copyKeyed, ...corner, any, fc.constantFrom(1, 0x101, -1)],
      [Op.lookUp, ...corner, fc.oneof(fc.constant(-1), fc.nat(255), any)],
      [Op.blend, ...corner, format, format, mode, any],
    ].map(([operation, ...own]) => fc.tuple(fc.constant(operation), ...area, ...own)),
  );

  /** Gives each command that may run, with a function that runs words on fresh noise and returns all the bytes. */
  function forEachCommand(check) {
    const property = fc.property(
      commands,
      fc.constantFrom(...targets),
      fc.constantFrom(...sources),
      (words, target, source) => {
        fc.pre(isRunnable(Int32Array.from(words), words.length, target, source, table));
        const run = (words, prepare = () => {}) => {
          all.set(noise);
          prepare();
          raster.run(Int32Array.from(words), words.length, target, source, table);
          return all.slice();
        };
        const inArea = ([, left, top, width, height], at) => {
          const offset = table.address + at - target.address;
          const [x, y] = [(offset % target.pitch) / target.bytesPerPixel, Math.floor(offset / target.pitch)];
          return x >= left && x < left + width && y >= top && y < top + height;
        };
        check(words, run, inArea, target);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 1500, unbiased: true });
  }

  test("change no byte outside their area", () => {
    forEachCommand((words, run, inArea) => {
      expect(run(words).findIndex((byte, at) => byte !== noise[at] && !inArea(words, at))).toBe(-1);
    });
  });

  test("give the same pixels in a narrower area", () => {
    forEachCommand((words, run, inArea) => {
      const narrower = [...words];
      for (const word of sourceUse(words[0]) === "aligned" ? [1, 2, 5, 6] : [1, 2]) narrower[word]++;
      for (const word of [3, 4]) narrower[word]--;
      const whole = run(words);
      expect(run(narrower).findIndex((byte, at) => byte !== whole[at] && inArea(narrower, at))).toBe(-1);
    });
  });

  test("do not depend on the target where they are said to overwrite it", () => {
    forEachCommand((words, run, inArea, target) => {
      if (!overwrites(Int32Array.from(words))) return;
      const onNoise = run(words);
      const onBlack = run(words, () => raster.rows(target).fill(0));
      expect(onBlack.findIndex((byte, at) => byte !== onNoise[at] && inArea(words, at))).toBe(-1);
    });
  });
});

describe("present", () => {
  const palette = Uint8Array.from({ length: 768 }, (_, at) => at % 251);
  const gamma = Uint8Array.from({ length: 768 }, (_, at) => (at & 255) + 1 + (at >> 8));
  const plain = { masks: [0xff0000, 0xff00, 0xff], palette: null, gamma: null };

  test.each([
    ["32 bits", 4, 0x77102030, plain, [16, 32, 48]],
    ["24 bits", 3, 0x102030, plain, [16, 32, 48]],
    ["16 bits", 2, 0xffff, { ...plain, masks: [0xf800, 0x7e0, 0x1f] }, [248, 252, 248]],
    ["15 bits", 2, 0x7c01, { ...plain, masks: [0x7c00, 0x3e0, 0x1f] }, [248, 0, 8]],
    ["a palette", 1, 255, { ...plain, masks: [0, 0, 0], palette }, [12, 13, 14]],
    ["gamma", 4, 0x102030, { ...plain, gamma }, [17, 34, 51]],
  ])("turns a box of %s into opaque RGBA, and leaves the rest", (_, depth, value, appearance, color) => {
    const raster = new Raster(module);
    const [display, output] = [raster.allocate(8, 2, depth), raster.allocate(8, 2, 4)];
    raster.run(Int32Array.of(Op.fill, 1, 1, 5, 1, value), 6, display, null, null);
    present(raster, display, appearance, output, 1, 1, 5, 1);
    const shown = Array.from({ length: 16 }, (_, at) => (at >= 9 && at < 14 ? [...color, 255] : [0, 0, 0, 0]));
    expect([...raster.rows(output)]).toEqual(shown.flat());
  });
});
