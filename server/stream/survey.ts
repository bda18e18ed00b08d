// Guesses, from a few hundred pixels, how a box of them compresses best and to what size.
import type { Box } from "../../protocol/frame/box.js";
import { Filter } from "../../protocol/frame/format.js";

/** Pixels somewhere in a run of bytes. */
export interface PixelView {
  readonly bytes: Uint8Array;
  readonly address: number;
  readonly pitch: number;
  readonly bytesPerPixel: number;
}

export interface Survey {
  readonly filter: Filter;
  readonly bytes: number;
  /** Whether it is like a photograph and not flat art. */
  readonly shaded: boolean;
  /** The share of its pixels that the receiver lacks. */
  readonly changedShare: number;
}

const MAX_SAMPLES = 400;
/** What deflate spends on a pixel unlike its neighbours, and on a lone changed one, for each byte that it has. */
const COST_OF_NOVEL = 0.3;
export const COST_OF_CHANGED = 0.8;
/** In flat art, what a novel pixel costs besides, each time that such pixels are half as common. */
const COST_OF_RARITY = 0.5;
/** What a box costs by being there: its record, and breaking deflate's runs. */
const COST_OF_BOX = 16;
/** A picture is shaded if a larger share of its pixels is novel, or if most of those are a gentle step from the left. */
const SHADED_SHARE = 0.2;
const GENTLE_STEP = 8;
const FEW_COLOURS = 8;

export const addressOf = (view: PixelView, x: number, y: number): number =>
  view.address + y * view.pitch + x * view.bytesPerPixel;

/** A column for each sample. Steps of the golden ratio spread evenly and fall in with no pattern of the picture. */
export const spreadAcross = (sample: number, width: number): number =>
  Math.floor(((0.5 + sample * 0.618034) % 1) * width);

const samplesIn = ({ width, height }: Box): number => Math.min(MAX_SAMPLES, Math.ceil((width * height) / 8));

const rowOfSample = (sample: number, samples: number, height: number): number =>
  Math.floor(((sample + 0.5) / samples) * height);

/** The largest difference between the bytes of two pixels. */
function step(a: Uint8Array, at: number, b: Uint8Array, bt: number, count: number): number {
  let largest = 0;
  for (let byte = 0; byte < count; byte++) largest = Math.max(largest, Math.abs(a[at + byte] - b[bt + byte]));
  return largest;
}

/** Noise in a few colours, as of a cellular automaton or of dithering, has novel pixels everywhere and is still flat. */
export function hasFewColours(view: PixelView, box: Box): boolean {
  const samples = samplesIn(box);
  const { bytes, bytesPerPixel } = view;
  const seen: number[] = [];
  for (let sample = 0; sample < samples && seen.length <= FEW_COLOURS; sample++) {
    const at = addressOf(
      view,
      box.x + spreadAcross(sample, box.width),
      box.y + rowOfSample(sample, samples, box.height),
    );
    if (seen.every((other) => step(bytes, at, bytes, other, bytesPerPixel) > 0)) seen.push(at);
  }
  return seen.length <= Math.min(FEW_COLOURS, samples / FEW_COLOURS);
}

/** Surveys a box of `view`. `before`, if given, is what the receiver holds there now. */
export function survey(view: PixelView, box: Box, before?: PixelView): Survey {
  const { bytes, pitch, bytesPerPixel } = view;
  const area = box.width * box.height;
  const samples = samplesIn(box);
  let novel = 0;
  let gentle = 0;
  let changed = 0;
  for (let sample = 0; sample < samples; sample++) {
    const x = spreadAcross(sample, box.width);
    const y = rowOfSample(sample, samples, box.height);
    const at = addressOf(view, box.x + x, box.y + y);
    const fromLeft = x > 0 ? step(bytes, at, bytes, at - bytesPerPixel, bytesPerPixel) : 255;
    if (fromLeft > 0 && (y === 0 || step(bytes, at, bytes, at - pitch, bytesPerPixel) > 0)) {
      novel++;
      if (fromLeft <= GENTLE_STEP) gentle++;
    }
    if (!before || step(bytes, at, before.bytes, addressOf(before, box.x + x, box.y + y), bytesPerPixel)) changed++;
  }
  const scale = (area * bytesPerPixel) / samples;
  const hasChannelBytes = bytesPerPixel > 2;
  const shaded =
    (novel > SHADED_SHARE * samples || (hasChannelBytes && gentle > novel / 2)) && !hasFewColours(view, box);
  const changedShare = changed / samples;
  if (changed * COST_OF_CHANGED < novel * COST_OF_NOVEL) {
    return { filter: Filter.changes, bytes: changed * COST_OF_CHANGED * scale, shaded, changedShare };
  }
  const filter = shaded && hasChannelBytes ? Filter.planes : Filter.rows;
  const costOfPlace = shaded || novel === 0 ? 0 : (COST_OF_RARITY * Math.log2(samples / novel)) / bytesPerPixel;
  return { filter, bytes: novel * (COST_OF_NOVEL + costOfPlace) * scale, shaded, changedShare };
}

/** The guessed size of several boxes together. */
export function costOf(view: PixelView, boxes: readonly Box[], before?: PixelView): number {
  return boxes.reduce((sum, box) => sum + COST_OF_BOX + survey(view, box, before).bytes, 0);
}

/** Copies a box's rows, with no padding between them, to `output`. */
export function copyRows(view: PixelView, box: Box, output: Uint8Array): Uint8Array {
  const rowBytes = box.width * view.bytesPerPixel;
  for (let y = 0; y < box.height; y++) {
    const from = addressOf(view, box.x, box.y + y);
    output.set(view.bytes.subarray(from, from + rowBytes), y * rowBytes);
  }
  return output;
}
