// The expected values are those of pygame 2.1.2 for fonts like these. Without kerning, "AV" is 90 pixels wide.
import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import pygame from "../../../../server/index.js";
import { readTables } from "../../../../server/pygame/font/face/sfnt.js";
import { readKern } from "../../../../server/pygame/font/shaping/kern.js";
import { boxFont, cmapOf, gposKerning, gsubLigature, joined, longs, shorts, subtable } from "./small-fonts.js";

const { Font } = pygame.font;
pygame.font.init();
afterEach(() => pygame.use_dialect("classic"));

const fontOf = (tables) => new Font(boxFont(tables), 100);
const pairs = (distance) => shorts(1, 6, 0, 0, 2, 3, distance);
const classes = (header) => shorts(4, header + 8, header + 14, header + 20, 2, 1, header + 24, 3, 1, 2, 0, 0, 0, -150);
const indices = joined(
  shorts(7),
  [2, 2, 2, 0],
  shorts(0, -150),
  [0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1],
);
const microsoft = (...subtables) =>
  joined(
    shorts(0, subtables.length),
    ...subtables.flatMap(([flags, body]) => [shorts(0, body.length + 6, flags), body]),
  );
const apple = (flags, body) => joined(longs(0x10000, 1, body.length + 8), shorts(flags, 0), body);
const KERN = microsoft([1, pairs(-150)]);

describe("kerning", () => {
  test.each([
    ["a list of pairs", { kern: KERN }, 75],
    ["two lists", { kern: microsoft([1, pairs(-150)], [1, pairs(-50)]) }, 70],
    ["classes", { kern: microsoft([0x201, classes(6)]) }, 75],
    ["a list for vertical text", { kern: microsoft([0, pairs(-150)]) }, 90],
    ["Apple's list", { kern: apple(0, pairs(-150)) }, 75],
    ["Apple's classes", { kern: apple(2, classes(8)) }, 75],
    ["Apple's indices", { kern: apple(3, indices) }, 75],
    ["GPOS for any script", { GPOS: gposKerning("DFLT", -70) }, 83],
    ["GPOS for Latin, which overrides a list", { GPOS: gposKerning("latn", -70), kern: KERN }, 83],
    ["a list, where GPOS is for another script", { GPOS: gposKerning("cyrl", -70), kern: KERN }, 75],
  ])("by %s", (_, tables, width) => {
    expect(["AV", "VA", "\u200bAV"].map((text) => fontOf(tables).size(text)[0])).toEqual([width, 90, width]);
  });

  test("across the line moves a glyph down", () => {
    const surface = fontOf({ kern: microsoft([5, pairs(-150)]) }).render("AV", true, "red");
    expect([surface.get_width(), surface.get_bounding_rect().bottom]).toEqual([90, 95]);
  });

  test("by a mutated kern table is still whole numbers", () => {
    const tables = fc.constantFrom(KERN, microsoft([0x205, classes(6)]), apple(3, indices));
    const property = fc.property(tables, fc.array(fc.tuple(fc.nat(50), fc.nat(255))), (original, changes) => {
      const table = Buffer.from(original);
      for (const [at, value] of changes) table[at] = value;
      const { along, across = along } = readKern(table);
      for (const kerning of [along, across]) expect(Math.abs(kerning(2, 3))).toBeLessThanOrEqual(64 * 2 ** 15);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test("by a mutated GPOS table gives a width", () => {
    const property = fc.property(fc.array(fc.tuple(fc.nat(80), fc.nat(255)), { maxLength: 4 }), (changes) => {
      const GPOS = gposKerning("latn", -70);
      for (const [at, value] of changes) GPOS[at] = value;
      expect(fontOf({ GPOS }).size("AV")[0]).toBeGreaterThan(0);
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });
});

test("ligatures are for pygame 2, and sequences such as emoji for all", () => {
  const widths = () => ["liga", "ccmp"].map((feature) => fontOf({ GSUB: gsubLigature("latn", feature) }).size("VA")[0]);
  expect(widths()).toEqual([90, 80]);
  pygame.use_dialect("pygame2");
  expect(widths()).toEqual([80, 80]);
});

test("a corrupt glyph can be met any number of times", () => {
  const glyf = readTables(boxFont()).get("glyf");
  const font = fontOf({ glyf: glyf.fill(0x7f, glyf.length / 6, glyf.length / 3), GPOS: gposKerning("latn", -70) });
  for (let tries = 0; tries < 300; tries++) expect(() => font.size("A")).toThrow(/glyph number 2/);
  expect(font.size("V")[0]).toBe(50);
});

test("a letter and its accent become the one glyph for both", () => {
  expect(fontOf({ cmap: cmapOf([3, 1, subtable[4]({ 101: 2, 233: 4, 769: 3 })]) }).size("e\u0301")[0]).toBe(60);
});

test("set_script brings in the rules for that script", () => {
  const font = fontOf({ GPOS: gposKerning("cyrl", -70), kern: KERN });
  font.set_script("Cyrl");
  expect(font.size("AV")[0]).toBe(83);
  expect(() => font.set_script("Cyrillic")).toThrow(/four letters/);
});

test("set_direction turns the order of the letters, or stacks them", () => {
  const font = fontOf({});
  const pixels = (text) => pygame.image.tostring(font.render(text, true, "red"), "RGBA");
  const forwards = pixels("AV");
  font.set_direction(pygame.DIRECTION_RTL);
  expect(pixels("VA")).toEqual(forwards);
  font.set_direction(pygame.DIRECTION_TTB);
  const [width, height] = font.size("AAA");
  expect([width, height - font.size("AA")[1]]).toEqual([20, 100]);
  expect(() => font.set_direction(4)).toThrow(RangeError);
});
