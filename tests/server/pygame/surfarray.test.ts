import fc from "fast-check";
import { describe, expect, test } from "vitest";
import pygame from "../../../server/index.js";

const { SRCALPHA, Surface, surfarray } = pygame;

describe("where the manual and pygame 2 disagree", () => {
  test("blit_array does not repeat an array with a side of length 1", () => {
    expect(() => surfarray.blit_array(new Surface([2, 2]), [[1, 2]])).toThrow(
      "the array is 1x2, but the surface is 2x2",
    );
  });

  test("blit_array refuses colours for an 8-bit surface", () => {
    expect(() => surfarray.blit_array(new Surface([1, 1], 0, 8), [[[1, 2, 3]]])).toThrow(pygame.error);
  });

  test("array3d reads 16-bit colours by shifting", () => {
    const surface = new Surface([1, 1], 0, 16);
    surface.fill("white");
    expect([...surfarray.array3d(surface).data]).toEqual([248, 252, 248]);
  });
});

test("blit_array sets what set_at would, for any layout, element type, size and depth", () => {
  const cases = fc.record({
    size: fc.tuple(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 9 })),
    format: fc.constantFrom([0, 8], [0, 16], [0, 24], [0, 32], [0, 32], [SRCALPHA, 32]),
    Type: fc.constantFrom(Uint8Array, Int16Array, Uint32Array, Float64Array, Array),
    layout: fc.constantFrom("columns", "rows", "backwards"),
    wantsRgb: fc.boolean(),
  });
  const property = fc.property(cases, ({ size: [width, height], format, Type, layout, wantsRgb }) => {
    const channels = wantsRgb && format[1] > 8 ? 3 : 1;
    const count = width * height * channels;
    const data = Type.from({ length: count + 2 }, (_, at) => Math.imul(at + 1, 0x9e3779b1) >> 1);
    const steps = layout === "rows" ? [channels, width * channels, 1] : [height * channels, channels, 1];
    const stride = steps.map((step) => (layout === "backwards" ? -step : step));
    const offset = layout === "backwards" ? count : 1;
    const axes = channels === 3 ? 3 : 2;

    const [actual, expected] = [0, 1].map(() => new Surface([width + 3, height + 2], ...format));
    const array = { data, offset, shape: [width, height, 3].slice(0, axes), stride: stride.slice(0, axes) };
    surfarray.blit_array(actual.subsurface(1, 1, width, height), array);
    for (let x = 0; x < width; x++) {
      for (let y = 0; y < height; y++) {
        const element = (channel) => data[offset + x * stride[0] + y * stride[1] + channel * stride[2]];
        expected.set_at([x + 1, y + 1], axes === 3 ? [0, 1, 2].map((channel) => element(channel) & 255) : element(0));
      }
    }
    expect(surfarray.array2d(actual).data.join()).toBe(surfarray.array2d(expected).data.join());
  });
  fc.assert(property, { seed: 1, numRuns: 400, unbiased: true });
});

