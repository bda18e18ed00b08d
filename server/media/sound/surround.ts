// Folds the channels of surround sound into two.
import { interleave } from "./recording.js";

/** By channel count. A letter is a speaker: Left, Right, Centre, left and right behind, back, and the subwoofer. */
export const SPEAKERS = {
  /** WAV, FLAC and the mixer. */
  wave: ["", "C", "LR", "LRC", "LRlr", "LRClr", "LRC.lr", "LRC.blr", "LRC.lrlr"],
  /** Vorbis and Opus. */
  vorbis: ["", "C", "LR", "LCR", "LRlr", "LCRlr", "LCRlr.", "LCRlrb.", "LCRlrlr."],
} as const;

const HALF_POWER = Math.SQRT1_2;
const SHARES: Record<string, readonly [left: number, right: number]> = {
  L: [1, 0],
  R: [0, 1],
  C: [HALF_POWER, HALF_POWER],
  l: [HALF_POWER, 0],
  r: [0, HALF_POWER],
  b: [0.5, 0.5],
  ".": [0, 0],
};

/** How much of each speaker is heard on the left and on the right. */
export const sharesOf = (speakers: string): (readonly [number, number])[] => [...speakers].map((name) => SHARES[name]);

/** Makes a chunk of any number of separate channels. Surround is turned down so far that it cannot clip. */
export function foldDown(channels: readonly Float32Array[], order: keyof typeof SPEAKERS): Float32Array {
  const speakers = SPEAKERS[order][channels.length];
  if (channels.length <= 2 || !speakers) return interleave(channels);
  const shares = sharesOf(speakers);
  const total = shares.reduce((sum, [left]) => sum + left, 0);
  const chunk = new Float32Array(2 * channels[0].length);
  for (const [index, levels] of channels.entries()) {
    const [left, right] = shares[index];
    for (let frame = 0; frame < levels.length; frame++) {
      chunk[2 * frame] += (levels[frame] * left) / total;
      chunk[2 * frame + 1] += (levels[frame] * right) / total;
    }
  }
  return chunk;
}
