import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { referencePage } from "../../scripts/reference/page.mjs";
import { packageRoot } from "../../server/paths.js";
import { makeFolder, removeFolder } from "../support/server.js";

const PAGES = ["README.md", ...readdirSync(join(packageRoot, "docs")).map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith(".md"),
);
const read = (page) => readFileSync(join(packageRoot, page), "utf8");
const withoutCode = (page) => read(page).replace(/^```.*?^```/gms, "");

describe("the TypeScript in the docs", () => {
  let folder = "";
  const run = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });

  // Each block is a module in a project that has installed blitcast. One that begins `// NAME.ts` gets that name.
  beforeAll(() => {
    const blocks = PAGES.flatMap((page) =>
      [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => [
        `${page}/${/^\/\/ ([\w.]+\.ts)\n/.exec(code)?.[1] ?? `block-${index}.ts`}`,
        code,
      ]),
    );
    const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "NodeNext", types: ["node"] };
    folder = makeFolder({
      ...Object.fromEntries(blocks),
      "package.json": JSON.stringify({ type: "module" }),
      "tsconfig.json": JSON.stringify({ compilerOptions }),
    });
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(packageRoot, join(folder, "node_modules/blitcast"));
    for (const name of ["@types", "fastify", "vitest"]) {
      symlinkSync(join(packageRoot, "node_modules", name), join(folder, "node_modules", name));
    }
    return () => removeFolder(folder);
  });

  test("compiles", () => {
    expect(run(join(packageRoot, "node_modules/typescript/bin/tsc"))).toMatchObject({ status: 0, stdout: "" });
  });

  test("of the tutorial passes the tutorial's own test", () => {
    const { status, stdout, stderr } = run("node_modules/vitest/vitest.mjs", "run", "typescript.md");
    expect(status, stdout + stderr).toBe(0);
  });
});

test("the API reference is what `npm run docs:api` makes of the doc comments", () => {
  expect(read("docs/api.md")).toBe(referencePage());
});

test.each(PAGES)("every link in %s leads somewhere", (page) => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const links = [
    ...withoutCode(page)
      .replace(/`.*?`/g, "")
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
  ];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(packageRoot, target))) return true;
    return (
      anchor && ![...withoutCode(target).matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchorOf(heading) === anchor)
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README leads to every page", () => {
  expect(PAGES.slice(1).filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});
