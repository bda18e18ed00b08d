import { execFileSync } from "node:child_process";

export const RATE = 22050;

/** A level from -1 to 1 for a phase counted in cycles. */
export type Wave = (phase: number) => number;

export const sine: Wave = (phase) => Math.sin(2 * Math.PI * phase);
export const square: Wave = (phase) => Math.tanh(4 * sine(phase)) * 0.6;
export const triangle: Wave = (phase) => 4 * Math.abs((phase % 1) - 0.5) - 1;
/** Holds one random level for each cycle, so that its pitch is its brightness. */
export const noise: Wave = (phase) => ((Math.abs(Math.sin(Math.floor(phase) * 12.9898)) * 43758.5453) % 2) - 1;

/** The frequency of a MIDI note. */
export const pitch = (note: number): number => 440 * 2 ** ((note - 69) / 12);

/** Mono sound that notes are added to. What runs past its end wraps round, so a tune loops without a seam. */
export class Track {
  readonly samples: Float32Array;

  constructor(seconds: number) {
    this.samples = new Float32Array(Math.round(seconds * RATE));
  }

  /** Adds a note that dies away while it glides from one frequency to another. */
  note(start: number, seconds: number, wave: Wave, level: number, fromHz: number, toHz = fromHz): this {
    const count = Math.floor(seconds * RATE);
    for (let index = 0, phase = 0; index < count; index++) {
      phase += (fromHz * (toHz / fromHz) ** (index / count)) / RATE;
      const envelope = Math.min(1, index / 40) * (1 - index / count) ** 2;
      this.samples[(Math.round(start * RATE) + index) % this.samples.length] += level * envelope * wave(phase);
    }
    return this;
  }

  /** Writes the format that the name's ending asks for. */
  save(path: string): void {
    const input = ["-f", "f32le", "-ar", `${RATE}`, "-i", "-"];
    execFileSync("ffmpeg", ["-v", "error", "-y", ...input, "-bitexact", path], { input: this.samples });
  }
}
