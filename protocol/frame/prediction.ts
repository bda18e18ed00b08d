// The predicted filter. A channel is one of the bytes of a pixel, and each has its own mode.
import { MalformedFrame } from "./format.js";
import type { Reader } from "./reader.js";

/** The low bits of a mode: what a byte is guessed to be. Outside the box, all is zero. */
export const Guess = { zero: 0, left: 1, above: 2, mean: 3, slope: 4, median: 5, constant: 6 } as const;
export const GUESS_BITS = 7;
/** Set in a mode if the channel's errors are sent less green's. Light and shade move all colours alike. */
export const LESS_GREEN = 8;
export const GREEN = 1;

export interface Prediction {
  /** Whether the errors come as one plane for each channel, and not pixel by pixel. */
  readonly planar: boolean;
  readonly modes: readonly number[];
  /** The value of each constant channel, which has no errors. */
  readonly constants: readonly number[];
}

export function guess(kind: number, left: number, above: number, aboveLeft: number): number {
  if (kind === Guess.median) {
    const slope = left + above - aboveLeft;
    return Math.max(Math.min(left, above), Math.min(Math.max(left, above), slope));
  }
  if (kind === Guess.slope) return left + above - aboveLeft;
  if (kind === Guess.mean) return (left + above) >> 1;
  return kind === Guess.left ? left : kind === Guess.above ? above : 0;
}

/** Where each channel's errors begin, how far apart they lie, and how many bytes all take, for `area` pixels. */
export function layoutOf(
  { planar, modes }: Prediction,
  area: number,
): { starts: number[]; step: number; size: number } {
  let count = 0;
  const starts = modes.map((mode) => (mode === Guess.constant ? -1 : count++ * (planar ? area : 1)));
  return { starts, step: planar ? 1 : count, size: count * area };
}

/** Pixels to be written: the address of the first, and the box's size. */
export interface Destination {
  readonly memory: Uint8Array;
  readonly address: number;
  readonly pitch: number;
  readonly bytesPerPixel: number;
  readonly width: number;
  readonly height: number;
}

/** Reads a prediction and its errors, and writes the pixels that they stand for. */
export function readPredicted(reader: Reader, to: Destination): void {
  const planar = reader.unsigned(1) === 1;
  const modes = Array.from({ length: to.bytesPerPixel }, () => reader.byte());
  const constants = modes.map((mode) => (mode === Guess.constant ? reader.byte() : 0));
  const { starts, step, size } = layoutOf({ planar, modes, constants }, to.width * to.height);
  const errors = reader.bytes(size);
  for (const [channel, mode] of modes.entries()) {
    const greenAt = mode & LESS_GREEN ? (starts[GREEN] ?? -1) : null;
    if (mode === Guess.constant) fillChannel(to, channel, constants[channel]);
    else if ((mode & ~LESS_GREEN) >= Guess.constant || greenAt === -1) throw new MalformedFrame("a mode is impossible");
    else restoreChannel(to, channel, mode, errors, starts[channel], greenAt ?? 0, step);
  }
}

function fillChannel(
  { memory, address, pitch, bytesPerPixel, width, height }: Destination,
  channel: number,
  value: number,
): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = address + y * pitch + channel; x < width; x++, at += bytesPerPixel) memory[at] = value;
  }
}

function restoreChannel(
  { memory, address, pitch, bytesPerPixel, width, height }: Destination,
  channel: number,
  mode: number,
  errors: Uint8Array,
  ownAt: number,
  greenAt: number,
  step: number,
): void {
  const kind = mode & GUESS_BITS;
  const greenMask = mode & LESS_GREEN ? 255 : 0;
  for (let y = 0, from = 0; y < height; y++) {
    let left = 0;
    let aboveLeft = 0;
    for (let x = 0, at = address + y * pitch + channel; x < width; x++, at += bytesPerPixel, from += step) {
      const above = y > 0 ? memory[at - pitch] : 0;
      left = (guess(kind, left, above, aboveLeft) + errors[ownAt + from] + (errors[greenAt + from] & greenMask)) & 255;
      memory[at] = left;
      aboveLeft = above;
    }
  }
}
