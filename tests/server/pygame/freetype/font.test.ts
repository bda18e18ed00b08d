import { inflateSync } from "node:zlib";
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { kernTable } from "../../../../scripts/default-font/write.mjs";
import pygame from "../../../../server/index.js";
import { NdArray } from "../../../../server/pygame/ndarray.js";
import { bundledPath } from "../font/font-files.js";
import { bdfFont, bitmapTables, boxFont, collectionOf, fonFile } from "../font/small-fonts.js";
import { readRecords } from "../recorded/records.js";

const { freetype } = pygame;
const { Font } = freetype;
const rgba = (surface) => [...pygame.image.tostring(surface, "RGBA")];
const boxes = (attributes = {}, tables = {}) => Object.assign(new Font(boxFont(tables), 100), attributes);

beforeEach(() => freetype.init());

test.each(readRecords("freetype"))("$text with $attributes is as pygame draws it", (line) => {
  const font = Object.assign(new Font(bundledPath, 17), line.attributes);
  const [surface, rect] = font.render(line.text);
  const target = new pygame.Surface([40, 40], 0, 32);
  target.fill([250, 200, 100]);
  expect([[...rect], [...font.render_to(target, [3, 18], line.text)]]).toEqual(line.rects);
  expect([surface.get_bitsize(), font.get_metrics("j\x01")]).toEqual([line.bits, line.metrics]);
  const sized = ["ascender", "descender", "height", "glyph_height"].map((name) => font[`get_sized_${name}`]());
  expect(sized).toEqual(line.sized);
  [surface, target].forEach((picture, index) => {
    const expected = inflateSync(Buffer.from(line.pictures[index], "base64"));
    const errors = rgba(picture).map((value, at) => Math.abs(value - expected[at]));
    expect(Math.max(0, ...errors)).toBeLessThanOrEqual(3);
  });
});

test("arguments override the attributes, and null is the last text", () => {
  const font = boxes({ rotation: 90, strong: true });
  expect([...font.get_rect("AV", freetype.STYLE_NORMAL, 0, 10)]).toEqual([0, 4, 7, 4]);
  expect([...font.get_rect(null, freetype.STYLE_NORMAL)]).toEqual([-40, 65, 40, 65]);
});

test("the resolution scales the size", () => {
  freetype.set_default_resolution(144);
  const widths = [new Font(boxFont(), 50), new Font(boxFont(), 50, 0, 36)].map((font) => font.get_rect("A").w);
  freetype.set_default_resolution();
  expect(widths).toEqual([20, 5]);
});

test("kerning is off until it is asked for", () => {
  const kern = kernTable([[2, 3, -150]]);
  expect([false, true].map((kerning) => boxes({ kerning }, { kern }).get_rect("AV").w)).toEqual([65, 50]);
});

test("a smooth underline covers its rows in part", () => {
  const [bytes, [width]] = boxes({ underline: true, size: 25 }).render_raw(" ");
  expect([...bytes.filter((_, at) => at % width === 0)]).toEqual([0, 0, 128, 191]);
});

test("raw bytes, an array and a surface get the same coverage at any angle and in any style", () => {
  const property = fc.property(fc.stringMatching(/^[AVé ]{1,5}$/), fc.nat(359), fc.nat(3), (text, rotation, style) => {
    const font = boxes({ size: 14, rotation, style });
    const [bytes, [width, height]] = font.render_raw(text);
    const array = new NdArray(new Uint8Array(bytes.length), [width, height], [1, width]);
    font.render_raw_to(array, text);
    expect(array.data).toEqual(bytes);
    expect(rgba(font.render(text)[0]).filter((_, at) => at % 4 === 3)).toEqual([...bytes]);
    expect(font.render_raw(text, undefined, null, 0, true)[0]).toEqual(bytes.map((level) => 255 - level));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("strong never makes a box lose ink, nor grow by more than its strength", () => {
  const property = fc.property(fc.integer({ min: 1, max: 30 }), (hundredths) => {
    const { w, h } = boxes({ strong: true, strength: hundredths / 100 }).get_rect("A");
    for (const grown of [w - 20, h - 30]) expect([hundredths, hundredths + 1]).toContain(grown);
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test("render_to keeps to the clip, and blends on 8 bits too", () => {
  const target = new pygame.Surface([30, 30], 0, 8);
  target.set_palette([
    [0, 0, 0],
    [128, 128, 128],
    [255, 255, 255],
  ]);
  target.set_clip([0, 0, 10, 30]);
  boxes().render_to(target, [-2, 0], "A", [255, 255, 255, 128]);
  expect([target.get_at([9, 5]), target.get_at([10, 5])]).toEqual([
    [128, 128, 128, 255],
    [0, 0, 0, 255],
  ]);
});

describe("files", () => {
  test("font_index picks from a collection and from a .fon file", () => {
    const collection = collectionOf(boxFont(), boxFont({}, { family: "Second" }));
    expect([0, 1].map((index) => new Font(collection, 9, index).name)).toEqual(["Boxes", "Second"]);
    expect([0, 1].map((index) => new Font(fonFile(10, 14), 0, index).get_rect("A").h)).toEqual([10, 14]);
    expect(() => new Font(collection, 9, 2)).toThrow(/no font number 2/);
    expect(freetype.get_error()).toMatch(/no font number 2/);
  });

  test("a bitmap font has its own size, and no other", () => {
    const font = new Font(bdfFont);
    expect([font.scalable, font.size, font.get_sizes(), [...font.get_rect("A")]]).toEqual([
      false,
      [8, 8],
      [[8, 8, 5, 8, 8]],
      [0, 3, 3, 3],
    ]);
    expect(() => font.get_rect("A", undefined, null, 20)).toThrow(/cannot be drawn at size 20/);
    expect(() => font.get_rect("A", undefined, 90)).toThrow(/bitmap font/);
    expect(() => font.get_rect("A", freetype.STYLE_STRONG)).toThrow(/bitmap font/);
  });

  test("bitmaps beside outlines can be turned off", () => {
    const sizes = [true, false].map(
      (use) => boxes({ size: 20, use_bitmap_strikes: use }, bitmapTables()).get_rect("A").size,
    );
    expect(sizes).toEqual([
      [6, 5],
      [4, 6],
    ]);
  });
});

test("SysFont imitates the styles on the default font", () => {
  const font = freetype.SysFont("no such font", 20, true, true);
  expect([font.size, font.style]).toEqual([20, freetype.STYLE_STRONG | freetype.STYLE_OBLIQUE]);
});

test("what cannot be drawn is refused", () => {
  expect(() => new Font(null).get_rect("A")).toThrow(/no size/);
  expect(() => boxes({ size: 1e6 }).get_rect("A")).toThrow(/at most 4096 pixels/);
  expect(() => boxes({ underline: true, rotation: 5 }).get_rect("A")).toThrow(/rotated text/);
  expect(() => boxes({ underline: true, vertical: true }).get_rect("A")).toThrow(/vertical text/);
  for (const wrong of [{ style: 42 }, { size: -1 }, { size: [0, 5] }, { strength: 2 }])
    expect(() => boxes(wrong)).toThrow(RangeError);
});

test("the module starts and stops with pygame", () => {
  pygame.quit();
  expect([freetype.get_init(), freetype.get_cache_size()]).toEqual([false, 0]);
  expect(() => new Font(null)).toThrow(/not initialized/);
  pygame.init();
  expect([freetype.get_init(), freetype.get_cache_size()]).toEqual([true, 64]);
});
