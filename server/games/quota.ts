// Holds what a game writes through node:fs to its quota. blitcast_host/quota.py does the same for Python's files.
//
// No system lets a plain user put a quota on a folder, so the writing functions ask first. It keeps honest games in
// bounds with an error that they can catch; against the others, the sandbox measures from outside.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { constants } from "node:os";
import { basename, dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { BLOCK_BYTES, chargeFor, type Quota } from "./home.js";

/** The folders are measured again after this part of the quota, since others write there too. */
const CREDIT_SHARE = 1 / 16;

type Call = (this: unknown, ...args: unknown[]) => unknown;
/** Throws if a call with these arguments would pass the quota. */
type Check = (...args: unknown[]) => void;

function costOf(folder: string): number {
  try {
    return fs.readdirSync(folder).reduce((sum, name) => {
      const stats = fs.lstatSync(join(folder, name), { throwIfNoEntry: false });
      return sum + (stats?.isDirectory() ? BLOCK_BYTES + costOf(join(folder, name)) : chargeFor(stats?.size ?? 0));
    }, 0);
  } catch {
    return 0;
  }
}

function pathOf(file: unknown): string | undefined {
  if (file instanceof URL) return fileURLToPath(file);
  return typeof file === "string" || file instanceof Buffer ? String(file) : undefined;
}

function lengthOf(data: unknown, options?: unknown): number {
  if (Array.isArray(data)) return data.reduce((sum: number, part) => sum + lengthOf(part), 0);
  if (typeof data !== "string") return ArrayBuffer.isView(data) ? data.byteLength : 0;
  const encoding = (options as { encoding?: unknown } | undefined)?.encoding ?? options;
  return Buffer.byteLength(data, typeof encoding === "string" && Buffer.isEncoding(encoding) ? encoding : "utf8");
}

/** Gives what `read` gives, or nothing if it throws: a bad argument is for the real function to complain of. */
function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

class Ledger {
  readonly #quota: Quota;
  /** The open files that count. */
  readonly #descriptors = new Set<unknown>();
  #credit = 0;

  constructor(quota: Quota) {
    this.#quota = quota;
  }

  /** Notes whether a descriptor, which may have been another file's before, counts. */
  opened(descriptor: unknown, file: unknown): void {
    if (this.#counts(file)) this.#descriptors.add(descriptor);
    else this.#descriptors.delete(descriptor);
  }

  /** Throws unless a file, by path or descriptor, may go from its present size to the one that `resize` gives. */
  allow(file: unknown, resize: (size: number) => number): void {
    if (!this.#counts(file)) return;
    const size = attempt(() => (typeof file === "number" ? fs.fstatSync(file) : fs.statSync(file as string)).size);
    const growth = chargeFor(resize(size ?? 0)) - (size === undefined ? 0 : chargeFor(size));
    if (growth <= 0) return;
    if (growth > this.#credit) {
      const { bytes, counted } = this.#quota;
      const left = counted.reduce((rest, folder) => rest - costOf(folder), bytes);
      if (growth > left) {
        const error = new Error("EDQUOT: disk quota exceeded, write");
        throw Object.assign(error, { code: "EDQUOT", errno: -constants.errno.EDQUOT, syscall: "write" });
      }
      this.#credit = Math.min(left, growth + bytes * CREDIT_SHARE);
    }
    this.#credit -= growth;
  }

  #counts(file: unknown): boolean {
    const path = attempt(() => pathOf(file));
    if (path === undefined) return this.#descriptors.has(file);
    const real = attempt(() => join(fs.realpathSync.native(dirname(path)), basename(path)));
    return this.#quota.guarded.some((folder) => real?.startsWith(folder + sep));
  }
}

function replace(owner: object, name: string, wrap: (original: Call) => Call): void {
  const functions = owner as Record<string, Call>;
  // `util.promisify` finds the names of a function's results among its properties.
  const { prototype: _, ...properties } = Object.getOwnPropertyDescriptors(functions[name]);
  functions[name] = Object.defineProperties(wrap(functions[name]), properties);
}

/** Has the three forms of a function check first, and fail each in its own way. */
function guard(name: string, check: Check): void {
  replace(fs, `${name}Sync`, (original) => (...args) => {
    check(...args);
    return original(...args);
  });
  replace(fs, name, (original) => (...args) => {
    try {
      check(...args);
    } catch (error) {
      return process.nextTick(args.at(-1) as Call, error);
    }
    return original(...args);
  });
  if (name in fs.promises) guardPromised(fs.promises, name, check);
}

function guardPromised(owner: object, name: string, check: Check): void {
  replace(owner, name, (original) => async (...args) => {
    check(...args);
    return original.apply(owner, args);
  });
}

/** Makes writes that would pass the quota fail with EDQUOT. A file that is replaced whole is then left as it was. */
export function enforceQuota(quota: Quota): void {
  const ledger = new Ledger(quota);
  const append: Check = (file, data, options) => ledger.allow(file, (size) => size + lengthOf(data, options));
  const checks: Record<string, Check> = {
    appendFile: append,
    writev: append,
    write(file, data, offset, length) {
      const part = typeof data !== "string" && typeof offset === "number" && typeof length === "number";
      ledger.allow(file, (size) => size + (part ? length : lengthOf(data, length)));
    },
    writeFile(file, data, options) {
      const adds = typeof file === "number" || String((options as { flag?: unknown } | undefined)?.flag).includes("a");
      ledger.allow(file, (size) => (adds ? size : 0) + lengthOf(data, options));
    },
    copyFile: (from, to) => ledger.allow(to, () => attempt(() => fs.statSync(from as string).size) ?? 0),
    open: (file, flags) => /^[wa]/.test(String(flags)) && ledger.allow(file, (size) => size),
  };

  replace(fs, "openSync", (open) => (file, ...rest) => {
    const descriptor = open(file, ...rest);
    ledger.opened(descriptor, file);
    return descriptor;
  });
  replace(fs, "open", (open) => (file, ...rest) => {
    const done = rest.pop() as Call;
    open(file, ...rest, (error: unknown, descriptor: unknown) => {
      if (!error) ledger.opened(descriptor, file);
      done(error, descriptor);
    });
  });
  replace(fs.promises, "open", (open) => async (file, ...rest) => {
    const handle = (await open(file, ...rest)) as fs.promises.FileHandle;
    ledger.opened(handle.fd, file);
    for (const name of Object.keys(checks).filter((method) => method in handle)) {
      guardPromised(handle, name, (...args) => checks[name](handle.fd, ...args));
    }
    return handle;
  });
  for (const [name, check] of Object.entries(checks)) guard(name, check);
  syncBuiltinESMExports();
}
