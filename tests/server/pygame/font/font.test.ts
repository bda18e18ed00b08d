import { inflateSync } from "node:zlib";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import pygame from "../../../../server/index.js";
import { readRecords } from "../recorded/records.js";
import { bundledPath } from "./font-files.js";
import { bitmapTables, boxFont } from "./small-fonts.js";

const { Font } = pygame.font;
const WHITE = [255, 255, 255];
const rgba = (surface) => Buffer.from(pygame.image.tostring(surface, "RGBA"));
const alphas = (surface) => [...rgba(surface)].filter((_, at) => at % 4 === 3);
const sum = (values) => values.reduce((total, value) => total + value, 0);

beforeEach(() => pygame.font.init());

test.each(readRecords("fonts"))("$text at $size $style is as pygame draws it", (line) => {
  const font = new Font(bundledPath, line.size);
  font.set_underline(line.style === "underline");
  font.set_italic(line.style === "italic");
  const surface = font.render(line.text, line.antialias, [200, 100, 50], line.background);
  expect([font.get_ascent(), font.get_descent(), font.get_height(), font.get_linesize()]).toEqual(line.metrics);
  expect(font.metrics("jW .")).toEqual(line.glyphs);
  expect([font.size(line.text), surface.get_size()]).toEqual([line.extent, line.extent]);
  expect([surface.get_bitsize(), surface.get_colorkey()]).toEqual([line.bits, line.key]);

  const expected = inflateSync(Buffer.from(line.rgba, "base64"));
  const errors = [...rgba(surface)].map((value, at) => Math.abs(value - expected[at]));
  expect(Math.max(...errors)).toBeLessThanOrEqual(1);
});

describe("styles", () => {
  test.each(["bold", "italic", "underline", "strikethrough"])("%s changes the text while it is on", (style) => {
    const font = new Font(null, 40);
    const plain = rgba(font.render("Hill", true, WHITE));
    expect(font[`get_${style}`]()).toBe(false);
    font[`set_${style}`](1);
    expect(font[`get_${style}`]()).toBe(true);
    expect(rgba(font.render("Hill", true, WHITE)).equals(plain)).toBe(false);
    font[`set_${style}`](false);
    expect(rgba(font.render("Hill", true, WHITE)).equals(plain)).toBe(true);
  });

  test.each(["bold", "italic", "underline", "strikethrough"])("%s is an attribute too", (style) => {
    const font = new Font(null, 20);
    font[style] = 1;
    expect([font[style], font[`get_${style}`]()]).toEqual([true, true]);
  });

  test("bold adds ink, and a tenth of the size to each letter", () => {
    const font = new Font(bundledPath, 40);
    const plain = font.render("Hill", true, WHITE);
    font.set_bold(true);
    expect(font.size("Hill")[0]).toBe(plain.get_width() + 16);
    expect(sum(alphas(font.render("Hill", true, WHITE)))).toBeGreaterThan(1.4 * sum(alphas(plain)));
  });
});

