import { PACKET_FRAMES } from "../../protocol/messages/audio.js";

export type Stereo = readonly [left: Float32Array<ArrayBuffer>, right: Float32Array<ArrayBuffer>];

/** The frames of one packet that the next still needs: a cubic reads one behind and two ahead. */
const OVERLAP = 3;

/** Plays a stream of packets slightly faster or slower, by cubic interpolation, with no seam between them. */
export class Stretcher {
  readonly #inputs = [new Float32Array(OVERLAP + PACKET_FRAMES), new Float32Array(OVERLAP + PACKET_FRAMES)];
  /** Where the next output frame lies, in input frames. */
  #position = 0;

  stretch(packet: Stereo, speed: number): Stereo {
    const start = this.#position;
    const frames = Math.ceil((PACKET_FRAMES - start) / speed);
    this.#position = start + frames * speed - PACKET_FRAMES;
    for (const side of [0, 1]) this.#inputs[side].copyWithin(0, PACKET_FRAMES).set(packet[side], OVERLAP);
    return [interpolate(this.#inputs[0], start, speed, frames), interpolate(this.#inputs[1], start, speed, frames)];
  }
}

function interpolate(input: Float32Array, start: number, speed: number, frames: number): Float32Array<ArrayBuffer> {
  const output = new Float32Array(frames);
  const lastIndex = input.length - 1 - OVERLAP;
  for (let frame = 0; frame < frames; frame++) {
    const position = start + frame * speed;
    const index = Math.min(position | 0, lastIndex);
    const t = position - index;
    const a = input[index];
    const b = input[index + 1];
    const c = input[index + 2];
    const d = input[index + 3];
    output[frame] = b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }
  return output;
}
