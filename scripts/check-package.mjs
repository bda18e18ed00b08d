// Installs blitcast outside the checkout, from `npm pack` and from a git URL, and has each copy serve a game.
// The git URL gives the last commit, not the working tree.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { lobbyOf, play } from "./player.mjs";
import { root } from "./tools.mjs";

const EXPECTED_FILE =
  /^(package\.json|README\.md|LICENSE|docs\/licences\.md|dist\/template\/.+|dist\/.+\.(js|py|pyi|typed|d\.ts|wasm|html|css|svg|png|gz|br|ttf|txt))$/;

const scratch = mkdtempSync(join(tmpdir(), "blitcast-package-"));

/**
 * @param {string} cwd
 * @param {string} program
 * @param {string[]} args
 */
function run(cwd, program, ...args) {
  return execFileSync(program, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

/**
 * @param {string} name
 * @param {string} source What to hand to `npm install`.
 */
async function check(name, source) {
  const app = join(scratch, name);
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), JSON.stringify({ private: true, type: "module" }));
  run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error", source);

  const installed = join(app, "node_modules/blitcast");
  const { exports } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  for (const [subpath, target] of Object.entries(exports)) {
    for (const file of typeof target === "string" ? [target] : Object.values(target)) {
      assert(existsSync(join(installed, file)), `the export ${subpath} lacks ${file}`);
    }
  }
  const imports = ["", "/locals", "/gl", "/server", "/testing"].map((subpath) => `import "blitcast${subpath}";`);
  run(app, process.execPath, "--input-type=module", "--eval", imports.join(""));

  const command = join(app, "node_modules/.bin/blitcast");
  run(app, command, "new", "games/typescript");
  run(app, command, "new", "games/python", "--python");
  run(app, process.execPath, join(root, "node_modules/typescript/bin/tsc"), "-p", "games/typescript");
  const server = spawn(command, ["serve", "games", "--port", "0", "--log-level", "warn"], {
    cwd: app,
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const url = await lobbyOf(server.stdout);
    for (const game of ["typescript", "python"]) await (await play(url, game)).end();
  } finally {
    if (server.kill()) await once(server, "exit");
  }
  console.log(`Installed from ${name}, blitcast serves a game in each language.`);
}

try {
  /** @type {[{ filename: string, files: { path: string }[] }]} */
  const [{ filename, files }] = JSON.parse(run(root, "npm", "pack", "--json", "--pack-destination", scratch));
  const strays = files.map(({ path }) => path).filter((path) => !EXPECTED_FILE.test(path));
  assert.deepEqual(strays, [], "stray files in the package");
  await check("tarball", join(scratch, filename));
  await check("git", `git+${pathToFileURL(root).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
