import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import sharp from "sharp";
import { describe, expect, onTestFinished, test } from "vitest";
import pygame from "../../../../server/index.js";
import { decodeIco } from "../../../../server/pygame/image/formats/ico.js";
import { decodeQoi } from "../../../../server/pygame/image/formats/qoi.js";
import { readSvg } from "../../../../server/pygame/image/formats/svg.js";
import { temporaryFolder } from "../../../support/temporary.js";
import { survivesDamage } from "./damage.js";
import { sample } from "./samples.js";

const { image } = pygame;
const rgba = (surface) => [...image.tobytes(surface, "RGBA")];
const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);

describe("an icon", () => {
  /** Two rows of `width` pixels: red at the top, where the first is masked, and blue below. */
  function bitmap(bits, width = 2, alpha = 0) {
    const row = (index, color) => {
      const bytes = Buffer.alloc(Math.ceil((width * bits) / 32) * 4);
      if (bits <= 8) return bytes.fill(index * { 1: 255, 4: 17, 8: 1 }[bits]);
      return bytes.fill(
        bits === 16
          ? Uint8Array.of(index ? 0 : 31, index ? 0x7c : 0)
          : Uint8Array.of(...color, alpha).subarray(0, bits / 8),
      );
    };
    const palette = bits <= 8 ? words(0xff, 0xff0000) : words();
    const header = words(40, width, 4, 1 | (bits << 16), 0, 0, 0, 0, palette.length / 4, 0);
    return Buffer.concat([header, palette, row(0, [255, 0, 0]), row(1, [0, 0, 255]), words(0, 0x80)]);
  }

  function icon(entries, type = 1) {
    let offset = 6 + 16 * entries.length;
    const directory = entries.map(([colors, body]) => {
      offset += body.length;
      return words(colors << 16, 0, body.length, offset - body.length);
    });
    return Buffer.concat([
      Buffer.from([0, 0, type, 0, entries.length, 0]),
      ...directory,
      ...entries.map(([, body]) => body),
    ]);
  }

  test.each([1, 4, 8, 16, 24, 32])("or cursor of %i bits has its colours and its mask", (bits) => {
    for (const type of [1, 2]) {
      const pixels = rgba(image.load(icon([[0, bitmap(bits)]], type)));
      expect(pixels).toEqual([255, 0, 0, 0, 255, 0, 0, 255, 0, 0, 255, 255, 0, 0, 255, 255]);
    }
  });

  test("with an alpha channel needs no mask", () => {
    const file = icon([[0, bitmap(32, 1, 77)]]);
    for (const bytes of [file, file.subarray(0, -8)])
      expect(rgba(image.load(bytes))).toEqual([255, 0, 0, 77, 0, 0, 255, 77]);
    expect(() => image.load(icon([[0, bitmap(24)]]).subarray(0, -8))).toThrow("as ICO: the file is truncated");
  });

  test("may be a PNG", () => {
    expect(rgba(image.load(icon([[0, sample("png RGBA")]])))).toEqual(rgba(image.load(sample("png RGBA"))));
  });

  test("is the first picture with the most colours", () => {
    expect(
      image
        .load(
          icon([
            [16, bitmap(4, 5)],
            [0, bitmap(8, 3)],
            [0, bitmap(32, 4)],
          ]),
        )
        .get_width(),
    ).toBe(3);
  });

  test("that is damaged gives a picture or a stated cause", () => {
    survivesDamage(
      [1, 4, 16, 24, 32].map((bits) => icon([[0, bitmap(bits)]])),
      decodeIco,
    );
  });
});

describe("a QOI file", () => {
  // Given in full, a small step, a step led by green, a run of two, without alpha, and the first again.
  const file = Buffer.from(
    "716f6966 00000007 00000001 0400 ff0a141e28 76 a5a6 c1 fe010203 0c 0000000000000001".replaceAll(" ", ""),
    "hex",
  );

  test("has each kind of code read", () => {
    const stepped = [18, 24, 33, 40];
    const pixels = [[10, 20, 30, 40], [11, 19, 30, 40], stepped, stepped, stepped, [1, 2, 3, 40], [10, 20, 30, 40]];
    expect(rgba(image.load(file))).toEqual(pixels.flat());
    expect(rgba(image.load(file.subarray(0, -8)))).toEqual(pixels.flat());
    expect(() => image.load(file.subarray(0, -9))).toThrow("truncated");
  });

  test("that is damaged gives a picture or a stated cause", () => survivesDamage([file], decodeQoi));
});

