import { lender } from "../spare-decoder.js";
import { foldDown } from "../surround.js";
import { readComments } from "../tags/comments.js";
import type { OggCodec } from "./codecs.js";

/** The library's inner decoder. Its public one takes a file only from the start, and so cannot seek. */
interface InnerDecoder {
  sendSetupHeader(packet: Uint8Array): void;
  initDsp(): void;
  decodePackets(packets: Uint8Array[]): { channelData: Float32Array[] };
}

const IDENTITY_BYTES = 30;
/** A flag for long blocks, 32 bits of zeros, and the number of a mapping, which is below 64. */
const MODE_BITS = 41;
const MAX_MODES = 64;

/**
 * Whether each mode uses long blocks. The modes end the setup packet, after their count. Reaching them from the front
 * would take most of a decoder, so they are read from the back for as long as the bits look like modes.
 */
function readModes(setup: Buffer): boolean[] {
  const bit = (at: number): number => (setup[at >> 3] >> (at & 7)) & 1;
  const bits = (at: number, count: number): number => (count === 0 ? 0 : bit(at) + 2 * bits(at + 1, count - 1));
  let at = 8 * setup.length - 1;
  while (at > 0 && !bit(at)) at--;
  const flags: boolean[] = [];
  let modes: boolean[] = [];
  for (at -= MODE_BITS; at > 6 && flags.length < MAX_MODES; at -= MODE_BITS) {
    if (bits(at + 1, 32) !== 0 || bits(at + 33, 8) >= MAX_MODES) break;
    flags.unshift(bit(at) === 1);
    if (bits(at - 6, 6) + 1 === flags.length) modes = [...flags];
  }
  if (modes.length === 0) throw new Error("its headers are damaged");
  return modes;
}

const borrow = lender(async () => {
  const library = new (await import("@wasm-audio-decoders/ogg-vorbis")).OggVorbisDecoder();
  await library.ready;
  return (library as unknown as { _decoder: InnerDecoder })._decoder;
});

export const vorbis: OggCodec = {
  signature: "\x01vorbis",

  setUp([identity, comments, setup]) {
    if (!setup) return null;
    if (identity.length < IDENTITY_BYTES) throw new Error("its headers are damaged");
    const blocks = readModes(setup).map((long) => 2 ** (long ? identity[28] >> 4 : identity[28] & 15));
    const modeMask = 2 ** Math.ceil(Math.log2(blocks.length)) - 1;
    let previous = 0;
    return {
      rate: identity.readUInt32LE(12),
      delay: 0,
      tags: readComments(comments.subarray(7)),
      headers: [identity, setup],
      framesOf(packet) {
        const block = packet.length > 0 && (packet[0] & 1) === 0 && blocks[(packet[0] >> 1) & modeMask];
        if (!block) return 0;
        // Blocks overlap by half, and the sound between the middles of two is complete.
        const frames = previous && (previous + block) / 4;
        previous = block;
        return frames;
      },
    };
  },

  async open(headers) {
    const loan = await borrow();
    loan.use((decoder) => {
      for (const header of headers) decoder.sendSetupHeader(header);
      decoder.initDsp();
    });
    const decode = (packets: Buffer[]): Float32Array =>
      foldDown(loan.use((decoder) => decoder.decodePackets(packets)).channelData, "vorbis");
    return Object.assign(decode, { close: loan.giveBack });
  },
};
