// Installs and builds whatever is missing, so that `npm start` and `npm test` work on a fresh clone.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { hasBuildTools, isStale, root, runNode } from "./tools.mjs";

const oldest = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).engines.node.replace(">=", "");
if (process.versions.node.localeCompare(oldest, "en", { numeric: true }) < 0) {
  console.error(`blitcast needs Node.js ${oldest} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

if (!hasBuildTools() || isStale("node_modules/.package-lock.json", ["package-lock.json"])) {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error("Run this through `npm start` or `npm test`.");
  console.error("Installing dependencies...");
  runNode(npm, "ci", "--include=dev", "--no-audit", "--no-fund", "--loglevel=error");
}
await import("./prepare.mjs");
