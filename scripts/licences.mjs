// Works out which third-party packages come with blitcast. Run as a script, it rewrites the tables in docs/licences.md.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { filesIn, root } from "./tools.mjs";

/** @typedef {{ license?: string, dev?: boolean, devOptional?: boolean, cpu?: string[], dependencies?: Record<string, string> }} Locked */

const PAGE = "docs/licences.md";
/** opus-decoder has it compiled in, and ships no notice for it. */
const LIBOPUS_NOTICE = `libopus (BSD-3-Clause), within opus-decoder

Copyright Xiph.Org and others. Its licence is the file COPYING at https://github.com/xiph/opus.
`;
/** The end of the name of a package that is built for one platform. */
const PLATFORM = /(aix|android|darwin|\w+bsd|linux|openharmony|sunos|win32|wasm32|webcontainers)[\w-]*$/;

/** @param {string} path */
const read = (path) => readFileSync(join(root, path), "utf8");
/** @type {Record<string, Locked>} */
const locked = JSON.parse(read("package-lock.json")).packages;

/** The packages that the browser client imports, and so has built into it, with those that they depend on. */
function packagesInClient() {
  const code = ["client", "protocol"].flatMap(filesIn).filter((path) => path.endsWith(".ts"));
  const imports = code.flatMap((path) => [...read(path).matchAll(/(?:from |import\()"((?:@[\w-]+\/)?\w[\w-]*)["/]/g)]);
  const paths = new Set(imports.map(([, name]) => `node_modules/${name}`));
  for (const path of paths) {
    for (const name of Object.keys(locked[path].dependencies ?? {})) paths.add(`node_modules/${name}`);
  }
  return [...paths].sort();
}

/** @param {string} path */
function nameOf(path) {
  const name = path.replace(/^.*node_modules\//, "");
  return locked[path].cpu || name.startsWith("@img/") ? name.replace(PLATFORM, "*") : name;
}

/** @param {string[]} paths */
function table(paths) {
  const licenceOf = (/** @type {string} */ path) => locked[path].license ?? "not stated";
  const rows = [...new Set(paths.map(licenceOf))].sort().map((licence) => {
    const names = new Set(paths.filter((path) => licenceOf(path) === licence).map((path) => `\`${nameOf(path)}\``));
    return `| ${licence} | ${[...names].sort().join(", ")} |`;
  });
  return ["| Licence | Packages |", "| --- | --- |", ...rows].join("\n");
}

/** The page as it should be, with each table between its pair of markers brought up to date. */
export function licencePage() {
  /** @type {Record<string, string[]>} */
  const lists = {
    client: packagesInClient(),
    installed: Object.keys(locked).filter((path) => path && !locked[path].dev && !locked[path].devOptional),
  };
  return read(PAGE).replace(/(<!-- (\w+) -->).*?(<!-- end -->)/gs, (_, start, list, end) =>
    [start, table(lists[list]), end].join("\n"),
  );
}

/** The licence texts that must travel with the built client. */
export function clientNotices() {
  const notices = packagesInClient().map((path) => {
    const file = readdirSync(join(root, path)).find((name) => /^licen[cs]e/i.test(name));
    const { author } = JSON.parse(read(`${path}/package.json`));
    const text = file ? read(`${path}/${file}`).trim() : `By ${author?.name ?? author}. It ships no licence text.`;
    return `${nameOf(path)} (${locked[path].license})\n\n${text}\n`;
  });
  return ["The browser client contains code from these packages.\n", ...notices, LIBOPUS_NOTICE].join(
    `\n${"-".repeat(80)}\n`,
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(join(root, PAGE), licencePage());
