import { crc32, deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import pygame from "../../../../server/index.js";
import { recognise } from "../../../../server/pygame/image/formats/index.js";
import { bytesPerPixel } from "../../../../server/pygame/image/formats/picture.js";
import { sample, samples } from "./samples.js";

/** Makes a PNG's checksums right again, so that damage reaches the code behind them. */
function resealed(file) {
  for (let at = 8; at + 12 <= file.length && at + 12 + file.readUInt32BE(at) <= file.length; ) {
    const end = at + 8 + file.readUInt32BE(at);
    file.writeUInt32BE(crc32(file.subarray(at + 4, end)), end);
    at = end + 4;
  }
  return file;
}

const write = (method, offset) => (file, side) => {
  const step = method.includes("32") ? 4 : 2;
  for (const at of [offset, offset + step]) file[method](side, at);
  return file;
};
const retype = (pattern) => (file, side) =>
  Buffer.from(
    file.toString("latin1").replace(pattern, (size) => size.replace(/\d+/g, side)),
    "latin1",
  );

/** Ways to make a file claim to be `side` pixels each way. */
const claims = {
  "png RGBA": (file, side) => resealed(write("writeUInt32BE", 16)(file, side)),
  gif: (file, side) => write("writeUInt16LE", file.indexOf(",\0\0\0\0") + 5)(file, side),
  "bmp RGB": write("writeUInt32LE", 18),
  "bmp RLE8": (file, side) => write("writeUInt32LE", 18)(file, side).subarray(0, -2),
  "tga RGB": write("writeUInt16LE", 12),
  "tga RGB in runs, from the top": write("writeUInt16LE", 12),
  "pcx RGB": (file, side) => write("writeUInt16LE", 8)(write("writeUInt16LE", 66)(file, side), side - 1),
  "lbm 24 planes": write("writeUInt16BE", 20),
  "pnm RGB": retype(/11 5/),
  xpm: retype(/11 5/),
  xbm: retype(/width 11\n.*height 5/),
};

test.each(Object.keys(claims))("%s that claims a huge size is refused before it is allocated", (name) => {
  const claiming = (side) => () => pygame.image.load(claims[name](sample(name), side));
  const before = process.memoryUsage().arrayBuffers;
  expect(claiming(20_000)).toThrow(/20000x20000 is over the limit of 16384 pixels a side/);
  expect(claiming(16_000)).toThrow(/16000x16000 is over the limit of \d+ pixels in all/);
  expect(claiming(8000)).toThrow(/truncated|ends early|need \d+ numbers/);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(4e6);
});

test("a JPEG that claims a huge size is refused", () => {
  const file = sample("jpg");
  write("writeUInt16BE", file.indexOf("ffc0", "hex") + 5)(file, 20_000);
  expect(() => pygame.image.load(file)).toThrow(/as JPEG: 20000x20000 is over the limit/);
});

test("a PNG that inflates to more than its size is refused", () => {
  const file = sample("png L");
  const bomb = deflateSync(Buffer.alloc(1e7));
  const chunk = Buffer.concat([Buffer.from("....IDAT"), bomb, Buffer.alloc(4)]);
  chunk.writeUInt32BE(bomb.length);
  const bytes = resealed(Buffer.concat([file.subarray(0, 33), chunk, file.subarray(-12)]));
  expect(() => pygame.image.load(bytes)).toThrow(/pixel data is corrupt/);
});

test.each(samples)("$name, cut anywhere, is refused or has lost no pixel", ({ name, file }) => {
  const whole = pygame.image.tostring(pygame.image.load(file), "RGBA");
  // A text PNM has no end mark, so a cut inside its last number cannot be seen.
  const last = file.length - (/^pnm P/.test(name) ? 5 : 0);
  for (let length = 0; length < last; length += 1 + (file.length >> 5)) {
    let surface = null;
    try {
      surface = pygame.image.load(file.subarray(0, length));
    } catch (error) {
      expect(error).toBeInstanceOf(pygame.error);
    }
    if (surface) expect(pygame.image.tostring(surface, "RGBA"), `${length} bytes`).toEqual(whole);
  }
});

// Headers hold most of the decisions, so they get most of the damage.
const place = fc.oneof(fc.nat(40), fc.nat(140), fc.nat(5000));
const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 2, 8, 0x30, 0x39, 0x7f, 0x80, 0xff));
const damage = fc.array(fc.tuple(place, byte), { minLength: 1, maxLength: 6 });

test.each(["png", "gif", "bmp", "tga", "pcx", "pnm", "lbm", "xpm", "xbm"])(
  "a mutated %s gives a whole picture or a stated cause",
  (extension) => {
    const files = samples.filter(({ name }) => name.startsWith(extension)).map(({ file }) => file);
    const { decode } = recognise(files[0]);
    const outcomes = new Set();
    const property = fc.property(fc.constantFrom(...files), damage, (original, changes) => {
      const file = Buffer.from(original);
      for (const [at, value] of changes) file[at % file.length] = value;
      let picture = null;
      try {
        picture = decode(extension === "png" ? resealed(file) : file);
      } catch (error) {
        // A TypeError or RangeError would be an accident, not a check.
        expect(error.constructor, error.stack).toBe(Error);
      }
      outcomes.add(picture === null);
      if (!picture) return;
      expect(picture.pixels.length).toBe(picture.width * picture.height * bytesPerPixel(picture.layout));
      expect(picture.palette?.length).toBe(picture.layout.bitsize === 8 ? 768 : undefined);
    });
    fc.assert(property, { seed: 3, numRuns: 400 });
    expect(outcomes.size).toBe(2);
  },
);
