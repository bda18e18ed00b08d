// Runs a transform's command, and finds its result a place.
import type { Op } from "../../../protocol/raster/codes.js";
import { begin, Word } from "../../../protocol/raster/command.js";
import { dialect } from "../dialect.js";
import { runOpaque, setBoxes } from "../surface/blit.js";
import { ARGB } from "../surface/format.js";
import { SurfaceState } from "../surface/state.js";
import { command, execute, RESULT_BOX } from "../surface/store.js";
import { type Surface, stateOf, surfaceOf } from "../surface/surface.js";

const OWN_WORDS = 13;
const BYTE_MASKS = [0, 0xff, 0xff00, 0xff_0000, 0xff00_0000];

export const isEmpty = ({ width, height }: SurfaceState): boolean => width === 0 || height === 0;

/** Puts a transform's words in `command`, and gives their number. */
function build(operation: Op, source: SurfaceState, result: SurfaceState, words: readonly number[]): number {
  begin(command, operation, result.x, result.y, result.width, result.height);
  command[Word.sourceX] = source.x;
  command[Word.sourceY] = source.y;
  command[Word.sourceWidth] = source.width;
  command[Word.sourceHeight] = source.height;
  for (let index = 0; index < 4; index++) command[RESULT_BOX + index] = command[Word.x + index];
  for (let index = 0; index < words.length; index++) command[OWN_WORDS + index] = words[index];
  return OWN_WORDS + words.length;
}

/** Fills all of `result`, whatever its clip, from all of `source`. They must not share a store. */
export function run(operation: Op, source: SurfaceState, result: SurfaceState, words: readonly number[]): SurfaceState {
  if (isEmpty(source) || isEmpty(result)) return result;
  execute(command, build(operation, source, result, words), result.store, source.store, null);
  return result;
}

/** Scales to a new surface. An enlargement is postponed, since most are made only to be blitted once. */
export function scaled(
  call: string,
  operation: Op,
  source: SurfaceState,
  width: number,
  height: number,
  words: readonly number[],
): Surface {
  const result = resultFor(call, source, width, height);
  const grows = !isEmpty(source) && width * height > source.width * source.height;
  if (!grows || !result.store.postpone(command, build(operation, source, result, words), source.store)) {
    run(operation, source, result, words);
  }
  return surfaceOf(result);
}

/** A place for a result, with the source's format, palette, key and alpha. */
export function resultFor(call: string, source: SurfaceState, width: number, height: number): SurfaceState {
  return source.createAlike(call, width, height, !isEmpty(source));
}

/** Copies all of `source` to a `target` of its size, in that one's format. */
export function convertInto(target: SurfaceState, source: SurfaceState): SurfaceState {
  setBoxes(target, 0, 0, source.width, source.height, source, 0, 0);
  if (!isEmpty(source)) runOpaque(target, source, null);
  return target;
}

/** The colours of a surface as ARGB, without regard to its key or opacity. */
export function wideCopy(call: string, source: SurfaceState): SurfaceState {
  return convertInto(SurfaceState.create(call, source.width, source.height, ARGB, true), source);
}

/** The filters mix four bytes a pixel, each on its own, so every channel must be one of those bytes. */
export function isFilterable({ format }: SurfaceState): boolean {
  return format.bytes === 4 && format.masks.every((mask) => BYTE_MASKS.includes(mask));
}

/** Like `run`, for a filter: any other format goes by way of ARGB. */
export function runFilter(
  call: string,
  operation: Op,
  source: SurfaceState,
  result: SurfaceState,
  words: readonly number[],
): SurfaceState {
  if (isFilterable(source)) return run(operation, source, result, words);
  const wide = wideCopy(call, source);
  return convertInto(result, run(operation, wide, resultFor(call, wide, result.width, result.height), words));
}

/** Has `draw` make a result in the source's format: in a new surface, or in the destination that the game gave. */
export function deliver(
  call: string,
  source: SurfaceState,
  [width, height]: readonly [number, number],
  destination: Surface | null | undefined,
  draw: (result: SurfaceState) => SurfaceState,
): Surface {
  if (width < 0 || height < 0) throw new RangeError(`${call}: cannot scale to a negative size, ${width}x${height}`);
  if (destination === undefined || destination === null) return surfaceOf(draw(resultFor(call, source, width, height)));

  const target = stateOf(call, destination);
  target.checkDrawable(call);
  if (target.width !== width || target.height !== height) {
    throw new RangeError(`${call}: the destination is ${target.width}x${target.height}, not ${width}x${height}`);
  }
  if (target.format.bytes !== source.format.bytes && !dialect.transformsAnyDepth) {
    throw new RangeError(`${call}: the destination has ${target.format.bits} bits, not ${source.format.bits}`);
  }
  if (target.format === source.format && target.store !== source.store) draw(target);
  else convertInto(target, draw(resultFor(call, source, width, height)));
  return destination;
}
