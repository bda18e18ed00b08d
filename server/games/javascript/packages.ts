// What a game's imports of packages lead to.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { builtFile, packageRoot } from "../../paths.js";

const INSTALLED_PACKAGE = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/** The file behind `blitcast` or `blitcast/...` in this very copy of the package; undefined for other specifiers. */
export function ownModule(specifier: string): string | undefined {
  if (!/^blitcast(\/|$)/.test(specifier)) return undefined;
  try {
    return createRequire(join(packageRoot, "package.json")).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** Whether Node can import a file by itself: it is ours, or installed JavaScript that does not build on blitcast. */
export function runsAsItIs(path: string): boolean {
  if (path.startsWith(builtFile(""))) return true;
  const folder = INSTALLED_PACKAGE.exec(path)?.[0];
  if (!folder || !/\.([cm]?js|node)$/.test(path)) return false;
  try {
    const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return !dependencies?.blitcast && !peerDependencies?.blitcast;
  } catch {
    return true;
  }
}
