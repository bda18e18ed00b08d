import type { PixelFormat } from "../surface/format.js";

/** Mapped values, in the smallest elements that hold them. */
export type Values = Uint8Array | Uint16Array | Uint32Array;

/** Arrays run down columns and pixels along rows. Taking this many rows at a time keeps both in the processor's cache. */
export const BAND = 32;

const typeOf = ({ bytes }: PixelFormat) => (bytes === 1 ? Uint8Array : bytes === 2 ? Uint16Array : Uint32Array);

export function createValues(format: PixelFormat, count: number): Values {
  return new (typeOf(format))(count);
}

/** The bytes of a store as mapped values. Pixels of three bytes have no such view. */
export function viewValues(format: PixelFormat, bytes: Uint8Array): Values {
  return new (typeOf(format))(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / format.bytes);
}
