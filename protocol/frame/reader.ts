import { MalformedFrame } from "./format.js";

/** Reads a frame's bytes in order, and throws MalformedFrame rather than run past their end. */
export class Reader {
  readonly #bytes: Uint8Array;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get remaining(): number {
    return this.#bytes.length - this.#at;
  }

  byte(): number {
    if (this.remaining < 1) throw new MalformedFrame("the frame ends too soon");
    return this.#bytes[this.#at++];
  }

  bytes(count: number): Uint8Array {
    if (this.remaining < count) throw new MalformedFrame("the frame ends too soon");
    this.#at += count;
    return this.#bytes.subarray(this.#at - count, this.#at);
  }

  /** A 32-bit number, seven bits a byte, lowest first. */
  unsigned(max = 0xffffffff): number {
    let value = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.byte();
      value |= (byte & 127) << shift;
      if (byte >= 128) continue;
      if (value >>> 0 > max) throw new MalformedFrame(`${value >>> 0} stands where at most ${max} may`);
      return value >>> 0;
    }
    throw new MalformedFrame("a number is longer than five bytes");
  }
}

/** Signed numbers travel as 0, -1, 1, -2, ..., so that small ones are short. */
export const zigzag = (value: number): number => ((value << 1) ^ (value >> 31)) >>> 0;
export const unzigzag = (value: number): number => (value >>> 1) ^ -(value & 1);
