import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { bundleGame } from "../../../server/games/javascript/bundle.js";
import { listFiles, makeFolder, removeFolder, runCommand } from "../../support/server.js";

/** Awkward for paths, URLs and shells alike. */
const FOLDER = "mes jeux #1/café 100%";

function write(files) {
  const root = makeFolder(Object.fromEntries(Object.entries(files).map(([name, text]) => [join(FOLDER, name), text])));
  onTestFinished(() => removeFolder(root));
  return { root, folder: join(root, FOLDER) };
}

async function run(files, main = "main.ts") {
  const { root, folder } = write(files);
  return { ...(await runCommand(["run", join(folder, main)])), root, folder };
}

const packages = {
  "node_modules/modern/package.json": `{ "type": "module", "exports": { "import": "./lib.js" } }`,
  "node_modules/modern/lib.js": `export const where = import.meta.url.split("/").slice(-2).join("/");`,
  "node_modules/classic/index.js": `exports.twice = (n) => 2 * n;`,
  "node_modules/@kit/sprites/package.json": `{ "type": "module", "main": "index.js", "peerDependencies": { "blitcast": "*" } }`,
  "node_modules/@kit/sprites/index.js": `export { Rect as KitRect } from "blitcast";`,
  "node_modules/blitcast/index.js": `throw new Error("a second copy of blitcast was loaded");`,
};

// A game that computes what it imports is loaded another way, and must not notice.
describe.each([
  ["bundled", ""],
  ["with a computed import", "await import(String('node:os'));"],
])("a game that is %s", (_, extra) => {
  test("imports its own files however it spells them, and writes nothing beside them", async () => {
    const files = {
      "main.ts": `import { a } from "./a.js"; import { b } from "./b.ts"; import { c } from "./c";
        import { d } from "./d"; import level from "./level.json"; ${extra}
        enum Kind { Wall = 7 } class Ship { static make() { return new Ship(); } }
        console.log(a, b, c, d, level.name, Kind.Wall, (await import("./late.js")).late, Ship.name);`,
      "a.ts": "export const a: number = 1;",
      "b.ts": "export const b = await Promise.resolve(2);",
      "c.js": "export const c = 3;",
      "d/index.ts": "export const d = 4;",
      "late.ts": `import { a } from "./a"; export const late = a + 4;`,
      "level.json": `{ "name": "cave" }`,
    };
    const { stdout, stderr, folder } = await run(files);
    expect(stderr + stdout).toBe("1 2 3 4 cave 7 5 Ship\n");
    expect(listFiles(folder)).toEqual(Object.keys(files).sort());
  });

  test("finds its files in the wrong letter case, each as one module", async () => {
    const { stdout, stderr } = await run({
      "main.ts": `import { level } from "./level.js"; import { level as same } from "./Level"; ${extra}
        import { map } from "./maps/CAVE"; import data from "./DATA.json"; import { tool } from "./tools";
        console.log(level === same, map, data.n, tool);`,
      "Level.js": "export const level = {};",
      "Maps/Cave.ts": "export const map = 1;",
      "data.json": `{ "n": 2 }`,
      "Tools/Index.ts": "export const tool = 3;",
    });
    expect(stderr + stdout).toBe("true 1 2 3\n");
  });

  test("is told of an import that fits two files but for letter case", async () => {
    const { status, stderr } = await run({
      "main.ts": `import "./level.js"; ${extra}`,
      "Level.js": "",
      "LEVEL.js": "",
    });
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/main\.ts:1:8: .*Cannot find the module "\.\/level\.js"/),
    ]);
  });

  test("imports npm packages, and shares the running blitcast with them", async () => {
    const { stdout, stderr } = await run({
      ...packages,
      "main.ts": `import pygame from "blitcast"; import { Color, QUIT } from "blitcast/locals"; ${extra}
        import { where } from "modern"; import { twice } from "classic"; import { KitRect } from "@kit/sprites";
        console.log(where, twice(4), KitRect === pygame.Rect, QUIT === pygame.QUIT, Color === pygame.Color);`,
    });
    expect(stderr + stdout).toBe("modern/lib.js 8 true true true\n");
  });

  test("runs in its own folder, and each module knows where it is", async () => {
    const { stdout, folder } = await run({
      "main.ts": `import { url } from "./lib/part.js"; ${extra}
        console.log(JSON.stringify([process.cwd(), import.meta.url, url, process.argv[1]]));`,
      "lib/part.ts": "export const url = import.meta.url;",
    });
    const urls = ["main.ts", "lib/part.ts"].map((name) => pathToFileURL(join(folder, name)).href);
    expect(JSON.parse(stdout)).toEqual([folder, ...urls, join(folder, "main.ts")]);
  });

  test("fails with a stack trace through its own files and lines", async () => {
    const { status, stderr, folder } = await run({
      "main.ts": `import { fire } from "./gun.js"; ${extra}\ntype Unused = 1;\n\nfire(import.meta.url);`,
      "gun.ts": `interface Shell {\n  size: number;\n}\nexport function fire(_: string) {\n  throw new RangeError("jammed");\n}`,
    });
    expect(status).toBe(1);
    expect(stderr).toContain(`RangeError: jammed\n    at fire (${folder}/gun.ts:5:9)`);
    expect(stderr).toContain(`${folder}/main.ts:4:1`);
    expect(stderr).not.toContain("node:internal");
  });
});

