import { createRequire } from "node:module";
import { join } from "node:path";
import { packageRoot } from "../../paths.js";

/** The file behind `blitcast` or `blitcast/...` in this very copy of the package; undefined for other specifiers. */
export function ownModule(specifier: string): string | undefined {
  if (!/^blitcast(\/|$)/.test(specifier)) return undefined;
  try {
    return createRequire(join(packageRoot, "package.json")).resolve(specifier);
  } catch {
    return undefined;
  }
}
