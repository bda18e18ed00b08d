// What some tests need of the machine. Without it they are skipped with a hint, and in CI they fail.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const hinted = new Set<string>();

/** Whether to skip the tests that need something. `hint` says how to install it. */
export function skipUnless(present: unknown, hint: string): boolean {
  if (present) return false;
  if (process.env.CI) throw new Error(hint);
  if (!hinted.has(hint)) process.stderr.write(`Skipping some tests. ${hint}\n`);
  hinted.add(hint);
  return true;
}

/** Debian keeps nginx in /usr/sbin, which is on root's PATH only. */
export const locate = (program: string): string | undefined =>
  [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"].map((folder) => join(folder, program)).find(existsSync);

export const lacks = (program: "bwrap" | "ffmpeg" | "nginx" | "openssl" | "redis-server"): boolean =>
  skipUnless(
    locate(program),
    `No ${program} was found. On Debian: apt-get install ${program === "bwrap" ? "bubblewrap" : program}`,
  );

export const OPENGL_HINT =
  "No OpenGL was found. It takes the optional package koffi and, on Debian: apt-get install libegl1 libgl1 libopengl0 libgl1-mesa-dri";
