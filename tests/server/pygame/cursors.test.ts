import { afterAll, describe, expect, test } from "vitest";
import pygame from "../../../server/index.js";
import { makeFolder, removeFolder } from "../../support/server.js";

const { cursors } = pygame;

describe("compile", () => {
  test("black sets data and mask, white only the mask, and any other letter is clear, also o", () => {
    expect(cursors.compile(["X.o X.o#", "       X"], "X", ".")).toEqual([
      [0x88, 0x01],
      [0xcc, 0x01],
    ]);
  });

  test("wrong rows and letters are named", () => {
    expect(() => cursors.compile(["XXXXXXX"])).toThrow(/multiple of 8, not 7/);
    expect(() => cursors.compile(["X".repeat(8), "X".repeat(16)])).toThrow(/row 2 has 16 letters/);
    expect(() => cursors.compile("XXXXXXXX")).toThrow(TypeError);
    expect(() => cursors.compile(["XXXXXXXX"], "XX")).toThrow(/a single letter/);
  });
});

test("the ready-made cursors are plain arrays, all different, that set_cursor takes", () => {
  pygame.display.init();
  const thick = [[24, 24], [1, 1], ...cursors.compile(cursors.thickarrow_strings)];
  const all = [
    ...["arrow", "diamond", "ball", "broken_x", "tri_left", "tri_right"].map((name) => cursors[name]),
    thick,
  ];
  for (const cursor of all) {
    pygame.mouse.set_cursor(...cursor);
    expect(pygame.mouse.get_cursor()).toStrictEqual(cursor);
    expect(cursor[2].some(Boolean)).toBe(true);
  }
  expect(new Set(all.map(String)).size).toBe(all.length);
});

test("the samples for compile have the sizes that games pass with them", () => {
  const sizes = ["sizer_x", "sizer_y", "sizer_xy", "textmarker"].map((name) => cursors[`${name}_strings`]);
  expect(sizes.map((rows) => `${rows[0].length}x${rows.length}`)).toEqual(["24x16", "16x24", "24x16", "8x16"]);
  expect(cursors.compile(["X.o     "], "X", ".", "o")).toEqual([[0xa0], [0xc0]]);
});

describe("load_xbm", () => {
  const xbm = `#define hand_width 16
#define hand_height 2
#define hand_x_hot 3
#define hand_y_hot 1
static unsigned char hand_bits[] = {
   0x01, 0x0c, 0xf0, 0xa0 };
`;
  const bits = [0x80, 0x30, 0x0f, 0x05];
  const folder = makeFolder({ "Art/Hand.xbm": xbm, "Art/Mask.xbm": xbm.replace("0x01", "0xff") });
  const load = (text, mask = text) => cursors.load_xbm(Buffer.from(text), Buffer.from(mask));
  afterAll(() => removeFolder(folder));

  test("reads two files, with the leftmost pixel in the highest bit", () => {
    const cursor = cursors.load_xbm(`${folder}\\art\\hand.xbm`, `${folder}/ART/MASK.XBM`);
    expect(cursor).toEqual([[16, 2], [3, 1], bits, [0xff, ...bits.slice(1)]]);
  });

  test.each([
    ["a byte-order mark and CRLF", `\ufeff${xbm.replaceAll("\n", "\r\n")}`],
    ["UTF-16", Buffer.from(`\ufeff${xbm}`, "utf16le")],
    ["a comment in a code page", Buffer.from(`/* caf\xe9 {0x55}\n#define old_width 8 */\n${xbm}// end`, "latin1")],
    ["comments after definitions", xbm.replace("16", "16 /* px */").replace("_hot 3", "_hot 3 // left")],
    ["capitals", xbm.toUpperCase()],
    ["a file name with spaces", xbm.replaceAll("hand", "short width 2 (copy)")],
    ["tabs, and a last comma", xbm.replaceAll(" ", "\t").replace("0xa0", "0xa0,")],
    ["decimal and octal numbers", xbm.replace("0x0c", "014").replace("0xf0", "240")],
    ["the 16-bit numbers of X10", xbm.replace("unsigned char", "short").replace(/0x01.*0xa0/, "0x0c01, 0xa0f0")],
  ])("reads a file with %s", (_, text) => expect(load(text)).toEqual([[16, 2], [3, 1], bits, bits]));

  test("pads an odd width with clear pixels, and puts a missing hotspot in the corner", () => {
    const padded = [0x80, 0x20, 0x0f, 0x00];
    expect(load(xbm.replace("16", "11").replace(/.*_hot.*\n/g, ""))).toEqual([[16, 2], [0, 0], padded, padded]);
  });

  test("errors name the cause", () => {
    expect(() => load("hello")).toThrow(/^cursors.load_xbm: cannot load the given bytes as XBM: .* width and a height/);
    expect(() => load(xbm.replace("0x01, ", ""))).toThrow(/need 4 numbers, and it has 3/);
    expect(() => load(xbm.replace("0x0c", "0xzz"))).toThrow(/"0xzz" is not a number/);
    expect(() => load(xbm, xbm.replace("16", "8"))).toThrow(/is 16x2, but the mask .* is 8x2/);
  });
});
