import { processTree, usageOf } from "./usage.js";

/** What one process costs without its descendants. */
export function ownUsageOf(pid: number): ReturnType<typeof usageOf> {
  const [descendants, all] = [usageOf(processTree([pid]).slice(1)), usageOf([pid])];
  return { cpuMs: all.cpuMs - descendants.cpuMs, pssKb: all.pssKb - descendants.pssKb };
}
