// The ways in which a large box of pixels can be laid out for deflate.
import { constants } from "node:zlib";
import type { Box } from "../../../protocol/frame/box.js";
import { Filter } from "../../../protocol/frame/format.js";
import {
  GREEN,
  GUESS_BITS,
  Guess,
  guess,
  LESS_GREEN,
  layoutOf,
  type Prediction,
} from "../../../protocol/frame/prediction.js";
import type { RecordWriter } from "../record-writer.js";
import { addressOf, type PixelView } from "../survey.js";

export interface Coding {
  /** How deflate should go about the result. */
  readonly strategy: number;
  /** Whether pixels that repeat give bytes that repeat. Among errors, deflate's deepest search takes far too long. */
  readonly isLiteral: boolean;
  /** Writes a pixels record, or says that this coding cannot hold these pixels. */
  write(writer: RecordWriter, id: number, view: PixelView, box: Box): boolean;
}

/** The pixels that each channel's guesses are tried on. */
const SAMPLES = 1500;
const GUESSES = [Guess.median, Guess.slope, Guess.mean, Guess.left, Guess.above];
/** Roughly the bits that each error costs. */
const BITS = Float32Array.from({ length: 256 }, (_, error) => Math.log2(1 + 2 * Math.min(error, 256 - error)));

function cheapestMode(
  errorsOf: (kind: number) => Uint8Array,
  kinds: readonly number[],
  green: Uint8Array | null,
): number {
  let [best, fewestBits] = [0, Number.POSITIVE_INFINITY];
  for (const kind of kinds) {
    const errors = errorsOf(kind);
    for (const flag of green ? [0, LESS_GREEN] : [0]) {
      let bits = 0;
      for (let at = 0; at < errors.length; at++) bits += BITS[(errors[at] - (flag && green ? green[at] : 0)) & 255];
      if (bits < fewestBits) [best, fewestBits] = [kind | flag, bits];
    }
  }
  return best;
}

function sampleErrors(view: PixelView, box: Box, channel: number, kind: number): Uint8Array {
  const { bytes, pitch, bytesPerPixel } = view;
  const errors = new Uint8Array(box.width > 1 && box.height > 1 ? SAMPLES : 0);
  for (let sample = 0; sample < errors.length; sample++) {
    const x = 1 + Math.floor(((sample * 0.618034) % 1) * (box.width - 1));
    const at = addressOf(view, box.x + x, box.y + 1 + Math.floor((sample / SAMPLES) * (box.height - 1))) + channel;
    errors[sample] =
      bytes[at] - guess(kind, bytes[at - bytesPerPixel], bytes[at - pitch], bytes[at - pitch - bytesPerPixel]);
  }
  return errors;
}

function isConstant(view: PixelView, box: Box, channel: number): boolean {
  const { bytes, bytesPerPixel } = view;
  const first = bytes[addressOf(view, box.x, box.y) + channel];
  for (let y = 0; y < box.height; y++) {
    let at = addressOf(view, box.x, box.y + y) + channel;
    for (let x = 0; x < box.width; x++, at += bytesPerPixel) if (bytes[at] !== first) return false;
  }
  return true;
}

function choosePrediction(view: PixelView, box: Box, planar: boolean, kinds: readonly number[]): Prediction {
  const modeOf = (channel: number, green: Uint8Array | null): number =>
    isConstant(view, box, channel)
      ? Guess.constant
      : cheapestMode((kind) => sampleErrors(view, box, channel, kind), kinds, green);
  const greenMode = view.bytesPerPixel > 2 ? modeOf(GREEN, null) : null;
  const green = greenMode === null || greenMode === Guess.constant ? null : sampleErrors(view, box, GREEN, greenMode);
  const channels = Array.from({ length: view.bytesPerPixel }, (_, channel) => channel);
  return {
    planar,
    modes: channels.map((channel) => (channel === GREEN && greenMode !== null ? greenMode : modeOf(channel, green))),
    constants: channels.map((channel) => view.bytes[addressOf(view, box.x, box.y) + channel]),
  };
}

