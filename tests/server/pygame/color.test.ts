import fc from "fast-check";
import { expect, test } from "vitest";
import pygame from "../../../server/index.js";

const { Color, Surface, SRCALPHA } = pygame;

test.each([
  [
    [16, 32, 48],
    [16, 32, 48, 255],
  ],
  [
    [16.9, 32, 48, 64],
    [16, 32, 48, 64],
  ],
  [[[16, 32, 48]], [16, 32, 48, 255]],
  [[0x10203040], [16, 32, 48, 64]],
  [["#102030"], [16, 32, 48, 255]],
  [["0x10203040"], [16, 32, 48, 64]],
  [["Light Grey"], [211, 211, 211, 255]],
  [[new Color(1, 2, 3, 4)], [1, 2, 3, 4]],
])("a Color is made from %j", (given, channels) => {
  expect([...new Color(...given)]).toEqual(channels);
});

test("a Color is accepted wherever a colour is, and colours come back as plain arrays", () => {
  const color = new Color(1, 2, 3, 4);
  color.g = 20;
  color[2] = 30;
  const surface = new Surface([1, 1], SRCALPHA);
  surface.fill(color);
  expect(surface.get_at([0, 0])).toStrictEqual([1, 20, 30, 4]);
  expect(color.equals(surface.get_at([0, 0]))).toBe(true);
  expect(color.equals([1, 20, 30])).toBe(false);

  const indexed = new Surface([1, 1], 0, 8);
  indexed.set_palette([color, "red"]);
  expect(indexed.get_palette().slice(0, 2)).toStrictEqual([
    [1, 20, 30, 255],
    [255, 0, 0, 255],
  ]);
});

test("a Color survives a trip through each of its spaces", () => {
  const property = fc.property(fc.noBias(fc.integer()), fc.constantFrom("hsva", "hsla", "cmy"), (value, space) => {
    const [color, copy] = [new Color(value), new Color(value)];
    copy[space] = color[space];
    expect([...copy]).toEqual([...color]);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  [() => new Color("blurple"), RangeError, /^Color: "blurple" is neither a colour name/],
  [() => new Color("constructor"), RangeError, /neither/],
  [() => new Color("#123"), RangeError, /#rrggbb/],
  [() => new Color(256, 0, 0), RangeError, /from 0 to 255, got 256/],
  [() => new Color(1, 2), TypeError, /^Color: expected a colour/],
  [() => new Color(1, Number.NaN, 3), TypeError, /NaN/],
  [() => Object.assign(new Color(0), { a: -1 }), RangeError, /^Color\.a/],
  [() => Object.assign(new Color(0), { hsva: [361, 0, 0, 0] }), RangeError, /hue/],
  [() => new Color(0).lerp("red", 2), RangeError, /^Color\.lerp/],
])("%s throws", (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

test("a Color has the rest of pygame's operators and conversions", () => {
  const color = new Color(10, 20, 200, 40);
  expect([...color.mul([2, 0, 2, 1])]).toEqual([20, 0, 255, 40]);
  expect([...color.floordiv([3, 0, 7, 1]), ...color.mod([3, 0, 7, 1])]).toEqual([3, 0, 28, 40, 1, 0, 4, 0]);
  expect([...color.invert(), ...color.grayscale()]).toEqual([245, 235, 55, 215, 37, 37, 37, 40]);
  expect(color.i1i2i3).toEqual([0.30065, -0.37255, -0.16667].map((part) => expect.closeTo(part, 4)));
  expect([...Object.assign(new Color("black"), { i1i2i3: color.i1i2i3 })]).toEqual([10, 20, 200, 255]);
  color.set_length(3);
  expect([...color, color.a]).toEqual([10, 20, 200, 40]);
  expect(() => color.set_length(5)).toThrow(RangeError);
});
