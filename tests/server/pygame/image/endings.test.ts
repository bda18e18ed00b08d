// A file that has all its pixels loads, whatever else it lacks.
import { crc32 } from "node:zlib";
import fc from "fast-check";
import sharp from "sharp";
import { expect, test } from "vitest";
import pygame from "../../../../server/index.js";
import { withJpegEnd, withTiffEnd, withWebpEnd } from "../../../../server/pygame/image/formats/endings.js";
import { survivesDamage } from "./damage.js";
import { sample, samples } from "./samples.js";

const rgba = (file) => Buffer.from(pygame.image.tobytes(pygame.image.load(file), "RGBA"));

test.each(samples)("$name loads with other bytes after it", ({ file }) => {
  for (const junk of [Buffer.alloc(3), Buffer.from(" \x0c\xffjunk".repeat(150), "latin1")]) {
    expect(rgba(Buffer.concat([file, junk]))).toEqual(rgba(file));
  }
});

/** The bytes at the end of each format that hold no pixel. */
const spare = {
  png: () => 12 + 4 + 4,
  gif: () => 2,
  jpg: () => 2,
  xpm: (file) => file.length - file.lastIndexOf('"'),
  xbm: (file) => file.length - file.lastIndexOf("}"),
};

test.each(samples.filter(({ name }) => name.slice(0, 3) in spare))(
  "$name loads without its ending",
  ({ name, file }) => {
    for (let lost = 1; lost <= spare[name.slice(0, 3)](file); lost++) {
      expect(rgba(file.subarray(0, -lost)), `${lost} bytes`).toEqual(rgba(file));
    }
  },
);

/** A PNG with one bit changed, counted back from the end of a chunk's checksum. */
function changed(file, name, fromEnd, resealed = false) {
  const copy = Buffer.from(file);
  const start = copy.lastIndexOf(name);
  const end = start + 8 + copy.readUInt32BE(start - 4);
  copy[end - fromEnd] ^= 1;
  if (resealed) copy.writeUInt32BE(crc32(copy.subarray(start, end - 4)), end - 4);
  return copy;
}

test("a PNG loads while one of the two checksums of its pixels holds", () => {
  const file = sample("png RGBA");
  for (const damaged of [changed(file, "IDAT", 1), changed(file, "IDAT", 5, true), changed(file, "IEND", 1)]) {
    expect(rgba(damaged)).toEqual(rgba(file));
  }
  expect(() => rgba(changed(file, "IDAT", 12))).toThrow("the checksum of the IDAT chunk is wrong");
});

test("a PNG loads with a damaged chunk that it can do without", () => {
  const file = sample("png RGBA");
  for (const name of ["tEXt", "tRNS"]) {
    const chunk = Buffer.from(`\0\0\0\x01${name}a....`);
    expect(rgba(Buffer.concat([file.subarray(0, 33), chunk, file.subarray(33)]))).toEqual(rgba(file));
  }
});

test("a GIF loads with stray bytes between its blocks", () => {
  const file = sample("gif");
  const at = file.indexOf(",\0\0\0\0");
  expect(rgba(Buffer.concat([file.subarray(0, at), Buffer.from("\r\n"), file.subarray(at)]))).toEqual(rgba(file));
});

const noise = (width, height) =>
  sharp(
    Uint8Array.from({ length: width * height * 3 }, (_, at) => Math.imul(at * at, 0x9e3779b1) >>> 24),
    {
      raw: { width, height, channels: 3 },
    },
  );

test.each([false, true])("a JPEG (progressive: %s) that is cut loads only if no pixel is lost", async (progressive) => {
  const file = await noise(24, 40).jpeg({ progressive }).toBuffer();
  const whole = rgba(file);
  expect(rgba(Buffer.concat([file.subarray(0, -2), Buffer.from("\0\0\xff\xe1junk", "latin1")]))).toEqual(whole);
  const lastScan = file.lastIndexOf("ffda", undefined, "hex");
  const lengths = fc.oneof(
    fc.integer({ min: 3, max: file.length - 3 }),
    fc.integer({ min: file.length - 12, max: file.length - 3 }),
    fc.constant(lastScan),
  );
  const property = fc.property(lengths, (length) => {
    let pixels = whole;
    try {
      pixels = rgba(file.subarray(0, length));
    } catch (error) {
      expect(error.message).toMatch(/as JPEG: the file is truncated/);
    }
    expect(pixels.equals(whole)).toBe(true);
  });
  fc.assert(property, { seed: 6, numRuns: 60 });
});

test("a WebP loads with a wrong length, or cut in the notes after its pixels", async () => {
  const file = await noise(9, 7)
    .withExif({ IFD0: { Artist: "me" } })
    .webp()
    .toBuffer();
  const wrong = Buffer.from(file).fill(0, 4, 8);
  for (const damaged of [wrong, file.subarray(0, -9)]) expect(rgba(damaged)).toEqual(rgba(file));
});

test("a TIFF loads with a link to a page, or a note, that is not there", async () => {
  const file = await noise(9, 7).tiff({ compression: "lzw" }).toBuffer();
  const directory = file.readUInt32LE(4);
  const damaged = Buffer.from(file);
  damaged.writeUInt32LE(1e6, directory + 2 + 12 * file.readUInt16LE(directory));
  // The value of XResolution.
  damaged.writeUInt32LE(1e6, damaged.indexOf("1a010500", directory, "hex") + 8);
  expect(rgba(damaged)).toEqual(rgba(file));
});

test("a BMP needs no padding after its last pixel, a PCX no unused colours, and an LBM no true length", () => {
  expect(rgba(sample("bmp RGB").subarray(0, -3))).toEqual(rgba(sample("bmp RGB")));
  const header = Buffer.alloc(128);
  header.set([10, 5, 1, 8]);
  header.set([1, 2], 65);
  expect([...rgba(Buffer.concat([header, Buffer.from([1, 0, 12, 0, 0, 0, 7, 8, 9])]))]).toEqual([7, 8, 9, 255]);
  expect([...rgba(Buffer.concat([header, Buffer.from([1])]))]).toEqual([1, 1, 1, 255]);
  const lbm = sample("lbm 24 planes");
  lbm.writeUInt32BE(1e6, lbm.indexOf("BODY") + 4);
  expect(rgba(lbm)).toEqual(rgba(sample("lbm 24 planes")));
});

test.each([
  ["jpg", withJpegEnd],
  ["webp", withWebpEnd],
  ["tif", withTiffEnd],
])("mending a damaged %s gives a file or a stated cause", (extension, mend) => {
  const files = samples.filter(({ name }) => name.startsWith(extension)).map(({ file }) => file);
  survivesDamage(files, mend);
});
