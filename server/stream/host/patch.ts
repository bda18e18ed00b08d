import type { Box } from "../../../protocol/frame/box.js";
import { GREEN, Guess, guess, LESS_GREEN, type Prediction } from "../../../protocol/frame/prediction.js";
import { addressOf, type PixelView, spreadAcross } from "../survey.js";

/** Each channel's guesses are tried on this share of the pixels, up to a limit. */
const SAMPLED_SHARE = 1 / 16;
const MAX_SAMPLES = 1500;
/** Roughly what each error costs, in sixteenths of a bit. */
const COSTS = Uint8Array.from({ length: 256 }, (_, error) => 16 * Math.log2(1 + 2 * Math.min(error, 256 - error)));

/** A box of pixels, and how each of its channels is best guessed. Several codings are tried on one. */
export class Patch {
  readonly #isConstant: readonly boolean[];
  /** Where the sampled pixels are. Each has neighbours to its left and above. */
  readonly #samples: Int32Array;

  constructor(
    readonly view: PixelView,
    readonly box: Box,
  ) {
    const { x, y, width, height } = box;
    const count = Math.min(MAX_SAMPLES, Math.ceil(SAMPLED_SHARE * (width - 1) * (height - 1)));
    this.#isConstant = Array.from({ length: view.bytesPerPixel }, (_, channel) => isConstant(view, box, channel));
    this.#samples = new Int32Array(count).map((_, sample) => {
      const column = 1 + spreadAcross(sample, width - 1);
      return addressOf(view, x + column, y + 1 + Math.floor((sample / count) * (height - 1)));
    });
  }

  bestPrediction(planar: boolean, kinds: readonly number[]): Prediction {
    const { view, box } = this;
    const greenMode = view.bytesPerPixel > 2 ? this.#bestMode(GREEN, kinds, null) : null;
    const green = greenMode === null || greenMode === Guess.constant ? null : this.#errors(GREEN, greenMode);
    const modes = this.#isConstant.map((_, channel) =>
      channel === GREEN && greenMode !== null ? greenMode : this.#bestMode(channel, kinds, green),
    );
    return { planar, modes, constants: modes.map((_, channel) => view.bytes[addressOf(view, box.x, box.y) + channel]) };
  }

  #bestMode(channel: number, kinds: readonly number[], green: Uint8Array | null): number {
    if (this.#isConstant[channel]) return Guess.constant;
    const none = new Uint8Array(this.#samples.length);
    const trials = kinds.flatMap((kind) => {
      const errors = this.#errors(channel, kind);
      const alone = { mode: kind, cost: costOf(errors, none) };
      return green ? [alone, { mode: kind | LESS_GREEN, cost: costOf(errors, green) }] : [alone];
    });
    return trials.reduce((best, trial) => (trial.cost < best.cost ? trial : best)).mode;
  }

  #errors(channel: number, kind: number): Uint8Array {
    const [samples, { bytes, pitch, bytesPerPixel }] = [this.#samples, this.view];
    const errors = new Uint8Array(samples.length);
    for (let sample = 0; sample < samples.length; sample++) {
      const at = samples[sample] + channel;
      errors[sample] =
        bytes[at] - guess(kind, bytes[at - bytesPerPixel], bytes[at - pitch], bytes[at - pitch - bytesPerPixel]);
    }
    return errors;
  }
}

function costOf(errors: Uint8Array, less: Uint8Array): number {
  let cost = 0;
  for (let at = 0; at < errors.length; at++) cost += COSTS[(errors[at] - less[at]) & 255];
  return cost;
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
