// Runs the calls that Python has queued. They come checked and clipped, as words: the call, then its arguments.
import { drawBox, readMode } from "../../pygame/surface/blit.js";
import { fillBox } from "../../pygame/surface/fill.js";
import type { SurfaceState } from "../../pygame/surface/state.js";
import { type Surface, stateForBoxes } from "../../pygame/surface/surface.js";
import { objectOf, release } from "./handles.js";
import { drawQueuedShape } from "./queued-shapes.js";

/** The numbers of `_queue.py`. */
const Call = { release: 0, blit: 1, fill: 2, plot: 3, shape: 4, clip: 5, alpha: 6 } as const;
/** The words that each takes up. */
const LENGTHS = [2, 10, 9, 6, 10, 6, 4];

const stateAt = (handle: number): SurfaceState => stateForBoxes("Surface", objectOf(handle));

/** Two words hold a colour: its value, and whether that is mapped already. */
function mappedValue(target: SurfaceState, words: Int32Array, at: number): number {
  return words[at + 1] ? words[at] & target.format.valueMask : target.map(words[at]);
}

function run(words: Int32Array, at: number): void {
  const call = words[at];
  if (call === Call.release) {
    release(words[at + 1]);
    return;
  }
  const target = stateAt(words[at + 1]);
  const x = words[at + 2];
  const y = words[at + 3];
  if (call === Call.blit) {
    target.checkDrawable("Surface.blit");
    const mode = words[at + 9] && readMode("Surface.blit", words[at + 9]);
    drawBox(target, x, y, words[at + 4], words[at + 5], stateAt(words[at + 6]), words[at + 7], words[at + 8], mode);
  } else if (call === Call.fill) {
    target.checkDrawable("Surface.fill");
    const mode = words[at + 8] && readMode("Surface.fill", words[at + 8]);
    fillBox(target, x, y, words[at + 4], words[at + 5], mappedValue(target, words, at + 6), mode);
  } else if (call === Call.clip) {
    (objectOf(words[at + 1]) as Surface).set_clip(x, y, words[at + 4], words[at + 5]);
  } else if (call === Call.alpha) {
    (objectOf(words[at + 1]) as Surface).set_alpha(words[at + 2] < 0 ? null : words[at + 2], words[at + 3]);
  } else if (call === Call.shape) {
    drawQueuedShape(target, mappedValue(target, words, at + 8), words, at + 2);
  } else {
    target.checkDrawable("Surface.set_at");
    target.store.set(target.x + x, target.y + y, mappedValue(target, words, at + 4));
  }
}

/** Runs them all, even if one fails, and then throws the first error. */
export function runQueue(words: Int32Array, length: number): void {
  let failure: unknown;
  for (let at = 0; at < length; at += LENGTHS[words[at]]) {
    try {
      run(words, at);
    } catch (error) {
      failure ??= error;
    }
  }
  if (failure) throw failure;
}
