import { foldDown } from "../surround.js";
import { readComments } from "../tags/comments.js";
import type { OggCodec } from "./codecs.js";

const HEAD_BYTES = 19;

/** A packet's first byte gives the length of its parts, and says whether it has one, two or a stated number. */
function framesOf(packet: Buffer): number {
  if (packet.length === 0) return 0;
  const mode = packet[0] >> 3;
  const frames = mode < 12 ? [480, 960, 1920, 2880][mode & 3] : mode < 16 ? 480 << (mode & 1) : 120 << (mode & 3);
  return frames * [1, 2, 2, packet[1] & 63][packet[0] & 3];
}

export const opus: OggCodec = {
  signature: "OpusHead",

  setUp([head, comments]) {
    if (!comments) return null;
    if (head.length < HEAD_BYTES || head[9] === 0) throw new Error("its headers are damaged");
    const tags = readComments(comments.subarray(8));
    return { rate: 48_000, delay: head.readUInt16LE(10), tags, headers: [head], framesOf };
  },

  async open([head]) {
    const { OpusDecoder } = await import("opus-decoder");
    const channels = head[9];
    const mapping = {
      streamCount: head[19],
      coupledStreamCount: head[20],
      channelMappingTable: [...head.subarray(21)],
    };
    const decoder = new OpusDecoder(
      head[18] === 0 ? { channels, coupledStreamCount: channels - 1 } : { channels, ...mapping },
    );
    await decoder.ready;
    // In 256ths of a decibel.
    const gain = 10 ** (head.readInt16LE(16) / 256 / 20);
    return (packets) => {
      const chunk = foldDown(decoder.decodeFrames(packets.filter(({ length }) => length > 0)).channelData, "vorbis");
      return gain === 1 ? chunk : chunk.map((level) => gain * level);
    };
  },
};
