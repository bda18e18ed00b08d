import { join, relative } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Catalog, findGame } from "../../../server/games/catalog.js";
import { makeFolder, removeFolder, writeFiles } from "../../support/server.js";

function folderOf(...paths) {
  const folder = makeFolder(Object.fromEntries(paths.map((path) => [path, ""])));
  onTestFinished(() => removeFolder(folder));
  return folder;
}

test("a folder offers its scripts and its subfolders with a main module, each with its cover", () => {
  const folder = folderOf(
    ...["pong.ts", "pong.js", "pong.cover.png", "tiny.js", "maze/main.js", "maze/cover.png", "rpg/main.ts"],
    ...["_shared.ts", ".hidden.ts", "types.d.ts", "pong.test.ts", "vitest.config.ts", "lib/util.ts", "notes.txt"],
  );
  const listed = new Catalog(folder).list();
  expect(
    listed.map(({ name, file, cover }) => [name, relative(folder, file), cover && relative(folder, cover)]),
  ).toEqual([
    ["maze", "maze/main.js", "maze/cover.png"],
    ["pong", "pong.ts", "pong.cover.png"],
    ["rpg", "rpg/main.ts", null],
    ["tiny", "tiny.js", null],
  ]);
});

test("a folder with a main module is one game, named after the folder", () => {
  const game = join(folderOf("maze/main.ts", "maze/walls.ts"), "maze");
  for (const path of [game, join(game, "main.ts")]) {
    const catalog = new Catalog(path);
    expect(catalog.list().map(({ name }) => name)).toEqual(["maze"]);
    expect(catalog.find("main")).toBe(catalog.find("maze"));
  }
});

test("a name is found in either Unicode form, and never read as a path", () => {
  const catalog = new Catalog(join(folderOf("games/cafe\u0301.ts", "games/lib/util.ts", "secret.ts"), "games"));
  expect(catalog.find("caf\u00e9")?.name).toBe("caf\u00e9");
  for (const name of ["../secret", "lib/util", "", "constructor"]) expect(catalog.find(name)).toBeUndefined();
});

test("a game that is added later appears", async () => {
  const folder = folderOf("first.ts");
  const catalog = new Catalog(folder);
  writeFiles(folder, { "second.ts": "" });
  await expect.poll(() => catalog.find("second")).toBeDefined();
});

test("a path that offers no game, or too many, says so", () => {
  const folder = folderOf("two/a.ts", "two/b.ts", "none/game.py");
  expect(() => new Catalog(join(folder, "gone"))).toThrow("gone: no such file or folder");
  expect(() => new Catalog(join(folder, "none"))).toThrow("none holds no games");
  expect(() => new Catalog(join(folder, "none/game.py"))).toThrow("expected a .ts or .js file");
  expect(() => findGame(join(folder, "two"))).toThrow("several games (a, b)");
});
