// Decodes the contents of WAV and AIFF files and of CD images.
import { decoder as wavDecoder } from "@audio/decode-wav";
import type { SourceReader } from "../source.js";
import { WavCodec } from "./containers.js";
import { decodeMsAdpcm } from "./ms-adpcm.js";
import { type BlockLayout, CHUNK_FRAMES, type Chunks, interleave, type PcmLayout, skipping } from "./recording.js";

function sampleReader({ kind, sampleBytes, littleEndian }: PcmLayout): (view: DataView, at: number) => number {
  if (kind === "unsigned") return (view, at) => view.getUint8(at) / 128 - 1;
  if (kind === "float" && sampleBytes === 4) return (view, at) => view.getFloat32(at, littleEndian) || 0;
  if (kind === "float") return (view, at) => view.getFloat64(at, littleEndian) || 0;
  if (sampleBytes === 1) return (view, at) => view.getInt8(at) / 128;
  if (sampleBytes === 2) return (view, at) => view.getInt16(at, littleEndian) / 2 ** 15;
  if (sampleBytes === 4) return (view, at) => view.getInt32(at, littleEndian) / 2 ** 31;
  const [high, low] = littleEndian ? [1, 0] : [0, 2];
  return (view, at) => (view.getInt16(at + high, littleEndian) * 256 + view.getUint8(at + low)) / 2 ** 23;
}

// The WAV library is not used here: it scales positive and negative samples differently, so they come back changed.
export async function* decodePcm(reader: SourceReader, layout: PcmLayout, from: number): Chunks {
  const sampleAt = sampleReader(layout);
  const frameBytes = layout.channels * layout.sampleBytes;
  const toRight = frameBytes - layout.sampleBytes;
  for (let at = layout.offset + from * frameBytes; at < reader.size; at += CHUNK_FRAMES * frameBytes) {
    const bytes = reader.read(at, CHUNK_FRAMES * frameBytes);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const chunk = new Float32Array(2 * Math.floor(bytes.length / frameBytes));
    for (let frame = 0; 2 * frame < chunk.length; frame++) {
      chunk[2 * frame] = sampleAt(view, frame * frameBytes);
      chunk[2 * frame + 1] = sampleAt(view, frame * frameBytes + toRight);
    }
    yield chunk;
  }
}

/** The start of a WAV file of unstated length. */
function wavHeader(format: Uint8Array): Buffer {
  const header = Buffer.concat([Buffer.from("RIFF\0\0\0\0WAVEfmt \0\0\0\0"), format, Buffer.from("data\0\0\0\0")]);
  header.writeUInt32LE(format.length, 16);
  return header;
}

function blockDecoder({ format, blockBytes, blockFrames }: BlockLayout): (blocks: Buffer) => Float32Array[] {
  const [codec, , channels] = format;
  if (codec === WavCodec.msAdpcm) return (blocks) => decodeMsAdpcm(blocks, channels, blockBytes, blockFrames);
  const decoder = wavDecoder();
  decoder.decode(wavHeader(format));
  return (blocks) => decoder.decode(blocks).channelData;
}

function* blocksFrom(reader: SourceReader, layout: BlockLayout, firstBlock: number): Generator<Float32Array> {
  const decode = blockDecoder(layout);
  const step = layout.blockBytes * Math.ceil(CHUNK_FRAMES / layout.blockFrames);
  for (let at = layout.offset + firstBlock * layout.blockBytes; at < reader.size; at += step) {
    // Zeros complete a short last block.
    yield interleave(decode(Buffer.concat([reader.read(at, step)], step)));
  }
}

export function decodeBlocks(reader: SourceReader, layout: BlockLayout, from: number): Chunks {
  return skipping(from % layout.blockFrames, blocksFrom(reader, layout, Math.floor(from / layout.blockFrames)));
}
