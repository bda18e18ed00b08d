import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import sharp from "sharp";
import { afterAll, describe, expect, test } from "vitest";
import pygame from "../../../../server/index.js";
import { recognise } from "../../../../server/pygame/image/formats/index.js";
import { makeFolder, removeFolder } from "../../../support/server.js";
import { sample } from "./samples.js";

const { fromstring, load, save, tostring } = pygame.image;
const folder = makeFolder();
afterAll(() => removeFolder(folder));

function saved(surface, name) {
  const parts = [];
  save(surface, { write: (bytes) => parts.push(bytes) }, name);
  return Buffer.concat(parts);
}

describe("save", () => {
  test.each([
    ["a.bmp", "BMP"],
    ["b.BMP", "BMP"],
    ["a.tga", "TGA"],
    ["a.png", "PNG"],
    ["a.jpg", "JPEG"],
    ["a.JPEG", "JPEG"],
    ["a.gif", "TGA"],
    ["a.bmp.map", "TGA"],
    ["png", "TGA"],
  ])("%s is written as %s", (name, format) => {
    save(load(sample("png RGB")), join(folder, name));
    expect(recognise(readFileSync(join(folder, name))).name).toBe(format);
  });

  test.each(["bmp", "tga", "png"])("%s gives back every pixel, at any size and depth", (extension) => {
    const picture = fc.record({
      size: fc.tuple(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 1, max: 3 })),
      format: fc.constantFrom("P", "RGB", "RGBA"),
      noise: fc.uint8Array({ minLength: 1, maxLength: 40, min: 1 }),
      run: fc.constantFrom(1, 12, 1000),
    });
    const property = fc.property(picture, ({ size, format, noise, run }) => {
      const length = size[0] * size[1] * format.length;
      const surface = fromstring(
        new Uint8Array(length).map((_, at) => noise[Math.floor(at / run) % noise.length]),
        size,
        format,
      );
      if (format === "P") surface.set_palette(Array.from({ length: 256 }, (_, index) => [index, 7, 255 - index]));
      const again = load(saved(surface, extension));
      expect(again.get_bitsize()).toBe(surface.get_bitsize());
      expect(Buffer.compare(tostring(again, "RGBA"), tostring(surface, "RGBA"))).toBe(0);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test.each([
    ["png P with a key", "png"],
    ["png RGB with a key", "png"],
    ["png P with a key", "tga"],
  ])("the key of %s survives as %s", (name, extension) => {
    const surface = load(sample(name));
    expect(load(saved(surface, extension)).get_colorkey()).toEqual(surface.get_colorkey());
  });

  test("another decoder reads our PNG of a subsurface alike", async () => {
    const part = load(sample("png RGBA")).subsurface([2, 1, 7, 3]);
    expect([...(await sharp(saved(part, "png")).raw().toBuffer())]).toEqual([...tostring(part, "RGBA")]);
  });

  test("a JPEG of a 16-bit surface is close to it", () => {
    const surface = new pygame.Surface([9, 9], 0, 16);
    surface.fill([200, 100, 48]);
    const color = load(saved(surface, "jpg")).get_at([4, 4]);
    for (const [channel, value] of [200, 100, 48].entries()) expect(Math.abs(color[channel] - value)).toBeLessThan(4);
  });

  test("errors name the cause", () => {
    expect(() => save(new pygame.Surface([0, 3]), join(folder, "x.png"))).toThrow(/image.save: .* 0x3/);
    expect(() => save(new pygame.Surface([1, 1]), join(folder, "none/x.png"))).toThrow(
      /"[^"]*x.png": its folder does not exist/,
    );
    expect(() => save(new pygame.Surface([1, 1]), 5)).toThrow(TypeError);
  });
});

describe("tostring and fromstring", () => {
  const bytes = Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8);

  test("flipped takes the rows from the bottom", () => {
    expect(fromstring(bytes, [1, 2], "RGBA", true).get_at([0, 0])).toEqual([5, 6, 7, 8]);
    expect([...tostring(fromstring(bytes, [1, 2], "RGBA"), "RGB", true)]).toEqual([5, 6, 7, 1, 2, 3]);
  });

  test("RGBX ignores the fourth byte", () =>
    expect(fromstring(bytes, [2, 1], "RGBX").get_at([1, 0])).toEqual([5, 6, 7, 255]));

  test("a P surface starts with a black palette", () => {
    const surface = fromstring(bytes, [4, 2], "P");
    expect(new Set(surface.get_palette().flatMap((color) => color.slice(0, 3)))).toEqual(new Set([0]));
    expect(tostring(surface, "P")).toEqual(bytes);
  });

  test("RGBA turns the colour key into alpha, but not the surface's opacity", () => {
    const surface = fromstring(bytes.subarray(0, 6), [2, 1], "RGB");
    surface.set_colorkey([1, 2, 3]);
    surface.set_alpha(9);
    expect([...tostring(surface, "RGBA")]).toEqual([1, 2, 3, 0, 4, 5, 6, 255]);
  });

  test("16-bit colours are widened by a shift", () => {
    const surface = new pygame.Surface([1, 1], 0, 16);
    surface.fill([255, 255, 255]);
    expect([...tostring(surface, "RGB")]).toEqual([248, 252, 248]);
  });

  test("an empty surface has no bytes", () => {
    expect(tostring(fromstring(new Uint8Array(), [0, 4], "RGB"), "RGBA")).toEqual(new Uint8Array());
  });

  test("wrong arguments are named", () => {
    expect(() => fromstring(bytes, [2, 2], "RGB")).toThrow('image.fromstring: 2x2 in "RGB" takes 12 bytes, not 8');
    expect(() => fromstring(bytes, [-2, -1], "RGBA")).toThrow(/-2x-1 is impossible/);
    expect(() => fromstring("text", [2, 2], "P")).toThrow(TypeError);
    expect(() => tostring(new pygame.Surface([1, 1]), "P")).toThrow(/"P" needs a surface of 8 bits/);
    expect(() => tostring(new pygame.Surface([1, 1]), "XYZ")).toThrow(RangeError);
  });
});
