import { inflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { gfxdraw, SRCALPHA, Surface } from "../../../server/index.js";
import { levels, noise, plain, replay } from "./recorded/geometry.js";

const reds = (surface) => levels(surface).filter((_, at) => at % 4 === 0);

function canvas() {
  const surface = new Surface([48, 48], 0, 32);
  surface.fill([10, 200, 30]);
  return surface;
}

const figure =
  (name, alpha) =>
  (...args) => {
    const surface = canvas();
    gfxdraw[name](surface, ...args, [250, 20, 130, alpha]);
    return surface;
  };

/** Each pixel that one picture mostly covers has a marked one within `reach` in the other. */
const closeBy =
  (reach) =>
  (surface, [, , packed], label) => {
    const pictures = [reds(surface), [...inflateSync(Buffer.from(packed, "base64"))].filter((_, at) => at % 4 === 0)];
    const steps = Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
    for (const [one, other] of [pictures, pictures.toReversed()]) {
      const isAlone = (at) => steps.every((dy) => steps.every((dx) => !(other[at + 48 * dy + dx] > 10)));
      expect.soft(one.filter((red, at) => red > 130 && isAlone(at)).length, label).toBe(0);
    }
  };

describe("beside pygame", () => {
  test.each(["pixel", "hline", "vline", "box", "rectangle", "circle", "filled_circle"])(
    "%s blends the same pixels to the same colour",
    (name) => replay(`gfxdraw.${name}`, figure(name, 100)),
  );

  test.each([
    ["aapolygon", 0],
    ["filled_polygon", 1],
    ["aacircle", 1],
    ["aaellipse", 1],
    ["line", 1],
    ["polygon", 1],
    ["bezier", 1],
    ["ellipse", 2],
    ["filled_ellipse", 2],
    ["arc", 2],
    ["pie", 2],
  ])("%s is within %i pixels", (name, reach) => replay(`gfxdraw.${name}`, figure(name, 255), closeBy(reach)));

  test("textured_polygon lays the texture out alike", () => {
    replay("gfxdraw.textured_polygon", (texture, [x, y, w, h], shift) => {
      const surface = canvas();
      const corners = [x, x + w, x + w, x].map((column, index) => [column, index < 2 ? y : y + h]);
      gfxdraw.textured_polygon(surface, corners, noise(...texture).convert(32), ...shift);
      return surface;
    });
  });
});

// biome-ignore format: a table, one row a line
const CORNERS = [[1, 1], [22, 6], [9, 18]];
// biome-ignore format: a table, one row a line
const SHARP = [
  ["pixel", 3, 4], ["hline", 20, -3, 4], ["vline", 3, 30, 4], ["line", 1, 2, 30, 9], ["box", [2, 3, 9, 7]],
  ["rectangle", [2, 3, 9, 7]], ["rectangle", [2, 3, 1, 7]], ["circle", 12, 10, 9], ["filled_circle", 12, 10, 9],
  ["ellipse", 12, 10, 11, 3], ["filled_ellipse", 12, 10, 2, 9], ["arc", 12, 10, 9, 200, 100],
  ["trigon", ...CORNERS.flat()], ["filled_trigon", ...CORNERS.flat()], ["polygon", CORNERS],
  ["filled_polygon", [...CORNERS, [9, 6], [4, 6]]], ["bezier", CORNERS, 20],
];

describe.each(SHARP)("%s %j", (name, ...args) => {
  const drawn = (color, surface = new Surface([24, 20], 0, 32)) => {
    gfxdraw[name](surface, ...args, color);
    return surface;
  };
  const covered = reds(drawn("white")).map((red) => red > 0);

  test("blends each of its pixels once, at every depth", () => {
    expect(covered).toContain(true);
    for (const depth of [8, 16, 24, 32]) {
      const surface = new Surface([24, 20], 0, depth);
      const half = surface.unmap_rgb(surface.map_rgb([143, 0, 0]))[0];
      expect(reds(drawn([255, 0, 0, 144], surface)), `${depth} bits`).toEqual(covered.map((is) => (is ? half : 0)));
    }
  });

  test("draws the same on a subsurface, and nothing around it", () => {
    const sheet = new Surface([40, 40], 0, 32);
    expect(plain(drawn("white", sheet.subsurface([7, 9, 24, 20])))).toEqual(plain(drawn("white")));
    sheet.fill("black", [7, 9, 24, 20]);
    expect(Math.max(...reds(sheet))).toBe(0);
  });
});

test("alpha moves towards the colour's as the other channels do, but never falls", () => {
  const surface = new Surface([6, 2], SRCALPHA, 32);
  surface.fill([10, 200, 30, 255], [0, 1, 6, 1]);
  gfxdraw.box(surface, [0, 0, 5, 2], [250, 20, 130, 100]);
  gfxdraw.vline(surface, 5, 0, 1, [250, 20, 130, 100]);
  for (const x of [0, 4, 5]) {
    expect(surface.get_at([x, 0])).toEqual([97, 7, 50, 39]);
    expect(surface.get_at([x, 1])).toEqual([103, 129, 69, 255]);
  }
});

test("a textured polygon covers what a filled one does, but for the texture's key, and by its opacity", () => {
  const texture = new Surface([2, 1], 0, 8);
  texture.set_at([0, 0], "white");
  texture.set_colorkey("black");
  texture.set_alpha(51);
  const [textured, filled] = [0, 1].map(() => new Surface([40, 40], 0, 32).subsurface([3, 5, 24, 20]));
  const star = [...CORNERS, [9, -4], [30, 15]];
  gfxdraw.textured_polygon(textured, star, texture, 0, 0);
  gfxdraw.filled_polygon(filled, star, [51, 51, 51]);
  expect(reds(textured)).toEqual(reds(filled).map((red, at) => (at % 2 ? 0 : red)));
});

test("bad input is refused with the name of the call", () => {
  const surface = new Surface([8, 8], 0, 32);
  expect(() => gfxdraw.polygon(surface, CORNERS.slice(1), "red")).toThrow("gfxdraw.polygon: needs at least 3 points");
  expect(() => gfxdraw.bezier(surface, CORNERS, 1, "red")).toThrow(/^gfxdraw.bezier: the steps must be from 2/);
  expect(() => gfxdraw.pixel(surface, 1, Number.NaN, "red")).toThrow(/^gfxdraw.pixel: expected a finite number/);
  expect(() => gfxdraw.textured_polygon(surface, CORNERS, new Surface([0, 4]), 0, 0)).toThrow(/has no pixels/);
});

test.each([255, 90])("a pixel of alpha %i keeps to the clip of a subsurface", (alpha) => {
  const [dotted, boxed] = [0, 1].map(() => new Surface([7, 7], 0, 16));
  const [part, model] = [dotted, boxed].map((surface) => surface.subsurface([1, 2, 5, 5]));
  for (const surface of [part, model]) surface.set_clip([1, 1, 2, 3]);
  for (let at = 0; at < 49; at++) gfxdraw.pixel(part, (at % 7) - 1, Math.floor(at / 7) - 1, [200, 90, 9, alpha]);
  gfxdraw.box(model, [-1, -1, 7, 7], [200, 90, 9, alpha]);
  expect(plain(dotted)).toEqual(plain(boxed));
});