test("a game that is loaded file by file can still require CommonJS through createRequire", async () => {
  const { stdout, stderr } = await run({
    "main.ts": `import { createRequire } from "node:module";
      await import(["node", "fs"].join(":"));
      console.log(createRequire(import.meta.url)("./old").answer);`,
    "old.js": "exports.answer = 42;",
  });
  expect(stderr + stdout).toBe("42\n");
});

test("a module imported by a computed name shares the game's other modules", async () => {
  const { stdout, stderr } = await run({
    "main.ts": `import { state } from "./state.js";
      for (const path of ["./levels/one.ts", import.meta.resolve("./levels/two.js")]) await import(path);
      console.log(state.join());`,
    "state.ts": "export const state: string[] = [];",
    "levels/one.ts": `import { state } from "../state.js"; import { QUIT } from "blitcast"; state.push("one" + QUIT);`,
    "levels/two.ts": `import { state } from "../state.js"; state.push("two");`,
  });
  expect(stderr + stdout).toBe("one12,two\n");
});

test("a CommonJS game can require blitcast, packages and its own files", async () => {
  const main = `const pygame = require("blitcast");
    console.log(pygame.QUIT, require("classic").twice(require("./n.js")), __dirname === process.cwd());`;
  const { stdout, stderr } = await run({ ...packages, "game.js": main, "n.js": "module.exports = 21;" }, "game.js");
  expect(stderr + stdout).toBe("12 42 true\n");
});

test("a game may declare the names that Node's scripts are given", async () => {
  const { stdout, stderr } = await run({
    "package.json": `{ "type": "commonjs", "sideEffects": false }`,
    "setup.ts": `console.log("set up");`,
    "main.ts": `#!/usr/bin/env node
      import { createRequire } from "node:module"; import "./setup.js";
      const require = createRequire(import.meta.url), __dirname = "mine";
      function process() { return require("node:path").sep; }
      console.log(process(), await __dirname);`,
  });
  expect(stderr + stdout).toBe("set up\n/ mine\n");
});

test("a mistake in a pygame call is traced from the game's line", async () => {
  const { stderr, folder } = await run({ "GAME.TS": `import { Rect } from "blitcast";\nnew Rect(null!);` }, "GAME.TS");
  expect(stderr.split("\n")).toEqual([expect.stringMatching(/^TypeError: Rect: /), `    at ${folder}/GAME.TS:2:1`, ""]);
});

