// Installs and builds whatever is missing, so that `npm start` and `npm test` work on a fresh clone.
import { filesIn, isStale, runNode } from "./tools.mjs";

if (isStale("node_modules/.package-lock.json", ["package-lock.json"])) {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error("Run this through `npm start` or `npm test`.");
  runNode(npm, "ci", "--include=dev");
}
if (isStale("dist/.built", ["protocol", "server", "client", "scripts"].flatMap(filesIn))) runNode("scripts/build.mjs");
