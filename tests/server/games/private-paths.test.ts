import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { withoutServerPaths } from "../../../server/games/private-paths.js";
import { Client } from "../../support/client.js";
import { lacksPython } from "../../support/python.js";
import { serveGames } from "../../support/server.js";
import { temporaryFolder } from "../../support/temporary.js";

const FOLDER = "/srv/my games (1)/pong";

test.each([
  [`open '${FOLDER}/art/ball.png'`, "open 'art/ball.png'"],
  ["in file:///srv/my%20games%20(1)/pong/lib/a.ts:3", "in lib/a.ts:3"],
  [`No file 'a.png' found in working directory '${FOLDER}'.`, "No file 'a.png' found in working directory 'pong'."],
  [`from ${FOLDER}-2/main.ts`, "from main.ts"],
  [`in /mnt${FOLDER}/main.ts`, "in main.ts"],
  [
    "cannot import name 'x' from 'json' (/usr/lib/python3.11/json/__init__.py)",
    "cannot import name 'x' from 'json' (__init__.py)",
  ],
  ["rename '/home/a b, c/x.txt' -> '/etc/y'", "rename 'x.txt' -> 'y'"],
  ["copy /var/a.txt to /home/Zoë Ann/b.txt failed", "copy a.txt to b.txt failed"],
  ["scandir '/srv/saves/' or /srv/art/ of file:///C:/games/a.js", "scandir 'saves/' or art/ of a.js"],
  ["PATH=/opt/one/bin:/opt/two/sbin", "PATH=bin:sbin"],
  ["imported from file:///opt/blitcast/dist/index.js", "imported from index.js"],
  [
    String.raw`open 'C:\Users\A B\save.txt' or D:/games/x.png or \\nas\share\y.png`,
    "open 'save.txt' or x.png or y.png",
  ],
])("%s is shown as %s", (text, shown) => {
  expect(withoutServerPaths(text, FOLDER)).toBe(shown);
});

test.each([
  "unsupported operand type(s) for /: 'str' and 'int', or for //: 1/2 and (a)/b, a / b",
  "fetch https://example.com/a/b failed for 'https://example.com/c'",
  "Cannot find './art/a.png', '../b.png' or ~/c and/or </b>",
  `Unexpected "/" in "a"`,
])("%s holds no path of the server's, and stays", (text) => {
  expect(withoutServerPaths(text, FOLDER)).toBe(text);
});

const FAULTY = {
  "games/reads.ts": `import fs from "node:fs"; fs.readFileSync(import.meta.dirname.replace("games", "private/a.txt"));`,
  "games/imports.ts": `import "../private/broken.js";`,
  "games/computes.ts": `await import(["..", "private", "gone.js"].join("/"));`,
  "games/reads_py.py": `import os\nopen(os.path.abspath("../private/a.txt"))`,
  "games/imports_py.py": "from json import nothing",
  "private/broken.js": "let a = ;",
};
const NAMED = {
  reads: "a.txt",
  imports: "broken.js:1",
  computes: "gone.js",
  reads_py: "a.txt",
  imports_py: "__init__.py",
};

test.skipIf(lacksPython()).for([[[]], [["--watch"]]])(
  "with %j, viewers get the names of outside files, and the log their paths, as JSON on every line",
  async ([args]) => {
    const root = temporaryFolder(FAULTY);
    const server = await serveGames(join(root, "games"), args);
    onTestFinished(server.stop);
    for (const [game, name] of Object.entries(NAMED)) {
      const viewer = await Client.play(server.url, game);
      const shown = args.length > 0 ? (await viewer.until("reloaded")).problem : (await viewer.until("ended")).detail;
      expect(shown).toContain(name);
      expect(shown).not.toMatch(/blitcast-test-|(^|[\s'"(])\/\w/);
    }
    await server.stop();
    const lines = server.stderr().trimEnd().split("\n");
    expect(lines.map((line) => JSON.parse(line))).toContainEqual(
      expect.objectContaining({ level: "error", game: "imports", msg: expect.stringContaining("will not load") }),
    );
    expect(server.stderr()).toContain(join(root, "private/a.txt"));
  },
);