test("array2d and array3d read what get_at does, at any size and depth", () => {
  const format = fc.constantFrom(
    [0, 8],
    [0, 16],
    [0, 24],
    [0, 32],
    [0, 32, [0xff00, 0xff, 0xff0000, 0]],
    [SRCALPHA, 32, [0xff00, 0xff0000, 0xff000000, 0xff]],
  );
  const property = fc.property(fc.nat(9), fc.nat(70), format, (width, height, format) => {
    const surface = new Surface([width + 1, height + 1], ...format).subsurface(1, 1, width, height);
    const points = Array.from({ length: width * height }, (_, at) => [Math.floor(at / height), at % height]);
    for (const [at, point] of points.entries()) surface.set_at(point, Math.imul(at + 1, 0x9e3779b1));
    expect(surfarray.array2d(surface).data.join()).toBe(points.map((point) => surface.get_at_mapped(point)).join());
    expect(surfarray.array3d(surface).data.join()).toBe(
      points.map((point) => surface.get_at(point).slice(0, 3)).join(),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 200, unbiased: true });
});

test("blit_array reads a view of the same surface before it writes", () => {
  const surface = surfarray.make_surface([
    [1, 2],
    [3, 4],
  ]);
  const { data, shape, stride, offset } = surfarray.pixels2d(surface);
  surfarray.blit_array(surface, { data, shape, offset, stride: stride.toReversed() });
  expect([...surfarray.array2d(surface).data]).toEqual([1, 3, 2, 4]);
});

test("copies are contiguous, and describe themselves as an ndarray does", () => {
  const array = surfarray.array3d(new Surface([4, 2]));
  const { shape, stride, offset, size, dimension, dtype, order } = array;
  expect([shape, stride, offset, size, dimension, dtype, order]).toEqual([
    [4, 2, 3],
    [6, 3, 1],
    0,
    24,
    3,
    "uint8",
    [2, 1, 0],
  ]);
});

test("a reference array follows its surface out of the core and back", () => {
  const surface = new Surface([3, 3], SRCALPHA);
  const colors = surfarray.pixels3d(surface.subsurface(1, 1, 2, 2));
  const alpha = surfarray.pixels_alpha(surface);
  const before = colors.data;
  for (let count = 0; count < 12; count++) new Surface([1280, 1280]);
  expect(colors.data).not.toBe(before);
  colors.data[colors.offset + colors.stride[0] + 2 * colors.stride[2]] = 30;
  alpha.set(2, 1, 40);
  expect(surface.get_at([2, 1])).toEqual([0, 0, 30, 40]);
  surface.fill([1, 2, 3, 4]);
  expect([colors.get(1, 0, 2), alpha.get(2, 1)]).toEqual([3, 4]);
});

test("the data of a surface that is drawn every frame stays valid, and the surface stays unlocked", () => {
  const [surface, target] = [new Surface([2, 2]), new Surface([2, 2])];
  const { data } = surfarray.pixels2d(surface);
  for (let frame = 1; frame < 200; frame++) {
    new Surface([400, 400]);
    data[0] = frame;
    target.blit(surface, [0, 0]);
    expect(target.get_at_mapped([0, 0])).toBe(frame);
  }
});

test("map_array maps a list of colours, at 8 bits to the nearest index", () => {
  const mapped = surfarray.map_array(new Surface([1, 1], 0, 8), [
    [250, 0, 0],
    [0, 0, 255],
  ]);
  expect([mapped.shape, mapped.get(0), mapped.get(1)]).toEqual([[2], 0b111_000_00, 0b11]);
});

const surface = new Surface([2, 2]);
test.each([
  [() => surfarray.blit_array(surface, "ab"), TypeError, "surfarray.blit_array: expected an ndarray or nested arrays"],
  [() => surfarray.blit_array(surface, [[1, 2], [3]]), TypeError, "each nested array to have 2 items"],
  [
    () =>
      surfarray.blit_array(surface, [
        [1, 2],
        [3, "4"],
      ]),
    TypeError,
    "an array of numbers",
  ],
  [() => surfarray.blit_array(surface, { shape: [2, 2], data: [1, 2, 3] }), RangeError, "do not fit its 3 elements"],
  [() => surfarray.make_surface([1, 2]), RangeError, "must be width x height"],
  [() => surfarray.make_surface({ shape: [20000, 1], stride: [0, 0], data: [1] }), pygame.error, "over the limit"],
  [() => surfarray.map_array(surface, [[1, 2]]), RangeError, "the last of length 3"],
  [() => surfarray.pixels2d(surface).set(2, 0, 1), RangeError, "(2, 0) is not an element of an array of 2x2"],
  [() => surfarray.pixels3d(surface).get(0, 0), RangeError, "not an element"],
  [() => surfarray.pixels2d(surface).set(0, 0), TypeError, "2 indices and a number"],
])("%s throws", (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