describe("an SVG", () => {
  const square = '<rect width="10" height="10" fill="red"/>';
  const svg = (attributes, body = square) => Buffer.from(`<svg ${attributes}>${body}</svg>`);

  test.each([
    ['width="20.2" height="30.7"', [21, 31], 10],
    ['width="1in" height="10mm"', [96, 38], 10],
    ['viewBox="0 0 40 20"', [40, 20], 10],
    ['width="100%" height="100%" viewBox="0,0,40,20"', [40, 20], 10],
    ["width='80px' viewBox='0 0 40 20'", [80, 40], 20],
    ["", [10, 10], 10],
  ])("with %s has its size", (attributes, size, side) => {
    const surface = image.load(svg(attributes));
    expect([surface.get_size(), [...surface.get_bounding_rect()]]).toEqual([size, [0, 0, side, side]]);
    expect(surface.get_at([5, 5])).toEqual([255, 0, 0, 255]);
  });

  test("has 96 pixels to an inch inside it too", () => {
    const surface = image.load(svg('width="200" height="200"', '<rect width="1in" height="30pt"/>'));
    expect([...surface.get_bounding_rect()]).toEqual([0, 0, 96, 40]);
  });

  test("is drawn sharp at the largest size that fits", () => {
    const surface = image.load_sized_svg(svg('width="40" height="20"'), [400, 400]);
    expect([surface.get_size(), [...surface.get_bounding_rect()]]).toEqual([
      [400, 200],
      [0, 0, 100, 100],
    ]);
    expect(() => image.load_sized_svg(sample("gif"), [9, 9])).toThrow("it is no SVG");
    expect(() => image.load(svg('width="20000" height="9"'))).toThrow("over the limit");
  });

  const plain = `<svg width="12" height="12">${square}</svg>`;
  test.each([
    ["space before its declaration", `\n <?xml version="1.0" encoding="latin1"?>${plain}`],
    ["a long comment first", `<!-- <svg width="1"> ${"-- ".repeat(3000)}-->${plain}`],
    ["an entity of its own", `<!DOCTYPE svg [<!ENTITY ink "red">]>${plain.replace("red", "&ink;")}`],
    ["bytes after it", `${plain}\0\0junk`],
    ["no end tag", plain.slice(0, -6)],
    ["prefixes that are not declared", plain.replace("<rect", '<use xlink:href="#none"/><rect inkscape:label="a"')],
    ["loose ampersands", plain.replace("<rect", "<title>R&D&nbsp;</title><rect")],
    ["UTF-16", Buffer.from(`\ufeff${plain}`, "utf16le")],
  ])("with %s loads", (_, file) => {
    expect(rgba(image.load(Buffer.from(file)))).toEqual(rgba(image.load(Buffer.from(plain))));
  });

  test("shows a picture that it holds, but reads no file and asks no server", async () => {
    const red = await sharp({ create: { width: 4, height: 4, channels: 3, background: "red" } })
      .png()
      .toBuffer();
    const folder = temporaryFolder({
      "other.svg": `<svg xmlns="http://www.w3.org/2000/svg"><g id="a">${square}</g></svg>`,
      "part.xml": square,
      "style.css": "circle { fill: red }",
    });
    writeFileSync(join(folder, "red.png"), red);
    let visits = 0;
    const server = createServer((socket) => socket.destroy(void visits++));
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => void server.close());
    const picture = (address) => `<image href="${address}" width="9" height="9"/>`;
    const redOf = (text) => {
      writeFileSync(join(folder, "main.svg"), text);
      try {
        return image.load(join(folder, "main.svg")).get_at([4, 4])[0];
      } catch (error) {
        expect(error).toBeInstanceOf(pygame.error);
        return 0;
      }
    };
    const root = 'width="9" height="9" xmlns:xi="http://www.w3.org/2001/XInclude"';
    expect(redOf(svg(root, picture(`data:image/png;base64,${red.toString("base64")}`)))).toBe(255);
    for (const base of ["", `${folder}/`, `file://${folder}/`, `http://127.0.0.1:${server.address().port}/`]) {
      const files = [
        svg(root, picture(`${base}red.png`)),
        svg(root, `<use href="${base}other.svg#a"/>`),
        svg(root, `<xi:include href="${base}other.svg"/>`),
        svg(root, `<style>@import url("${base}style.css");</style><circle r="20"/>`),
        `<!DOCTYPE svg [<!ENTITY part SYSTEM "${base}part.xml">]>${svg(root, "&part;")}`,
      ];
      expect(files.map(redOf), base).toEqual([0, 0, 0, 0, 0]);
    }
    await sleep(20);
    expect(visits).toBe(0);
  });

  test("that is damaged gives XML or a stated cause", () => {
    const files = [svg('width="4mm" height="1e1" viewBox="0 0 4 4"'), Buffer.from(`<?xml?><!-- a -->${plain}`)];
    survivesDamage(files, (file) => readSvg(file).sized([4, 4], [4, 4]));
  });
});

test("AVIF loads", async () => {
  const file = await sharp({ create: { width: 3, height: 2, channels: 3, background: "white" } })
    .avif({ lossless: true })
    .toBuffer();
  expect(rgba(image.load(file))).toEqual(Array(24).fill(255));
});

test.each(["gif", "webp"])("each frame of a %s comes with its time", async (format) => {
  const frames = sharp(Buffer.from([255, 0, 0, 0, 0, 255]), {
    raw: { width: 1, height: 2, channels: 3, pageHeight: 1 },
  });
  const file = await frames.toFormat(format, { delay: [40, 70], lossless: true }).toBuffer();
  expect(image.load_animation(file).map(([frame, delay]) => [...rgba(frame), delay])).toEqual([
    [255, 0, 0, 255, 40],
    [0, 0, 255, 255, 70],
  ]);
});
