// Looks at processes through /proc, so only on Linux.
import { readFileSync } from "node:fs";
import { processTree } from "../../bench/support/usage.js";

/** A process that has exited and only waits to be reaped does not run. */
export function isRunning(pid: number): boolean {
  try {
    return !/^State:\s+Z/m.test(readFileSync(`/proc/${pid}/status`, "utf8"));
  } catch {
    return false;
  }
}

/** The children of a process, their children, and so on. */
export function descendantsOf(pid: number): number[] {
  return processTree([pid]).slice(1);
}
