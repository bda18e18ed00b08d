// Reads the headers of WAV and AIFF files. A probe answers null for a rare encoding, which is left to ffmpeg.
import type { SourceReader } from "../source.js";
import { type Chunk, ChunkFile } from "./chunk-file.js";
import { probeMp3 } from "./mp3/probe.js";
import type { Description, Part, PcmLayout } from "./recording.js";
import { findStream } from "./search.js";
import { readChunkTags } from "./tags/chunk-tags.js";

function describePcm(rate: number, size: number, layout: Omit<PcmLayout, "codec">): Description | null {
  if (!(layout.kind === "float" ? [4, 8] : [1, 2, 3, 4]).includes(layout.sampleBytes)) return null;
  return { rate, frames: Math.floor(size / layout.channels / layout.sampleBytes), layout: { codec: "pcm", ...layout } };
}

export const WavCodec = {
  pcm: 1,
  msAdpcm: 2,
  float: 3,
  aLaw: 6,
  muLaw: 7,
  imaAdpcm: 0x11,
  mp2: 0x50,
  mp3: 0x55,
  extensible: 0xfffe,
};

function describeCompanded(rate: number, { offset, size }: Chunk, codec: number, channels: number): Description {
  const format = Buffer.alloc(16);
  format.writeUInt16LE(codec, 0);
  format.writeUInt16LE(channels, 2);
  format.writeUInt16LE(channels, 12);
  const layout = { codec: "blocks", offset, format, blockBytes: channels, blockFrames: 1 } as const;
  return { rate, frames: Math.floor(size / channels), layout };
}

function describeAdpcm(rate: number, { offset, size }: Chunk, format: Buffer, channels: number): Description {
  // Each channel's part of a block begins with a header that holds its first one or two samples.
  const [headerBytes, headerFrames] = format.readUInt16LE(0) === WavCodec.msAdpcm ? [7, 2] : [4, 1];
  const framesIn = (bytes: number): number =>
    bytes < headerBytes * channels ? 0 : headerFrames + Math.floor((2 * bytes) / channels) - 2 * headerBytes;
  const blockBytes = format.readUInt16LE(12);
  const blockFrames = format.length >= 20 ? format.readUInt16LE(18) : 0;
  if (blockFrames < headerFrames || blockFrames > framesIn(blockBytes))
    throw new Error("its ADPCM block size is impossible");
  const frames = Math.floor(size / blockBytes) * blockFrames + Math.min(blockFrames, framesIn(size % blockBytes));
  return {
    rate,
    frames,
    layout: { codec: "blocks", offset, format: Uint8Array.from(format), blockBytes, blockFrames },
  };
}

function describeWav(format: Buffer, data: Chunk): Description | null {
  const [tag, channels, bits] = [0, 2, 14].map((at) => format.readUInt16LE(at));
  const rate = format.readUInt32LE(4);
  const codec = tag === WavCodec.extensible && format.length >= 26 ? format.readUInt16LE(24) : tag;
  if (channels === 0) throw new Error("it has no channels");
  if (channels > 2) return null;
  if (codec === WavCodec.aLaw || codec === WavCodec.muLaw) return describeCompanded(rate, data, codec, channels);
  if ((tag === WavCodec.msAdpcm || tag === WavCodec.imaAdpcm) && bits === 4) {
    return describeAdpcm(rate, data, format, channels);
  }
  if (codec !== WavCodec.pcm && codec !== WavCodec.float) return null;
  const kind = codec === WavCodec.float ? "float" : bits <= 8 ? "unsigned" : "signed";
  const sampleBytes = Math.ceil(bits / 8);
  return describePcm(rate, data.size, { offset: data.offset, channels, sampleBytes, kind, littleEndian: true });
}

export async function probeWav(reader: SourceReader, start: number): Promise<Part | null> {
  const file = await ChunkFile.open(reader, start);
  const format = file.header("fmt ", 16);
  const data = file.require("data");
  const tags = readChunkTags(file);
  if ([WavCodec.mp2, WavCodec.mp3].includes(format.readUInt16LE(0))) {
    const frames = await findStream(reader, data.offset);
    return frames?.name === "MP3" ? { ...(await probeMp3(reader, frames.offset)), tags } : null;
  }
  const sound = describeWav(format, data);
  return sound && { ...sound, tags, end: file.end };
}

export async function probeAiff(reader: SourceReader, start: number): Promise<Part | null> {
  const file = await ChunkFile.open(reader, start);
  const sound = describeAiff(file);
  return sound && { ...sound, tags: readChunkTags(file), end: file.end };
}

function describeAiff(file: ChunkFile): Description | null {
  const common = file.header("COMM", 18);
  const channels = common.readUInt16BE(0);
  // The rate is an 80-bit float: a biased exponent, then the mantissa.
  const rate = Math.round(common.readUInt32BE(10) * 2 ** (common.readUInt16BE(8) - 16_383 - 31));
  const sound = file.require("SSND");
  const skipped = 8 + file.header("SSND", 8).readUInt32BE(0);
  const data = { ...sound, offset: sound.offset + skipped, size: Math.max(0, sound.size - skipped) };
  const codec = file.form === "AIFC" ? common.toString("latin1", 18, 22).toLowerCase() : "none";
  if (channels === 0) throw new Error("it has no channels");
  if (channels > 2) return null;
  if (codec === "ulaw" || codec === "alaw") {
    return describeCompanded(rate, data, codec === "ulaw" ? WavCodec.muLaw : WavCodec.aLaw, channels);
  }
  if (!["none", "twos", "sowt", "fl32", "fl64"].includes(codec)) return null;
  const float = codec.startsWith("fl");
  return describePcm(rate, data.size, {
    offset: data.offset,
    channels,
    sampleBytes: Math.ceil((float ? Number(codec.slice(2)) : common.readUInt16BE(6)) / 8),
    kind: float ? "float" : "signed",
    littleEndian: codec === "sowt",
  });
}
