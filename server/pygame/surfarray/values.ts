import type { PixelFormat } from "../surface/format.js";

/** Mapped values, in the smallest elements that hold them. */
export type Values = Uint8Array | Uint16Array | Uint32Array;

export const valueType = ({ bytes }: PixelFormat) =>
  bytes === 1 ? Uint8Array : bytes === 2 ? Uint16Array : Uint32Array;

/** The bytes of a store as mapped values. Pixels of three bytes have no such view. */
export function viewValues(format: PixelFormat, bytes: Uint8Array): Values {
  return new (valueType(format))(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / format.bytes);
}
