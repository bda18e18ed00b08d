import { Format } from "./codes.js";

/** The position of a mask's lowest bit; 0 for an empty mask. */
export const shiftOf = (mask: number): number => (mask ? 31 - Math.clz32(mask & -mask) : 0);

/** How many of a channel's 8 bits a mask has no room for. */
export const lossOf = (mask: number): number => Math.clz32(mask >>> shiftOf(mask)) - 24;

/** The format word for red, green, blue and (optionally) alpha masks. Without colour masks it is `indexed`. */
export function formatWord(masks: readonly number[]): number {
  if (!masks.some(Boolean)) return Format.indexed;
  let word = 0;
  for (let channel = 0; channel < 4; channel++) {
    const mask = masks[channel];
    word |= (mask ? shiftOf(mask) + 32 * lossOf(mask) : Format.absent) << (8 * channel);
  }
  return word;
}