describe("render", () => {
  test("gives the empty string no width and the font's height", () => {
    const font = new Font(null, 30);
    for (const text of ["", null, "\u200b"]) {
      for (const antialias of [true, false])
        expect(font.render(text, antialias, WHITE).get_size()).toEqual([0, font.get_height()]);
    }
  });

  test("ignores the alpha of both colours", () => {
    const font = new Font(null, 30);
    expect(Math.max(...alphas(font.render("H", true, [1, 2, 3, 9])))).toBe(255);
    expect(font.render("H", true, WHITE, [1, 2, 3, 0]).get_at([0, 0])).toEqual([1, 2, 3, 255]);
  });

  test("reads bytes as Latin-1, and a surrogate pair as one character", () => {
    const font = new Font(null, 30);
    expect(rgba(font.render(Uint8Array.of(0xe9), true, WHITE))).toEqual(rgba(font.render("é", true, WHITE)));
    expect(font.size("😀")).toEqual(font.size("\u4e00"));
  });

  test("gives the same coverage as alpha and as palette index, in any style and at any width", () => {
    const text = fc.string({ unit: fc.constantFrom(..."jfWÅ_ .AV/\u0301"), maxLength: 9 });
    const property = fc.property(text, fc.integer({ min: 1, max: 50 }), fc.nat(7), (text, size, style) => {
      const font = new Font(bundledPath, size);
      font.set_bold(style & 1);
      font.set_italic(style & 2);
      font.set_underline(style & 4);
      const [clear, shaded] = [font.render(text, true, WHITE), font.render(text, true, WHITE, [0, 0, 0])];
      expect(clear.get_size()).toEqual(font.size(text));
      expect(alphas(clear)).toEqual([...pygame.image.tostring(shaded, "P")]);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test("text keeps its pixels, and what was drawn on it, while other surfaces and glyphs come and go", () => {
    const font = new Font(null, 30);
    const [untouched, filled, plotted, blitted] = [0, 1, 2, 3].map(() => font.render("Kept", true, WHITE));
    filled.subsurface([2, 2, 5, 5]).fill([9, 9, 9]);
    plotted.set_at([1, 1], [8, 8, 8]);
    blitted.blit(font.render("x", false, [7, 7, 7]), [3, 0]);
    const before = [untouched, filled, plotted, blitted].map(rgba);
    for (let size = 700; size < 720; size++) new Font(bundledPath, size).render("W@", true, WHITE);
    expect([untouched, filled, plotted, blitted].map(rgba)).toEqual(before);
    expect(rgba(font.render("Kept", true, WHITE))).toEqual(before[0]);
  });

  test("wrong arguments are named", () => {
    const font = new Font(null, 30);
    expect(() => font.render(5, true, WHITE)).toThrow(/^Font.render: expected a string, got 5/);
    expect(() => font.render("a\0", true, WHITE)).toThrow(/null character/);
    expect(() => font.render("a", true, [1, 2])).toThrow(TypeError);
    expect(() => font.render("W".repeat(2000), true, WHITE)).toThrow(/^Font.render: .* over the limit/);
    expect(() => new Font(null, "big")).toThrow(TypeError);
    expect(() => new Font(null, 1e6)).toThrow(RangeError);
  });
});

test("fonts can be made only while the module is started", () => {
  pygame.quit();
  expect(pygame.font.get_init()).toBe(false);
  expect(() => new Font(null, 20)).toThrow(/font not initialized/);
  pygame.init();
  expect(pygame.font.get_init()).toBe(true);
});

test("a font has names, and opens without arguments", () => {
  const font = new pygame.Font(boxFont());
  expect([font.name, font.style_name, font.point_size]).toEqual(["Boxes", "Plain", 20]);
  expect(new Font().size("Ag")).toEqual(new Font(null, 20).size("Ag"));
});

test("strikethrough lies at half the height", () => {
  const font = Object.assign(new Font(boxFont(), 100), { strikethrough: true });
  expect([...font.render(" ", true, WHITE).get_bounding_rect()]).toEqual([0, 50, 30, 5]);
});

describe("in the pygame 2 dialect", () => {
  afterEach(() => pygame.use_dialect("classic"));

  /** What `observe` gives in the classic dialect, and in pygame 2's. */
  const inBoth = (observe) =>
    ["classic", "pygame2"].map((name) => {
      pygame.use_dialect(name);
      return observe(name);
    });

  test("the default font goes by the names of pygame's", () => {
    expect(inBoth(() => `${pygame.font.get_default_font()} ${new Font().name}`)).toEqual([
      "Arimo-Bold.ttf Arimo",
      "freesansbold.ttf FreeSans",
    ]);
  });

  test("bold leaves the letters in their places", () => {
    expect(inBoth(() => Object.assign(new Font(boxFont(), 100), { bold: true }).size("AA")[0])).toEqual([100, 80]);
  });

  test("a bold file is bold, and gets no bolder", () => {
    const observe = () => {
      const font = new Font(boxFont({}, { style: 1 }), 100);
      const before = font.bold;
      font.bold = true;
      return [before, font.render("A", true, WHITE).get_bounding_rect().w];
    };
    expect(inBoth(observe)).toEqual([
      [false, 30],
      [true, 20],
    ]);
  });

  test("a font with outlines uses its bitmaps at their size", () => {
    expect(inBoth((family) => new Font(boxFont(bitmapTables(), { family }), 20).metrics("A")[0])).toEqual([
      [0, 4, 0, 6, 8],
      [1, 7, -2, 3, 8],
    ]);
  });

  test("a font ends with its module", () => {
    const font = new Font();
    pygame.font.quit();
    pygame.font.init();
    expect(font.size("A")[0]).toBeGreaterThan(0);
    pygame.use_dialect("pygame2");
    expect(() => font.size("A")).toThrow(/font module quit/);
  });
});
