// What processes cost, as Linux's /proc tells it.
import { readdirSync, readFileSync } from "node:fs";

const MS_PER_TICK = 10;

function read(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return ""; // It has just ended.
  }
}

/** The fields of `stat` that follow the process's name. */
const statOf = (pid: number): string[] => read(pid, "stat").split(") ").at(-1)?.split(" ") ?? [];

/** The given processes and all their descendants. */
export function processTree(roots: readonly number[]): number[] {
  const all = readdirSync("/proc").map(Number).filter(Number.isInteger);
  const parents = new Map(all.map((pid) => [pid, Number(statOf(pid)[1])]));
  const tree = new Set(roots);
  for (const parent of tree) for (const pid of all) if (parents.get(pid) === parent) tree.add(pid);
  return [...tree];
}

/** CPU time and proportional memory of the given processes and all their descendants. */
export function usageOf(roots: readonly number[]): { cpuMs: number; pssKb: number } {
  const total = { cpuMs: 0, pssKb: 0 };
  for (const pid of processTree(roots)) {
    const stat = statOf(pid);
    total.cpuMs += (Number(stat[11] ?? 0) + Number(stat[12] ?? 0)) * MS_PER_TICK;
    total.pssKb += Number(/^Pss:\s+(\d+)/m.exec(read(pid, "smaps_rollup"))?.[1] ?? 0);
  }
  return total;
}
