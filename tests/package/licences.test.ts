import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { licencePage } from "../../scripts/licences.mjs";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

test("the licence page lists what the lock file installs", () => {
  expect(read("docs/licences.md"), "run `node scripts/licences.mjs`").toBe(licencePage());
});

test("each package that the page says wraps a library is still a dependency", () => {
  const { packages } = JSON.parse(read("package-lock.json"));
  const rows = read("docs/licences.md")
    .split("## Libraries")[1]
    .match(/^\| `.*?\|/gm);
  const named = rows.flatMap((cell) => [...cell.matchAll(/`(.+?)`/g)].map(([, name]) => name));
  expect(named.filter((name) => !packages[`node_modules/${name}`])).toEqual([]);
});
