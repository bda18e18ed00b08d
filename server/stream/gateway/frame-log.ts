import type { FrameOutput } from "../picture-link.js";

/** Four seconds at 60 fps: replaying more would take a viewer longer than a catch-up does. */
const MAX_FRAMES = 240;
const MAX_BYTES = 8 << 20;

/** The latest frames of a room, for viewers that fell a little behind. It drops the oldest, but never the newest. */
export class FrameLog {
  #frames: Array<{ frame: Uint8Array; bytesBefore: number }> = [];
  #totalBytes = 0;
  #newest: FrameOutput | null = null;

  get newest(): FrameOutput | null {
    return this.#newest;
  }

  add(output: FrameOutput): void {
    this.#newest = output;
    this.#frames.push({ frame: output.frame, bytesBefore: this.#totalBytes });
    this.#totalBytes += output.frame.length;
    const overflows = (): boolean =>
      this.#frames.length > MAX_FRAMES || this.#totalBytes - this.#frames[0].bytesBefore > MAX_BYTES;
    while (this.#frames.length > 1 && overflows()) this.#frames.shift();
  }

  /** How many frames have come after `serial`. */
  countAfter(serial: number): number {
    return Math.max(0, (this.#newest?.serial ?? 0) - serial);
  }

  /** The size of the frames after `serial`, or infinity if some are gone. */
  bytesAfter(serial: number): number {
    const count = this.countAfter(serial);
    if (count > this.#frames.length) return Number.POSITIVE_INFINITY;
    return count === 0 ? 0 : this.#totalBytes - this.#frames[this.#frames.length - count].bytesBefore;
  }

  framesAfter(serial: number): Uint8Array[] {
    return this.#frames.slice(this.#frames.length - this.countAfter(serial)).map(({ frame }) => frame);
  }
}