test("a game behind a symbolic link runs in the folder where it really is", async () => {
  const { root, folder } = await run({ "main.ts": "console.log(process.cwd());" });
  symlinkSync(join(folder, "main.ts"), join(root, "link.ts"));
  expect((await runCommand(["run", join(root, "link.ts")])).stdout).toBe(`${folder}\n`);
});

describe("sources as editors save them", () => {
  const text = `const greeting: string = "héllo ♥";\r\nconsole.log(greeting);\r\nthrow new Error("third line");\r\n`;
  const utf16 = (source) => Buffer.from(source, "utf16le");

  test.each([
    ["UTF-8 with a byte-order mark", `\ufeff${text}`],
    ["UTF-16", utf16(`\ufeff${text}`)],
    ["big-endian UTF-16", utf16(`\ufeff${text}`).swap16()],
    ["UTF-16 with no byte-order mark", utf16(text)],
  ])("%s and CRLF keeps its text and its line numbers", async (_, bytes) => {
    const { stdout, stderr } = await run({ "main.ts": bytes });
    expect(stdout).toBe("héllo ♥\n");
    expect(stderr).toContain("main.ts:3:7");
  });

  test("a legacy code page is refused with the line and the cure", async () => {
    const { status, stderr } = await run({ "main.ts": Buffer.from(`let a;\r\nconsole.log("café");`, "latin1") });
    expect(status).toBe(1);
    expect(stderr).toMatch(/main\.ts:2: .*code page.*save the file as UTF-8/);
  });

  test("a legacy code page in comments alone does no harm", async () => {
    const { stdout } = await run({ "main.ts": Buffer.from(`// © René\r\nconsole.log("ok"); /* é */`, "latin1") });
    expect(stdout).toBe("ok\n");
  });
});

test.each([
  ["a syntax error", { "part.ts": `let a;\nlet é = (;` }, `part.ts:2:10: SyntaxError: Unexpected ";"\n  let é = (;\n`],
  ["a name that blitcast lacks", { "part.ts": `\n\nimport { Sprit } from "blitcast";\nnew Sprit();` }, "part.ts:3:1"],
  ["a rejection that nobody handles", { "part.ts": `\nPromise.reject(new Error("late"));` }, "part.ts:2:16"],
  ["a thrown string", { "part.ts": `throw "oops";` }, "Uncaught 'oops'"],
  ["an await that cannot end", { "part.ts": "await new Promise(() => {});" }, "a promise that nothing can settle"],
])("%s is reported plainly", async (_, files, expected) => {
  const { status, stderr } = await run({ "main.ts": `import "./part.js";`, ...files });
  expect(stderr).toContain(expected);
  expect(stderr).not.toMatch(/base64|node:internal|esbuild/);
  expect(status).toBe(1);
});

test.each([
  ["a syntax error beside import.meta", { "part.ts": `import.meta.url; )` }, "part.ts:1:18: SyntaxError"],
  ["a missing file", { "part.ts": `\nimport "./gone.js";` }, `part.ts:2:8: Error: Cannot find the module "./gone.js"`],
  ["a missing package", { "part.ts": `import.meta.url;\n\n\nimport "gone";` }, "part.ts:4:8: Error: Cannot find"],
  ["an imported picture", { "part.ts": `import "./a.png";`, "a.png": "" }, `Cannot import ".png" files`],
])("%s is reported plainly before the game starts", async (_, files, expected) => {
  const { folder } = write({ "main.ts": `import "./part.js";`, ...files });
  const { message } = await bundleGame(join(folder, "main.ts")).catch((error) => error);
  expect(message).toContain(expected);
  expect(message).not.toMatch(/base64|node:internal|esbuild/);
});

test("a game's own handler of uncaught errors is respected", async () => {
  const main = `process.on("uncaughtException", (error) => console.log("caught", error.message));
    setTimeout(() => { throw new Error("late"); });`;
  expect(await run({ "main.ts": main })).toMatchObject({ status: 0, stdout: "caught late\n" });
});
