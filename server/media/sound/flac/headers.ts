// The headers of a FLAC stream and of its blocks of sound, which the format calls frames.
import { checksumStep } from "../checksum.js";

/** The type of the block of metadata that holds the tags. */
export const COMMENTS = 4;
const STREAM_INFO_BYTES = 34;
/** By their codes. The next three codes mean that the rate follows, in these units. */
const RATES = [0, 88_200, 176_400, 192_000, 8000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 96_000];
const RATE_UNITS = [1000, 1, 10, 0];
const step = checksumStep(8, 0x07);

export interface BlockHeader {
  readonly frames: number;
  /** Its place in the stream, and how far the next block's is from that. */
  readonly number: number;
  readonly stride: number;
  /** Equal for all blocks of a stream: it stands for the rate and the sample size. */
  readonly kind: number;
  /** 0 if only the stream's header states it. */
  readonly rate: number;
  /** Whether it can be decoded without the stream's header. */
  readonly selfContained: boolean;
}

/** `frames` is 0 if the encoder did not know it. */
export function readStreamInfo(bytes: Buffer): { rate: number; frames: number } {
  if (bytes.length < STREAM_INFO_BYTES) throw new Error("it is cut short");
  return { rate: bytes.readUIntBE(10, 3) >> 4, frames: bytes.readUIntBE(13, 5) % 2 ** 36 };
}

export function blockHeaderAt(bytes: Buffer, start: number): BlockHeader | null {
  if (bytes[start] !== 0xff || (bytes[start + 1] & 0xfe) !== 0xf8) return null;
  const sizeCode = bytes[start + 2] >> 4;
  const rateCode = bytes[start + 2] & 15;
  const depthCode = (bytes[start + 3] >> 1) & 7;
  // The number is coded like a character in UTF-8.
  const ones = Math.clz32(~(bytes[start + 4] << 24));
  let number = bytes[start + 4] & (0x7f >> ones);
  let at = start + 5;
  for (; at < start + 4 + ones; at++) number = number * 64 + (bytes[at] & 63);
  const sizeBytes = sizeCode === 6 || sizeCode === 7 ? sizeCode - 5 : 0;
  const rateBytes = rateCode < 12 ? 0 : Math.min(rateCode - 11, 2);
  const end = at + sizeBytes + rateBytes + 1;
  if (sizeCode === 0 || end > bytes.length || bytes.subarray(start, end).reduce(step, 0) !== 0) return null;
  const usual = sizeCode === 1 ? 192 : sizeCode < 6 ? 144 << sizeCode : 1 << sizeCode;
  const frames = sizeBytes ? bytes.readUIntBE(at, sizeBytes) + 1 : usual;
  return {
    frames,
    number,
    stride: bytes[start + 1] & 1 ? frames : 1,
    kind: 8 * rateCode + depthCode,
    rate: RATES[rateCode] ?? RATE_UNITS[rateCode - 12] * bytes.readUIntBE(at + sizeBytes, rateBytes),
    selfContained: rateCode !== 0 && depthCode !== 0,
  };
}
