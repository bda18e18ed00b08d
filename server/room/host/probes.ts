// How the watchdog looks into a game that has stopped calling pygame, for each language.
import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { basename } from "node:path";
import { withoutOwnFrames } from "../../games/javascript/trace.js";
import type { Language } from "../../games/loader.js";

export interface Probe {
  /** Whether the game waits for something outside pygame, which is no hang. */
  isWaiting(): boolean;
  /** Where the game is right now. It may never settle. */
  stack(): Promise<string>;
}

/** The inspector can interrupt a loop that never yields. */
async function javascriptStack(): Promise<string> {
  const session = new (await import("node:inspector/promises")).Session();
  session.connectToMainThread();
  const { result } = await session.post("Runtime.evaluate", { expression: "new Error().stack" });
  // The first two lines are the error's own name and place.
  return withoutOwnFrames(String(result.value).split("\n").slice(2).join("\n"), "startup");
}

let takeTrace: ((trace: string) => void) | undefined;

/** A Python game's answer to the signal that asks where it is. */
export function located(trace: string): void {
  takeTrace?.(trace);
}

function pythonStack(): Promise<string> {
  return new Promise((resolve) => {
    takeTrace = resolve;
    process.kill(process.pid, "SIGUSR2");
  });
}

/** Python waits in many ways: on a lock, a thread, a socket, a child. The kernel knows of them all. */
function otherThreadsSleep(): boolean {
  try {
    const own = basename(readlinkSync("/proc/thread-self"));
    const runs = (id: string): boolean => /\) R [^)]*$/.test(readFileSync(`/proc/self/task/${id}/stat`, "latin1"));
    return !readdirSync("/proc/self/task").some((id) => id !== own && runs(id));
  } catch {
    return false;
  }
}

export const PROBES: Readonly<Record<Language, Probe>> = {
  // A game that awaits shows life by itself, from the event loop.
  javascript: { isWaiting: () => false, stack: javascriptStack },
  python: { isWaiting: otherThreadsSleep, stack: pythonStack },
};
