export type Stereo = readonly [left: Float32Array<ArrayBuffer>, right: Float32Array<ArrayBuffer>];

/** The frames of one packet that the next still needs: a cubic reads one behind and two ahead. */
const OVERLAP = 3;

/** Plays a stream of packets slightly faster or slower, by cubic interpolation, with no seam between them. */
export class Stretcher {
  #inputs = [new Float32Array(OVERLAP), new Float32Array(OVERLAP)];
  /** Where the next output frame lies, in input frames. */
  #position = 0;

  stretch(packet: Stereo, speed: number): Stereo {
    const start = this.#position;
    const frames = Math.ceil((packet[0].length - start) / speed);
    this.#position = start + frames * speed - packet[0].length;
    this.#inputs = this.#inputs.map((previous, side) => {
      const input = new Float32Array(OVERLAP + packet[side].length);
      input.set(previous.subarray(-OVERLAP));
      input.set(packet[side], OVERLAP);
      return input;
    });
    return [interpolate(this.#inputs[0], start, speed, frames), interpolate(this.#inputs[1], start, speed, frames)];
  }
}

function interpolate(input: Float32Array, start: number, speed: number, frames: number): Float32Array<ArrayBuffer> {
  const output = new Float32Array(frames);
  const lastIndex = input.length - OVERLAP - 1;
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
