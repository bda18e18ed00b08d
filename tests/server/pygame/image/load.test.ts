import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import pygame from "../../../../server/index.js";
import { makeFolder, removeFolder } from "../../../support/server.js";
import { sample, samples } from "./samples.js";

const { load, tostring } = pygame.image;
const folder = makeFolder({ "Art/Really A GIF.png": sample("gif"), "cut.png": sample("png P").subarray(0, 90) });
afterAll(() => removeFolder(folder));

test.each(samples)("$name loads with its depth and pixels", ({ name, bits, file, rgba }) => {
  const surface = load(file);
  expect([surface.get_size(), surface.get_bitsize()]).toEqual([[11, 5], bits]);
  const worst = Math.max(...tostring(surface, "RGBA").map((value, at) => Math.abs(value - rgba[at])));
  // Lossy decoders may round differently from one processor to the next.
  expect(worst).toBeLessThanOrEqual(/^(jpg|webp$)/.test(name) ? 2 : 0);
});

test.each(["png P", "gif", "bmp P", "tga P", "pcx P", "lbm planar"])("%s keeps its indices and palette", (name) => {
  const surface = load(sample(name));
  expect([...tostring(surface, "P").subarray(11, 22)]).toEqual([3, 3, 3, 4, 4, 4, 5, 5, 5, 15, 0]);
  expect(surface.get_palette_at(3).slice(0, 3)).toEqual([48, 210, 201]);
  expect(surface.get_colorkey()).toBeNull();
});

test.each([
  ["png P with a key", [48, 210, 201, 255]],
  ["png RGB with a key", [80, 60, 60, 255]],
  ["gif with a key", [48, 210, 201, 255]],
  ["lbm in runs, with a key", [48, 210, 201, 255]],
])("%s has that colour key", (name, key) => expect(load(sample(name)).get_colorkey()).toEqual(key));

test("the content decides the format, and a Windows path finds its file", () => {
  const surface = load(`${folder}\\art\\really a gif.PNG`);
  expect(tostring(surface, "P")).toEqual(tostring(load(sample("gif"), "wrong.bmp"), "P"));
});

test("bytes may be a view into a larger buffer, and are left as they were", () => {
  for (const { file } of samples) {
    const view = Uint8Array.from([1, 2, 3, ...file, 4]).subarray(3, -1);
    expect(tostring(load(view), "RGBA")).toEqual(tostring(load(file), "RGBA"));
    expect(file.equals(view)).toBe(true);
  }
});

test.each([
  ["a byte-order mark and CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["comments that hold quotes", (text) => Buffer.from(text.replace("{", '{ /* "caf\xe9 */ // "1 1"'), "latin1")],
])("an XPM may have %s", (_, resave) => {
  expect(tostring(load(resave(sample("xpm").toString())), "RGBA")).toEqual(tostring(load(sample("xpm")), "RGBA"));
});

describe("errors", () => {
  test("name the call, the file and the cause", () => {
    expect(() => load(join(folder, "cut.png"))).toThrow(pygame.error);
    expect(() => load(join(folder, "cut.png"))).toThrow(/^image.load: cannot load ".*cut.png" as PNG: .* truncated$/);
    expect(() => load(Buffer.from("hello"), "notes.txt")).toThrow(/"notes.txt": it is none of PNG, GIF, JPEG/);
    expect(() => load(Buffer.of())).toThrow(/the given bytes: the file is empty/);
    expect(() => load(null)).toThrow(TypeError);
  });

  test("a damaged PNG is caught by its checksum", () => {
    const file = sample("png RGB");
    file[file.indexOf("IDAT") + 10] ^= 1;
    expect(() => load(file)).toThrow(/checksum of the IDAT chunk/);
  });
});
