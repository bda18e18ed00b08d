// The ways in which a large box of pixels can be laid out for deflate.
import { constants } from "node:zlib";
import type { Box } from "../../../protocol/frame/box.js";
import { Filter } from "../../../protocol/frame/format.js";
import { GREEN, GUESS_BITS, Guess, guess, LESS_GREEN, layoutOf } from "../../../protocol/frame/prediction.js";
import type { RecordWriter } from "../record-writer.js";
import { addressOf, type PixelView } from "../survey.js";
import type { Patch } from "./patch.js";

export interface Coding {
  /** How deflate should go about the result. */
  readonly strategy: number;
  /** Whether pixels that repeat give bytes that repeat. Among errors, deflate's deepest search takes far too long. */
  readonly isLiteral: boolean;
  /** Writes a pixels record, or says that this coding cannot hold these pixels. */
  write(writer: RecordWriter, id: number, patch: Patch): boolean;
}

const GUESSES = [Guess.median, Guess.slope, Guess.mean, Guess.left, Guess.above];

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
    write(writer, id, patch) {
      const { view, box } = patch;
      const prediction = patch.bestPrediction(planar, kinds);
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
  write(writer, id, { view, box }) {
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
