// Games save what lies under a sprite or a menu, and put it back in a later frame. Viewers can copy that from their own
// screen, which tells them nothing new. But halfway through a frame their screen is only probably right, and nothing checks
// an off-screen copy. So it is a guess, which stands until a frame that made or read it needs a correction.
import { wholeOf } from "../../../protocol/frame/box.js";
import { sourceUse } from "../../../protocol/raster/operations.js";
import type { Batch, Entry, Trace } from "./entries.js";

/** Whether an entry copies a part of the screen to another surface. */
export function savesScreen(entry: Entry, { words }: Batch, screen: Trace): boolean {
  return (
    entry.source?.trace === screen &&
    entry.target !== screen &&
    entry.overwrites &&
    sourceUse(words[entry.at]) === "aligned"
  );
}

export class Guesses {
  /** Those that the latest frame made or read. */
  readonly #inUse: Trace[] = [];

  note(trace: Trace): void {
    trace.isGuess = true;
    if (this.#inUse.at(-1) !== trace) this.#inUse.push(trace);
  }

  /** Hears whether the latest frame needed a correction, before the next is planned. */
  judge(wasWrong: boolean): void {
    for (let trace = this.#inUse.pop(); trace; trace = this.#inUse.pop()) {
      if (!wasWrong) continue;
      trace.copy?.coverage.remove(wholeOf(trace.pixels));
      trace.isGuess = false;
    }
  }
}
