import type { PixelFormat } from "./format.js";

/** Mapped values, in the smallest elements that hold them. */
export type Values = Uint8Array | Uint16Array | Uint32Array;

export const valueType = ({ bytes }: PixelFormat) =>
  bytes === 1 ? Uint8Array : bytes === 2 ? Uint16Array : Uint32Array;

/** Which byte of a pixel holds a channel; NaN if it is not exactly one byte. */
export function byteOf({ losses, shifts }: PixelFormat, channel: number): number {
  return losses[channel] === 0 && shifts[channel] % 8 === 0 ? shifts[channel] / 8 : Number.NaN;
}

/** The byte of a pixel that holds red, and the step to green and on to blue; null if they do not lie like that. */
export function colorBytes(format: PixelFormat): [red: number, step: number] | null {
  const [red, green, blue] = [0, 1, 2].map((channel) => byteOf(format, channel));
  return green - red === blue - green ? [red, green - red] : null;
}
