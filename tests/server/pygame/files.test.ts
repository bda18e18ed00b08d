import { mkdirSync, mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { PygameError } from "../../../server/pygame/error.js";
import { decodeText, findFile, readFile, textReadings, writeFile } from "../../../server/pygame/files.js";

const folder = mkdtempSync(join(tmpdir(), "blitcast-files-"));
afterAll(() => rmSync(folder, { recursive: true }));

for (const path of ["Data/Ball.PNG", "twins/a.png", "twins/A.png", "Art/x.png", "art/y.png", "cafe\u0301.png"]) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), path);
}
const ignoresCase = readFileSync(join(folder, "twins/a.png"), "utf8") !== "twins/a.png";
const contents = (path) => Buffer.from(readFile("load", path, folder).bytes).toString();

describe("finding a file", () => {
  test.each(["Data/Ball.PNG", "Data\\Ball.PNG", "data/ball.png", ".\\DATA\\\\ball.png", "twins\\..\\data\\ball.png"])(
    "%s finds the one file that it can mean",
    (path) => expect(contents(path)).toBe("Data/Ball.PNG"),
  );

  test("absolute paths and file URLs are as lenient", () => {
    expect(findFile("load", join(folder, "data\\ball.png")).toLowerCase()).toMatch(/data.ball\.png$/);
    expect(contents(pathToFileURL(join(folder, "data/ball.png")))).toBe("Data/Ball.PNG");
  });

  test("accents match however they are composed", () => expect(contents("CAFÉ.png")).toBe("cafe\u0301.png"));

  test("of two folders that match, the one with the file wins", () => expect(contents("art/X.png")).toBe("Art/x.png"));

  test.skipIf(ignoresCase)("an exact name wins, and two inexact ones are refused by name", () => {
    expect(contents("twins\\A.png")).toBe("twins/A.png");
    expect(() => contents("twins/a.PNG")).toThrow(/load: cannot open "twins\/a.PNG": several.*A\.png.*a\.png/);
  });

  test("errors name the call, the file and the cause", () => {
    expect(() => contents("data/none.png")).toThrow(PygameError);
    expect(() => contents("data/none.png")).toThrow(/^load: cannot open "data\/none.png": no such file/);
    expect(() => contents("data/ball.png/inner")).toThrow(/no such file/);
    expect(() => contents("a\0b")).toThrow(/no such file/);
    expect(() => contents("data")).toThrow(/"data": it is a folder/);
    expect(() => contents(7)).toThrow(TypeError);
  });

  test("a huge file is refused unread", () => {
    writeFileSync(join(folder, "huge"), "");
    truncateSync(join(folder, "huge"), 2 ** 29 + 1);
    expect(() => contents("huge")).toThrow(/"huge": it is larger than 512 MiB/);
  });

  test("bytes stand in for a file", () => {
    expect(contents(Buffer.from("abc"))).toBe("abc");
    expect(contents(Uint8Array.of(97).buffer)).toBe("a");
  });
});

test("writing finds the folder leniently, and says when there is none", () => {
  writeFile("save", `${folder}\\data\\New.txt`, Buffer.from("new"));
  expect(readFileSync(join(folder, "Data/New.txt"), "utf8")).toBe("new");
  expect(() => writeFile("save", join(folder, "none/x"), Buffer.of())).toThrow(/^save: cannot write ".*none.x"/);
});

describe("decoding text", () => {
  const text = "Café – 5 €\nend\n";
  const utf16 = (string) => Buffer.from(string, "utf16le");
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["a byte-order mark and CRLF", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["bare CR", Buffer.from(text.replaceAll("\n", "\r"))],
    ["UTF-16LE", utf16(`\ufeff${text}`)],
    ["UTF-16BE", utf16(`\ufeff${text}`).swap16()],
    ["unmarked UTF-16LE", utf16(text)],
    ["unmarked UTF-16BE", utf16(text).swap16()],
    ["Windows-1252", Buffer.from("Caf\xe9 \x96 5 \x80\nend\n", "latin1")],
  ])("reads %s", (_, bytes) => expect(decodeText(bytes)).toBe(text));

  test("Unicode has one reading, and a code page several", () => {
    expect([...textReadings(Buffer.from(text))]).toEqual([text]);
    expect([...textReadings(Buffer.of(0xcc, 0xe8, 0xf0))]).toContain("Мир");
    expect([...textReadings(Buffer.of(0x89, 0xb9, 0x8a, 0x79))]).toContain("音楽");
  });

  test("any bytes give some text", () => {
    expect(decodeText(Uint8Array.from({ length: 255 }, (_, index) => index + 1))).toHaveLength(255);
    expect(decodeText(Buffer.of())).toBe("");
  });
});
