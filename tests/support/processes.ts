// Looks at processes through /proc, so only on Linux.
import { readdirSync, readFileSync } from "node:fs";

function statOf(pid: number): { state: string; parent: number } | undefined {
  try {
    const [state, parent] = readFileSync(`/proc/${pid}/stat`, "utf8")
      .replace(/^.*\) /s, "")
      .split(" ");
    return { state, parent: Number(parent) };
  } catch {
    return undefined;
  }
}

/** A process that has exited and only waits to be reaped does not run. */
export function isRunning(pid: number): boolean {
  return (statOf(pid)?.state ?? "Z") !== "Z";
}

/** The children of a process, their children, and so on. */
export function descendantsOf(pid: number): number[] {
  const all = readdirSync("/proc").map(Number).filter(Number.isInteger);
  const parents = new Map(all.map((other) => [other, statOf(other)?.parent]));
  const below = (root: number): number[] =>
    all.filter((other) => parents.get(other) === root).flatMap((child) => [child, ...below(child)]);
  return below(pid);
}
