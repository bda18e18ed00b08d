// Runs of single pixels. In a batch a run is pairs of words: a place, and a mapped value.
import { NO_BITMAP } from "../../../protocol/frame/format.js";
import { Format, Op, Pen, Variant } from "../../../protocol/raster/codes.js";
import { begin, fillCommand, MAX_SIDE, variantBits } from "../../../protocol/raster/command.js";
import type { Entry } from "./entries.js";
import type { PlanBuilder } from "./plan-builder.js";

const MAX_RUN = 1 << 16;
export const MAX_RUN_WORDS = 2 * MAX_RUN;
/** Takes the place of a plot that cannot reach the published picture. It also keeps its column and row. */
export const DEAD = 1 << 30;
/** Pixels in one command. Commands of one length can be predicted from those of the frame before. */
const PER_COMMAND = 256;
const FIRST_PAIR = 9;

export const placeOf = (x: number, y: number): number => y * MAX_SIDE + x;
export const columnOf = (place: number): number => place & (MAX_SIDE - 1);
export const rowOf = (place: number): number => ((place & ~DEAD) / MAX_SIDE) | 0;

/** Each plot's place and then its turn, so that sorting leaves the last plot of a pixel last. */
const keys = new Float64Array(MAX_RUN);
const command = new Int32Array(FIRST_PAIR + 2 * PER_COMMAND);

/** Adds the live plots of a run to the plan, and says whether there was room. In reading order the steps are short. */
export function addPlots(builder: PlanBuilder, bitmap: number, run: Entry, words: Int32Array): boolean {
  let count = 0;
  for (let turn = 0; 2 * turn < run.length; turn++) {
    const place = words[run.at + 2 * turn];
    if (place < DEAD) keys[count++] = place * MAX_RUN + turn;
  }
  if (count > 1) keys.subarray(0, count).sort();

  const { width, height } = run.target.pixels;
  for (let first = 0; first < count; first += PER_COMMAND) {
    const end = Math.min(first + PER_COMMAND, count);
    let length = FIRST_PAIR;
    let lastIndex = 0;
    let lastValue = 0;
    let place = 0;
    for (let at = first; at < end; at++) {
      place = Math.floor(keys[at] / MAX_RUN);
      const index = rowOf(place) * width + columnOf(place);
      const value = words[run.at + 2 * (keys[at] - place * MAX_RUN) + 1];
      command[length++] = index - lastIndex;
      command[length++] = value ^ lastValue;
      lastIndex = index;
      lastValue = value;
    }
    if (end - first === 1) {
      length = fillCommand(command, columnOf(place), rowOf(place), 1, 1, lastValue);
    } else {
      begin(command, Op.smoothLines, 0, 0, width, height);
      command[5] = width;
      command[6] = Format.xrgb;
      command[7] = Pen.solid | variantBits(Variant.plots);
    }
    if (!builder.addWords(bitmap, NO_BITMAP, command, length)) return false;
  }
  return true;
}
