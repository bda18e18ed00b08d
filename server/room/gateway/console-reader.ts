// The supervisor's end of a room's standard output or error.
import type { Readable } from "node:stream";
import { ConsoleBudget } from "../console-budget.js";

/** Longer lines are passed on in pieces. */
const MAX_LINE_LENGTH = 8192;
/** The rest after reading output that is dropped. It keeps a flood from taking the gateway's time. */
const FLOOD_PAUSE_MS = 5;

/** Hands over each line. The room bounds its own console; this bounds what goes past that, such as a child's output. */
export function readConsole(stream: Readable, onLine: (line: string) => void): void {
  const budget = new ConsoleBudget(2);
  let unfinished = "";

  function pass(line: string): boolean {
    const admitted = budget.admit(line);
    if (admitted !== null) onLine(admitted.trimEnd());
    return admitted !== null;
  }

  stream.setEncoding("utf8");
  stream.on("data", (text: string) => {
    const lines = (unfinished + text).split("\n");
    unfinished = lines.pop() ?? "";
    for (; unfinished.length > MAX_LINE_LENGTH; unfinished = unfinished.slice(MAX_LINE_LENGTH)) {
      lines.push(unfinished.slice(0, MAX_LINE_LENGTH));
    }
    if (lines.every(pass)) return;
    stream.pause();
    setTimeout(() => stream.resume(), FLOOD_PAUSE_MS);
  });
  stream.on("end", () => unfinished && pass(unfinished));
  stream.on("error", () => {});
}
