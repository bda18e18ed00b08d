// Measures a sandboxed room from outside, with all its children, where the game has no say.
//
// Cgroups and file-system quotas would be exact, but take rights that a server seldom has. So the kernel bounds what
// it can for one process, and this looks at the sum several times a second.
import { readdirSync, readFileSync } from "node:fs";
import { readdir, readFile, stat, statfs } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import type { Loan } from "../saves/saves.js";
import { measure, trim } from "../saves/tree.js";

/** Processes and threads together. A room has about 15, and each ffmpeg up to 50. */
export const MAX_TASKS = 256;
export type Excess = "memory" | "tasks" | "disk";

const LOOK_EVERY_MS = 200;
/** Saves are measured when the disk has lost this much, and otherwise at every so many looks. */
const DISK_STEP_BYTES = 2 ** 20;
const LOOKS_PER_MEASURE = 10;
/** The game's own writes fail at its quota. Native code hears of it only at one file of that size, so it gets slack. */
const DISK_SLACK = 2;
/** File times come from a clock that lags by a tick. */
const CLOCK_SLACK_MS = 20;
const TICKS_PER_SECOND = 100;

function read(path: string): string {
  try {
    return readFileSync(path, "latin1");
  } catch {
    return ""; // It has just ended.
  }
}

function idsIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => /^\d+$/.test(name));
  } catch {
    return [];
  }
}

const numberAfter = (label: string, text: string): number =>
  Number(new RegExp(`^${label}:\\s+(\\d+)`, "m").exec(text)?.[1] ?? 0);

function describe(process: string) {
  // A process's name may hold anything, so fields count from the last bracket.
  const line = read(`${process}/stat`);
  const fields = line.slice(line.lastIndexOf(")") + 2).split(" ");
  const tasks = Number(fields[17] ?? 0);
  // Once a first thread has exited, only the others show the process's memory and files.
  const folder = fields[0] === "Z" && tasks > 1 ? `${process}/task/${idsIn(`${process}/task`)[1]}` : process;
  const ticks = fields.slice(11, 15).reduce((sum, field) => sum + Number(field), 0);
  return { folder, tasks, ticks, residentBytes: numberAfter("VmRSS", read(`${folder}/status`)) * 1024 };
}
type Described = ReturnType<typeof describe>;

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** Unlike resident memory, this counts what forked children share only once. It costs far more to find. */
async function proportionalBytes({ folder, residentBytes }: Described): Promise<number> {
  const rollup = await readFile(`${folder}/smaps_rollup`, "latin1").catch(({ code }) =>
    code === "EACCES" ? null : "",
  );
  return rollup === null ? residentBytes : (numberAfter("Pss", rollup) + numberAfter("SwapPss", rollup)) * 1024;
}

export class Warden {
  /** As of the last look. */
  usage = { cpuSeconds: 0, memoryBytes: 0 };
  readonly #proc: string;
  readonly #folders: readonly string[];
  readonly #allowedBytes: number;
  readonly #ceilingBytes: number;
  readonly #since = Date.now() - CLOCK_SLACK_MS;
  readonly #finished = new AbortController();

  /** For the room whose first process is `init`. What it finds in its saves is never held against it. */
  static async of(init: number, loan: Loan): Promise<Warden> {
    const { bytes } = await measure([loan.home, loan.game]);
    return new Warden(init, loan, Number.isFinite(bytes) ? bytes : 0);
  }

  private constructor(init: number, loan: Loan, foundBytes: number) {
    // The room's own /proc lists its processes and no others.
    this.#proc = `/proc/${init}/root/proc`;
    this.#folders = [loan.home, loan.game];
    this.#allowedBytes = Math.max(loan.bytes, foundBytes);
    this.#ceilingBytes = Math.max(loan.bytes * DISK_SLACK + DISK_STEP_BYTES, foundBytes);
  }

  /** Looks until `finish`. Memory and disk have a loop each, so that a slow disk does not hide a growing room. */
  watch(memoryBytes: number, onExcess: (excess: Excess) => void): void {
    let processes: Described[] = [];
    this.#repeat(async () => {
      processes = this.#processes();
      const resident = sumOf(processes.map((it) => it.residentBytes));
      const cpuSeconds = sumOf(processes.map((it) => it.ticks)) / TICKS_PER_SECOND;
      this.usage = { cpuSeconds: Math.max(cpuSeconds, this.usage.cpuSeconds), memoryBytes: resident };
      // The kernel refuses them itself, except to root.
      if (sumOf(processes.map((it) => it.tasks)) > MAX_TASKS) return onExcess("tasks");
      if (resident <= memoryBytes) return;
      if (sumOf(await Promise.all(processes.map(proportionalBytes))) > memoryBytes) onExcess("memory");
    });

    let [looks, mostFree] = [0, Number.POSITIVE_INFINITY];
    this.#repeat(async () => {
      const { bavail, bsize } = await statfs(this.#folders[0]).catch(() => ({ bavail: 0, bsize: 0 }));
      mostFree = Math.max(mostFree, bavail * bsize);
      if (mostFree - bavail * bsize < DISK_STEP_BYTES && ++looks % LOOKS_PER_MEASURE !== 0) return;
      mostFree = bavail * bsize;
      const { bytes } = await measure(this.#folders, this.#ceilingBytes);
      if (bytes + (await this.#namelessBytes(processes)) > this.#ceilingBytes) onExcess("disk");
    });
  }

  /** Stops looking. If the saves have passed their ceiling, this room's largest files go until the rest fits. */
  async finish(): Promise<void> {
    this.#finished.abort();
    const { bytes } = await measure(this.#folders, this.#ceilingBytes);
    if (bytes > this.#ceilingBytes) await trim(this.#folders, this.#allowedBytes, this.#since);
  }

  /** Whether the room can be seen into, without which nothing here would hold. */
  get sees(): boolean {
    return this.#processes().some((it) => it.residentBytes > 0);
  }

  async #repeat(look: () => Promise<void>): Promise<void> {
    while (!this.#finished.signal.aborted) {
      // A look fails when the room ends in the middle of it.
      await look().catch(() => {});
      await sleep(LOOK_EVERY_MS, undefined, { ref: false });
    }
  }

  #processes(): Described[] {
    const ids = idsIn(this.#proc);
    // One more than the limit is enough to know.
    return ids.slice(0, MAX_TASKS + 1).map((id) => describe(`${this.#proc}/${id}`));
  }

  /** Files that were removed while open are in no folder, and still take up the disk. */
  async #namelessBytes(processes: readonly Described[]): Promise<number> {
    const scratch = (await stat(`${this.#proc}/1/root/tmp`)).dev;
    const sizes = new Map<string, number>();
    for (const { folder } of processes) {
      const descriptors = await readdir(`${folder}/fd`).catch(() => []);
      const files = await Promise.all(descriptors.map((fd) => stat(`${folder}/fd/${fd}`).catch(() => undefined)));
      for (const file of files) {
        if (file?.isFile() && file.nlink === 0 && file.dev !== scratch) sizes.set(`${file.dev} ${file.ino}`, file.size);
      }
    }
    return sumOf([...sizes.values()]);
  }
}