function writeErrors(
  view: PixelView,
  box: Box,
  channel: number,
  mode: number,
  errors: Uint8Array,
  ownAt: number,
  greenAt: number,
  step: number,
): void {
  const { bytes, pitch, bytesPerPixel } = view;
  const { width, height } = box;
  const kind = mode & GUESS_BITS;
  const greenMask = mode & LESS_GREEN ? 255 : 0;
  for (let y = 0, to = 0; y < height; y++) {
    let left = 0;
    let aboveLeft = 0;
    for (let x = 0, at = addressOf(view, box.x, box.y + y) + channel; x < width; x++, at += bytesPerPixel, to += step) {
      const above = y > 0 ? bytes[at - pitch] : 0;
      errors[ownAt + to] = bytes[at] - guess(kind, left, above, aboveLeft) - (errors[greenAt + to] & greenMask);
      left = bytes[at];
      aboveLeft = above;
    }
  }
}

function predicted(planar: boolean, kinds: readonly number[], strategy: number = constants.Z_DEFAULT_STRATEGY): Coding {
  return {
    strategy,
    isLiteral: kinds[0] === Guess.zero,
    write(writer, id, view, box) {
      const prediction = choosePrediction(view, box, planar, kinds);
      const { modes } = prediction;
      const { starts, step, size } = layoutOf(prediction, box.width * box.height);
      writer.beginPixels(id, box, Filter.predicted);
      writer.append(
        Uint8Array.of(Number(planar), ...modes, ...prediction.constants.filter((_, channel) => starts[channel] < 0)),
      );
      const errors = writer.space(size);
      const greenFirst = [...modes.keys()].sort((a, b) => Number(b === GREEN) - Number(a === GREEN));
      for (const channel of greenFirst.filter((channel) => starts[channel] >= 0)) {
        writeErrors(view, box, channel, modes[channel], errors, starts[channel], Math.max(starts[GREEN] ?? 0, 0), step);
      }
      return true;
    },
  };
}

const indexed: Coding = {
  strategy: constants.Z_DEFAULT_STRATEGY,
  isLiteral: true,
  write(writer, id, view, box) {
    const { bytes, bytesPerPixel } = view;
    const indices = new Uint8Array(box.width * box.height);
    const indexOf = new Map<number, number>();
    const values: number[] = [];
    for (let y = 0, to = 0, last = 0; y < box.height; y++) {
      for (let x = 0, at = addressOf(view, box.x, box.y + y); x < box.width; x++, at += bytesPerPixel, to++) {
        let value = 0;
        for (let byte = 0; byte < bytesPerPixel; byte++) value = (value << 8) | bytes[at + byte];
        const index = to > 0 && value === last ? indices[to - 1] : (indexOf.get(value) ?? indexOf.size);
        if (index > 255) return false;
        if (index === indexOf.size) {
          indexOf.set(value, index);
          values.push(...bytes.subarray(at, at + bytesPerPixel));
        }
        indices[to] = index;
        last = value;
      }
    }
    writer.beginPixels(id, box, Filter.indexed);
    writer.unsigned(indexOf.size);
    writer.append(Uint8Array.from(values));
    writer.append(indices);
    return true;
  },
};

/** For flat art. It holds any pixels. */
export const UNPREDICTED: Coding = predicted(false, [Guess.zero]);

/** The first is for photographs, in whose errors deflate finds no repeats worth its search. */
export const CODINGS: readonly Coding[] = [
  predicted(true, GUESSES, constants.Z_RLE),
  predicted(true, GUESSES),
  predicted(false, [Guess.median]),
  predicted(false, [Guess.left]),
  predicted(false, [Guess.above]),
  UNPREDICTED,
  indexed,
];
