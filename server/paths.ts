import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findPackageRoot(folder: string): string {
  return existsSync(join(folder, "package.json")) ? folder : findPackageRoot(dirname(folder));
}

/** The folder of blitcast's package.json, whether this module runs built or from source. */
export const packageRoot: string = findPackageRoot(dirname(fileURLToPath(import.meta.url)));

/** The home of the server's user, with its fonts and sound banks. It stays so when a room moves into a player's. */
export const userHome: string = process.env.HOME || homedir();
/** That user's folder for programs' data. */
export const userData: string = process.env.XDG_DATA_HOME || join(userHome, ".local/share");

/** The path of a built file. Threads and processes always start from these. */
export function builtFile(path: string): string {
  return join(packageRoot, "dist", path);
}

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")).version;
}
