// The expected values are those of pygame 2.1.2 for fonts like these.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import pygame from "../../../../server/index.js";
import {
  bdfFont,
  boxFont,
  cmapOf,
  collectionOf,
  fonFile,
  joined,
  LETTERS,
  layerTables,
  pictureTables,
  shorts,
  subtable,
} from "./small-fonts.js";

const { Font } = pygame.font;
pygame.font.init();

const glyphsOf = (file, text) => Array.from(text, (letter) => new Font(file, 100).size(letter)[0] / 10 - 2);

describe("character maps", () => {
  const OTHER = { 65: 5, 86: 6 };
  const PRIVATE = { 61505: 2, 61526: 3, 61673: 4 };

  test.each([
    ["format 0", [0, 0, subtable[0](LETTERS)]],
    ["format 2", [0, 3, subtable[2](LETTERS)]],
    ["format 4", [3, 1, subtable[4](LETTERS)]],
    ["format 6", [3, 1, subtable[6](LETTERS)]],
    ["format 10", [3, 10, subtable[10](LETTERS)]],
    ["format 12", [3, 10, subtable[12](LETTERS)]],
    ["format 13", [0, 6, subtable[13](LETTERS)]],
    ["ISO 10646", [2, 1, subtable[4](LETTERS)]],
    ["Symbol, in the private area", [3, 0, subtable[4](PRIVATE)]],
    ["Symbol, in plain codes", [3, 0, subtable[4](LETTERS)]],
    ["Symbol rather than Mac Roman", [1, 0, subtable[0](OTHER)], [3, 0, subtable[4](PRIVATE)]],
    ["the first of two", [0, 3, subtable[4](LETTERS)], [3, 1, subtable[4](OTHER)]],
    ["all of Unicode rather than the first", [3, 1, subtable[4](OTHER)], [3, 10, subtable[12](LETTERS)]],
  ])("%s", (_, ...maps) => expect(glyphsOf(boxFont({ cmap: cmapOf(...maps) }), "AVéz")).toEqual([2, 3, 4, 0]));

  test("reach beyond 16 bits", () => {
    expect(glyphsOf(boxFont({ cmap: cmapOf([3, 10, subtable[12]({ 128512: 5 })]) }), "😀😁")).toEqual([5, 0]);
  });

  describe.each([
    ["Mac Roman", cmapOf([1, 0, subtable[0](OTHER)])],
    ["Shift JIS", cmapOf([3, 2, subtable[2](OTHER)])],
    ["Big5", cmapOf([3, 4, subtable[2](OTHER)])],
    ["no map at all", cmapOf()],
  ])("with %s and no Unicode", (_, cmap) => {
    test("the names of the glyphs are used", () => {
      const post = joined(shorts(2, 0), Buffer.alloc(28), shorts(7, 0, 3, 36, 57, 112, 0, 0));
      expect(glyphsOf(boxFont({ cmap, post }), "AVéz")).toEqual([2, 3, 4, 0]);
    });

    test("nameless glyphs are all missing", () => expect(glyphsOf(boxFont({ cmap }), "AV\x02")).toEqual([0, 0, 0]));
  });

  test("the hinter's own choice of a map does not change which glyph is drawn", () => {
    const maxp = shorts(1, 0, 7, 4, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0);
    expect(glyphsOf(boxFont({ maxp }), "AVéAV")).toEqual([2, 3, 4, 2, 3]);
  });
});

describe("colour fonts", () => {
  const ORANGE = [200, 100, 50, 255];
  const fonts = [
    ["sbix", pictureTables.sbix(ORANGE)],
    ...[1, 2, 3, 4, 5].map((format) => [`CBDT with index format ${format}`, pictureTables.CBDT(ORANGE, format)]),
  ];

  test.each(fonts)("%s gives the picture, at its own size", (_, tables) => {
    const surface = new Font(boxFont(tables), 99).render("AA", true, "green");
    expect([surface.get_size(), [...surface.get_bounding_rect()]]).toEqual([
      [16, 20],
      [1, 13, 14, 5],
    ]);
    expect([surface.get_at([1, 13]), surface.get_at([14, 17])]).toEqual([ORANGE, ORANGE]);
  });

  test("a translucent picture is premultiplied, and on a background it is a shade of the text's colour", () => {
    const font = new Font(boxFont(pictureTables.sbix([200, 100, 50, 128])), 20);
    expect(font.render("A", true, "green").get_at([2, 14])).toEqual([100, 50, 25, 128]);
    expect(font.render("A", true, [9, 200, 9], [1, 2, 3]).get_at([2, 14])).toEqual([4, 78, 5, 255]);
  });

  test("COLR gives the layers, and on a background the plain glyph", () => {
    const font = new Font(boxFont(layerTables), 100);
    const surface = font.render("AV", true, [0, 255, 0]);
    expect(
      [
        [5, 70],
        [5, 20],
        [45, 70],
      ].map((place) => surface.get_at(place)),
    ).toEqual([
      [0, 0, 255, 255],
      [255, 0, 0, 255],
      [0, 255, 0, 255],
    ]);
    expect(font.render("A", true, "white", "black").get_at([5, 20])).toEqual([0, 0, 0, 255]);
  });
});

describe("bitmap fonts", () => {
  test("BDF is drawn at its own size", () => {
    const font = new Font(bdfFont, 50);
    expect([font.get_ascent(), font.get_descent(), font.get_linesize(), font.size("AA")]).toEqual([6, -2, 8, [8, 8]]);
    const surface = font.render("A", true, "red");
    expect(
      [
        [0, 3],
        [1, 3],
        [2, 5],
      ].map((place) => surface.get_at(place)[3]),
    ).toEqual([255, 0, 255]);
  });

  test("a .fon file gives the first of its fonts, which all have one name", () => {
    expect(new Font(fonFile(10, 14), 50).size("AA")).toEqual([10, 10]);
  });
});

test("a collection gives its first font, even if the next has the same name", () => {
  expect(glyphsOf(collectionOf(boxFont(), boxFont({ cmap: cmapOf([3, 1, subtable[4]({ 65: 5 })]) })), "A")).toEqual([
    2,
  ]);
});

test.each([
  ["sbix", boxFont(pictureTables.sbix([1, 2, 3, 4]))],
  ["CBDT", boxFont(pictureTables.CBDT([1, 2, 3, 4], 4))],
  [".fon", fonFile(10, 14)],
  ["collection", collectionOf(boxFont(), boxFont())],
])("a mutated %s font works or gives pygame.error", (_, original) => {
  const changes = fc.array(fc.tuple(fc.nat(original.length - 1), fc.nat(255)), { minLength: 1 });
  const property = fc.property(changes, (changed) => {
    const file = Buffer.from(original);
    for (const [at, value] of changed) file[at] = value;
    try {
      new Font(file, 20).render("AV", true, "red");
    } catch (error) {
      expect(error).toBeInstanceOf(pygame.error);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
