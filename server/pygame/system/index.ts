// The machine that the game runs on, which is the server and not the player's.
import { mkdirSync, readFileSync } from "node:fs";
import { homedir, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { wrongKind } from "../arguments.js";
import { PygameError } from "../error.js";

/** Each instruction set, with Linux's name for it. */
const INSTRUCTION_SETS = {
  ...{ RDTSC: "tsc", ALTIVEC: "altivec", MMX: "mmx", SSE: "sse", SSE2: "sse2", SSE3: "pni", SSE41: "sse4_1" },
  ...{ SSE42: "sse4_2", AVX: "avx", AVX2: "avx2", AVX512F: "avx512f", NEON: "asimd", ARMSIMD: "edsp", LSX: "lsx" },
  LASX: "lasx",
};

/** A folder for saves, made if need be, under XDG_DATA_HOME or `~/.local/share`. The path ends in a slash. */
export function get_pref_path(org: string, app: string): string {
  const call = "system.get_pref_path";
  for (const name of [org, app]) if (typeof name !== "string") throw wrongKind(call, "a string", name);
  const path = resolve(join(process.env.XDG_DATA_HOME || join(homedir(), ".local/share"), org, app));
  try {
    mkdirSync(path, { recursive: true });
  } catch (cause) {
    throw new PygameError(`${call}: cannot make ${path}: ${(cause as Error).message}`, { cause });
  }
  return `${path}/`;
}

/** The languages that the game's environment names in LANGUAGE, LC_ALL and LANG, the most wanted first. */
export function get_pref_locales(): Array<{ language: string; country: string | null }> {
  const { LANGUAGE = "", LC_ALL, LANG = "" } = process.env;
  const names = [...LANGUAGE.split(":"), LC_ALL || LANG].flatMap(
    (name) => /^[a-z]{2,3}(_[A-Z]{2})?(?=$|[.@])/.exec(name)?.[0] ?? [],
  );
  return [...new Set(names)]
    .map((name) => name.split("_"))
    .map(([language, country = null]) => ({ language, country }));
}

/** The server's memory, in MiB. A room may have a lower limit. */
export function get_total_ram(): number {
  return Math.floor(totalmem() / 2 ** 20);
}

/** Null, for unknown: the player's battery is out of the server's sight. */
export function get_power_state(): null {
  return null;
}

function processorFlags(): string[] {
  try {
    return /^(?:flags|features)\s*:(.*)/im.exec(readFileSync("/proc/cpuinfo", "utf8"))?.[1].split(" ") ?? [];
  } catch {
    // Other systems have no such file. Node itself needs these.
    return process.arch === "arm64" ? ["asimd"] : process.arch === "x64" ? ["tsc", "mmx", "sse", "sse2"] : [];
  }
}

/** Whether the server's processor has each instruction set, by names such as "AVX2". */
export function get_cpu_instruction_sets(): Record<string, boolean> {
  const flags = processorFlags();
  return Object.fromEntries(Object.entries(INSTRUCTION_SETS).map(([name, flag]) => [name, flags.includes(flag)]));
}
