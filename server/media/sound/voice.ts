// What the game thread tells the mixer. Times are those of `performance.now()`, which all threads share.
import type { Waveform } from "./waveform.js";

export type Gains = readonly [left: number, right: number];

/** A fade that reaches silence `untilMs` into the sound. */
export interface FadeOut {
  readonly untilMs: number;
  readonly lengthMs: number;
}

/** One unbroken stretch of playing. Sending it again with the same id changes it. */
export interface Voice {
  readonly id: number;
  /** Samples, which repeat for as long as the voice lasts, or the id of an open stream. */
  readonly source: Waveform | number;
  /** When the source's first frame plays, or would have if the voice resumes it. */
  readonly zeroAt: number;
  readonly from: number;
  readonly until: number;
  readonly gains: Gains;
  readonly fadeInMs: number;
  readonly fadeOut: FadeOut | null;
}
