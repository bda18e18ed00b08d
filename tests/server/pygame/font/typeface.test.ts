import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import pygame from "../../../../server/index.js";
import { openTypeface } from "../../../../server/pygame/font/typeface.js";
import { makeFolder, removeFolder } from "../../../support/server.js";
import { bundled, fontWith, tableOf } from "./font-files.js";

const { Font } = pygame.font;
const folder = makeFolder({ "Fonts/Title.TTF": bundled });
const widthOf = (file, text = "AV") => new Font(file, 100).size(text)[0];
const unkerned = fontWith({ GPOS: null });
pygame.font.init();
afterAll(() => removeFolder(folder));

test("a font opens from a Windows path, from bytes and as WOFF", () => {
  expect(widthOf(`${folder}\\fonts\\title.ttf`)).toBe(widthOf(bundled));
  expect(widthOf(fontWith({ GPOS: null }, true))).toBe(widthOf(unkerned));
});

test("a file or bytes are opened once, until they change", () => {
  const path = join(folder, "changing.ttf");
  writeFileSync(path, bundled);
  const first = openTypeface("Font", path);
  expect(openTypeface("Font", path) === first).toBe(true);
  expect(openTypeface("Font", Buffer.from(bundled)) === openTypeface("Font", bundled)).toBe(true);
  writeFileSync(path, unkerned);
  expect(widthOf(path)).toBeGreaterThan(widthOf(bundled));
});

test("a font of 17 MB opens", () => expect(widthOf(fontWith({ junk: Buffer.alloc(17e6) }))).toBe(widthOf(bundled)));

test("many files push out the one that was used longest ago, whose fonts go on working", () => {
  const first = openTypeface("Font", bundled);
  const font = new Font(bundled, 100);
  const stripped = { GPOS: null, GSUB: null, post: null, glyf: Buffer.alloc(4) };
  for (let index = 0; index < 32; index++) openTypeface("Font", fontWith({ ...stripped, junk: Buffer.of(index) }));
  expect(openTypeface("Font", bundled) === first).toBe(false);
  expect(font.size("new")[0]).toBe(widthOf(bundled, "new"));
});

test("errors name the file and the cause", () => {
  expect(() => new Font(join(folder, "none.ttf"), 9)).toThrow(/^Font: cannot open ".*none.ttf": no such file/);
  expect(() => new Font(Buffer.from("not a font"), 9)).toThrow(/^Font: cannot load the given bytes: it is not a font/);
  expect(() => new Font(Buffer.of(), 9)).toThrow(pygame.error);
  expect(() => new Font(bundled.subarray(0, 200_000), 9)).toThrow(/truncated/);
  const corrupt = new Font(fontWith({ glyf: tableOf("glyf").fill(0x7f) }), 9);
  expect(() => corrupt.size("A")).toThrow(/^Font: glyph number \d+ of the given bytes is corrupt/);
});

test("a font that is cut short in a table that it can do without still opens", () => {
  const font = fontWith({ zzzz: Buffer.alloc(8) });
  expect(widthOf(font.subarray(0, -1), "new")).toBe(widthOf(bundled, "new"));
});

test("a glyph too large to draw is refused, and smaller ones still work", () => {
  const head = tableOf("head");
  head.writeUInt16BE(128, 18);
  const tinyEm = fontWith({ head });
  expect(() => new Font(tinyEm, 1000).size("W")).toThrow(pygame.error);
  expect(new Font(tinyEm, 10).size("W")[0]).toBeGreaterThan(100);
});

test("a mutated directory gives a working font or pygame.error", () => {
  const property = fc.property(fc.array(fc.tuple(fc.nat(500), fc.nat(255)), { minLength: 4 }), (changes) => {
    const file = Buffer.from(bundled);
    for (const [at, value] of changes) file[at] = value;
    try {
      new Font(file, 20).render("AV", true, [0, 0, 0]);
    } catch (error) {
      expect(error).toBeInstanceOf(pygame.error);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});
