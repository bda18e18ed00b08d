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

const namesAt = (path) => new Catalog(path).list().map(({ name }) => name);

test("Python games are listed beside the others, and Python's helper files are not", () => {
  const folder = folderOf(
    ...["pong.ts", "snake.py", "rpg/main.py", "rpg/map.py", "solar/blitcast.json", "lib/util.py"],
    ...["setup.py", "test_snake.py", "conftest.py", "__init__.py"],
  );
  expect(namesAt(folder)).toEqual(["pong", "rpg", "snake", "solar"]);
  expect(namesAt(join(folder, "rpg"))).toEqual(["rpg"]);
});

test("Python scripts beside a TypeScript game do not take its place", () => {
  const folder = folderOf("a/pong.ts", "a/main.py", "b/pong.ts", "b/pong.py", "c/pong.ts", "c/make_art.py");
  expect(namesAt(join(folder, "a"))).toContain("pong");
  for (const name of "abc") expect(findGame(join(folder, name)).file).toBe(join(folder, name, "pong.ts"));
});

test("a file of any name is a game if its first line names Python", () => {
  const folder = folderOf();
  writeFiles(folder, { a: "#!/usr/bin/python3\n", "b.cgi": "#! /usr/bin/env python3.11 -O\r\n", c: "#!/bin/sh\n" });
  expect([...namesAt(join(folder, "a")), ...namesAt(join(folder, "b.cgi"))]).toEqual(["a", "b.cgi"]);
  expect(() => findGame(join(folder, "c"))).toThrow("first line names Python");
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
  const folder = folderOf("two/a.ts", "two/b.ts", "none/game.rb");
  expect(() => new Catalog(join(folder, "gone"))).toThrow("gone: no such file or folder");
  expect(() => new Catalog(join(folder, "none"))).toThrow("none holds no games");
  expect(() => new Catalog(join(folder, "none/game.rb"))).toThrow("expected a .py, .ts or .js file");
  expect(() => findGame(join(folder, "two"))).toThrow("several games (a, b)");
});
