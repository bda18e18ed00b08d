// Reads and removes trees that a game made, and may still be changing. In the sandbox that game may be hostile: it can
// plant links, swap a folder for one at any moment, lock folders and use names that are not text.
import { execFile } from "node:child_process";
import { constants, type Stats } from "node:fs";
import { type FileHandle, lstat, open, readdir, readlink, rm, rmdir, unlink } from "node:fs/promises";
import { sep } from "node:path";
import { promisify } from "node:util";
import { chargeFor } from "../games/home.js";

export interface Entry {
  readonly folder: Buffer;
  readonly name: Buffer;
  /** Null for what cannot be looked into, and so may hide anything. */
  readonly stats: Stats | null;
}

const SEPARATOR = Buffer.from(sep);
const isGone = (error: unknown): boolean => /^(ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? "");

export const pathOf = ({ folder, name }: Pick<Entry, "folder" | "name">): Buffer =>
  Buffer.concat([folder, SEPARATOR, name]);

/** What an entry counts against a quota. */
export const costOf = ({ stats }: Entry): number =>
  stats ? chargeFor(stats.isFile() ? stats.size : 0) : Number.POSITIVE_INFINITY;

async function* entriesIn(folder: Buffer): AsyncGenerator<Entry> {
  for (const name of await readdir(folder, "buffer")) {
    const path = pathOf({ folder, name });
    try {
      const stats = await lstat(path);
      yield { folder, name, stats };
      if (stats.isDirectory()) yield* entriesIn(path);
    } catch (error) {
      if (!isGone(error)) yield { folder, name, stats: null };
    }
  }
}

/** All that is below some folders, which need not exist. Links are not followed. */
export async function* entriesBelow(roots: readonly string[]): AsyncGenerator<Entry> {
  for (const root of roots) {
    try {
      yield* entriesIn(Buffer.from(root));
    } catch (error) {
      if (!isGone(error)) yield { folder: Buffer.from(root), name: Buffer.from("."), stats: null };
    }
  }
}

/** The cost of all below some folders, and whether that is more than empty folders. It stops counting past `enough`. */
export async function measure(roots: readonly string[], enough = Number.POSITIVE_INFINITY) {
  const found = { bytes: 0, hasFiles: false };
  for await (const entry of entriesBelow(roots)) {
    found.bytes += costOf(entry);
    found.hasFiles ||= !entry.stats?.isDirectory();
    if (found.bytes > enough) break;
  }
  return found;
}

/** Opens a real path for reading. Gives nothing if it is gone, or if a link has come to be on the way. */
export async function openExactly(path: Buffer): Promise<FileHandle | undefined> {
  const flags = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;
  const file = await open(path, flags).catch(() => undefined);
  // Only the kernel's own word on an open file cannot be raced. Other systems have no sandbox.
  if (!file || process.platform !== "linux") return file;
  if ((await readlink(`/proc/self/fd/${file.fd}`, "buffer")).equals(path)) return file;
  await file.close();
  return undefined;
}

/** In a user namespace of its own, `rm` passes locked folders. It knows no depth limit, and follows no link. */
const forceOut = (...args: string[]): Promise<unknown> =>
  promisify(execFile)("unshare", ["--map-root-user", ...args], { windowsHide: true });

/** Removes a tree that no game is using. */
export async function erase(path: string): Promise<void> {
  await rm(path, { recursive: true, force: true }).catch((error) =>
    forceOut("rm", "-rf", "--", path).catch(() => Promise.reject(error)),
  );
}

/** Removes what has changed since a time, the largest first, until the folders cost at most `bytes`. For Linux. */
export async function trim(roots: readonly string[], bytes: number, sinceMs: number): Promise<void> {
  const entries: Entry[] = [];
  for await (const entry of entriesBelow(roots)) entries.push(entry);
  let excess = entries.reduce((sum, entry) => sum + (entry.stats ? costOf(entry) : 0), -bytes);
  // Reversed, so that a folder comes after all that it holds.
  const changed = entries.reverse().filter(({ stats }) => !stats || stats.ctimeMs >= sinceMs);
  for (const entry of changed.sort((a, b) => costOf(b) - costOf(a) || 0)) {
    if (entry.stats && excess <= 0) break;
    const folder = await openExactly(entry.folder);
    if (!folder) continue;
    const anchor = `/proc/${process.pid}/fd/${folder.fd}`;
    const path = pathOf({ folder: Buffer.from(anchor), name: entry.name });
    const removal = entry.stats
      ? (entry.stats.isDirectory() ? rmdir : unlink)(path)
      : forceOut("find", `${anchor}/`, "-mindepth", "1", "-newerct", `@${sinceMs / 1000}`, "-delete");
    const removed = await removal.then(
      () => true,
      () => false,
    );
    if (removed && entry.stats) excess -= costOf(entry);
    await folder.close();
  }
}
