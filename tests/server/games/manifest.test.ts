import { join } from "node:path";
import { expect, test } from "vitest";
import { readManifest } from "../../../server/games/manifest.js";
import { runCommand } from "../../support/server.js";
import { temporaryFolder } from "../../support/temporary.js";

function read(contents) {
  const folder = temporaryFolder({ "blitcast.json": contents, "src/café.py": "" });
  return JSON.parse(JSON.stringify(readManifest(join(folder, "blitcast.json"))).replaceAll(folder, ""));
}

const TEXT = `{\n  "main": "src/café.py",\n  "args": ["-w", "é"],\n  "cwd": "src",\n  "python": "python3.12"\n}\n`;
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["plain", TEXT],
  ["with a byte-order mark", `\ufeff${TEXT}`],
  ["as UTF-16", utf16(`\ufeff${TEXT}`)],
  ["as big-endian UTF-16", utf16(`\ufeff${TEXT}`).swap16()],
  ["as UTF-16 without a mark", utf16(TEXT)],
  ["on Windows", TEXT.replaceAll("\n", "\r\n").replace("src/", "src\\\\")],
  ["with comments", `// mine\n${TEXT.replace(",", ", /* a */ // b")}`],
  ["with trailing commas", TEXT.replace('"é"', '"é",').replace('12"', '12",')],
  ["with a schema", TEXT.replace("{", '{ "$schema": "x",')],
])("a blitcast.json is read when saved %s", (_, contents) => {
  expect(read(contents)).toEqual({ main: "/src/café.py", args: ["-w", "é"], cwd: "/src", python: "python3.12" });
});

test.each([
  ['{\n"mian": "a.py"}', 'blitcast.json:2: there is no field "mian"'],
  ['{"main": 3}', 'blitcast.json:1: "main" must be a path in quotes, not 3'],
  ['{"main": "gone.py"}', '"main" names no file: "gone.py"'],
  ['{"cwd": "src/café.py"}', '"cwd" names no folder'],
  ['{"args": "-w"}', '"args" must be a list of strings'],
  ['{"args": [1]}', '"args" must be a list of strings'],
  ['{"args": [],\n"args": []}', ':2: "args" is given twice'],
  ['{"title": 3}', '"title" must be text in quotes, not 3'],
  [`{"title": "${"é".repeat(201)}"}`, '"title" may have 200 characters, and has 201'],
  ['{"controls": {"Space": 1}}', '"controls" must be text, a list of lines or an object'],
  ['{"__proto__": {}}', 'there is no field "__proto__"'],
  ["[]", "expected an object"],
  ['{"main": "src\\game.py"}', "write paths with /"],
  ['{\n\n"main" "a.py"}', ":3: this is not JSON: colon expected"],
  [Buffer.from(TEXT, "latin1"), ":2: this line is in a legacy code page"],
])("%s is refused with the file, the line and the cause", (contents, message) => {
  expect(() => read(contents)).toThrow(message);
});

test.each([["A: left\r\nD: right\n"], [["A: left", "D: right"]], [{ A: "left", D: "right" }]])(
  "controls given as %j are lines of text, a title is one line, and blank text is none",
  (controls) => {
    const manifest = read(JSON.stringify({ title: " Space\n race ", description: " ", controls }));
    expect(manifest).toEqual({ title: "Space race", controls: "A: left\nD: right" });
  },
);

test("a folder with only a blitcast.json runs a game from elsewhere, with its arguments first", async () => {
  const folder = temporaryFolder({
    "lobby/blitcast.json": `{ "main": "../opt/go.ts", "args": ["-a"], "cwd": "." }`,
    "opt/go.ts": "console.log(process.cwd(), ...process.argv.slice(2));",
  });
  const { stdout } = await runCommand(["run", join(folder, "lobby"), "--", "--b", "c d"]);
  expect(stdout).toBe(`${folder}/lobby -a --b c d\n`);
});

test("a single file has its own NAME.blitcast.json", async () => {
  const folder = temporaryFolder({ "go.ts": "console.log(process.argv[2]);", "go.blitcast.json": `{ "args": ["x"] }` });
  expect((await runCommand(["run", join(folder, "go.ts")])).stdout).toBe("x\n");
});
