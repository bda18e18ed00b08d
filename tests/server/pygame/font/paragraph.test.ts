// At size 10 a space is 3 pixels wide, A 4 and V 5; a line is 10 high, and the next starts 11 below it.
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import pygame from "../../../../server/index.js";
import { boxFont } from "./small-fonts.js";

pygame.font.init();
afterEach(() => pygame.use_dialect("classic"));

const newFont = () => new pygame.Font(boxFont(), 10);
const render = (text, wrap, font = newFont()) => font.render(text, true, "red", null, wrap);
const pixels = (surface) => Buffer.from(pygame.image.tostring(surface, "RGBA"));

test("line ends start a new line in pygame 2, and otherwise only with a wrap length", () => {
  expect([render("A\nVV").get_size(), render("A\nVV", 0).get_size()]).toEqual([
    [16, 10],
    [10, 22],
  ]);
  pygame.use_dialect("pygame2");
  expect(render("A\nVV").get_size()).toEqual([10, 22]);
});

test.each([
  ["AA VV AA", 25, "AA VV \nAA"],
  ["AA VV AA", 23, "AA \nVV AA"],
  ["AAAAA V", 9, "AA\nAA\nA \nV"],
  ["AV", 1, "A\nV"],
  ["A\r\n\r\nV\n", 20, "A\n\nV"],
])("%j at %i pixels is broken as %j", (text, wrap, broken) => {
  const surface = render(text, wrap);
  expect(surface.get_size()).toEqual([wrap, 11 * broken.split("\n").length]);
  broken.split("\n").forEach((line, index) => {
    const alone = render(line);
    const box = [0, 0, Math.min(wrap, alone.get_width()), 10];
    expect(pixels(surface.subsurface([0, 11 * index, box[2], 10]))).toEqual(pixels(alone.subsurface(box)));
  });
});

test("one line is no wider than its letters, unless it is aligned", () => {
  const font = newFont();
  const placed = [pygame.FONT_LEFT, pygame.FONT_CENTER, pygame.FONT_RIGHT].map((align) => {
    font.align = align;
    const surface = render("A", 20, font);
    return [surface.get_width(), surface.get_bounding_rect().x];
  });
  expect(placed).toEqual([
    [4, 0],
    [20, 8],
    [20, 16],
  ]);
});

test("the line size can be set, until the size changes", () => {
  const font = newFont();
  font.set_linesize(30);
  expect([font.get_linesize(), render("A\nA", 0, font).get_bounding_rect().bottom]).toEqual([30, 38]);
  font.point_size = 20;
  expect([font.point_size, font.get_linesize(), font.size("A")]).toEqual([20, 22, [8, 20]]);
});

test("wrapping loses no ink", () => {
  const ink = (surface) => pixels(surface).reduce((sum, value, at) => sum + (at % 4 === 3 ? value : 0), 0);
  const text = fc.string({ unit: fc.constantFrom(..."AVé \n"), maxLength: 200, size: "max" });
  const property = fc.property(text, fc.integer({ min: 6, max: 400 }), (words, wrap) => {
    expect(ink(render(words, wrap))).toBe(ink(render(words.replaceAll("\n", ""))));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("values out of range are refused", () => {
  const font = newFont();
  expect(() => render("A", -1)).toThrow(/wrap length/);
  expect(() => font.set_linesize(-1)).toThrow(RangeError);
  expect(() => font.set_point_size(0)).toThrow(RangeError);
  expect(() => Object.assign(font, { align: 3 })).toThrow(RangeError);
});
