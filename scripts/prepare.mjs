// Builds dist/ unless it is up to date. npm runs this after installing, before packing, and when installing from git.
import { filesIn, hasBuildTools, isStale, runNode } from "./tools.mjs";

const sources = ["package-lock.json", ...["protocol", "server", "client", "scripts", "template"].flatMap(filesIn)];
if (!hasBuildTools()) {
  console.error("Not building blitcast: that takes the development dependencies (npm ci --include=dev).");
} else if (isStale("dist/.built", sources)) {
  console.error("Building blitcast...");
  runNode("scripts/build.mjs");
}
