// What is known of a sound file once it has been probed. It is plain data, so the game thread can keep it and the
// host thread holds nothing open between plays.
import type { Source } from "../source.js";
import type { Tags } from "./tags/tags.js";

/** Samples stored one after another. */
export interface PcmLayout {
  readonly codec: "pcm";
  readonly offset: number;
  readonly channels: number;
  readonly sampleBytes: number;
  readonly kind: "signed" | "unsigned" | "float";
  readonly littleEndian: boolean;
}

/** ADPCM, µ-law or A-law: blocks that decode on their own, given the body of a WAV format chunk. */
export interface BlockLayout {
  readonly codec: "blocks";
  readonly offset: number;
  readonly format: Uint8Array;
  readonly blockBytes: number;
  readonly blockFrames: number;
}

export interface Mp3Layout {
  readonly codec: "mp3";
  /** Where each MPEG frame starts in the file, and how long it is. */
  readonly offsets: Uint32Array;
  readonly lengths: Uint16Array;
  readonly blockFrames: number;
  /** The frames that the encoder and the decoder put before the sound. */
  readonly delay: number;
}

export interface FlacLayout {
  readonly codec: "flac";
  /** Where each block starts in the file, and then where the last one ends. */
  readonly offsets: Float64Array;
  /** The frames before each block. */
  readonly starts: Float64Array;
}

/** One link of an Ogg chain. */
export interface OggLayout {
  readonly codec: "ogg";
  /** The packets that set its decoder up. */
  readonly headers: readonly Uint8Array[];
  /** For each page of sound: where it starts and ends in the file, and the frames that earlier pages complete. */
  readonly offsets: Float64Array;
  readonly ends: Float64Array;
  readonly starts: Float64Array;
  /** The frames that are decoded before the sound. */
  readonly delay: number;
}

export interface MidiLayout {
  readonly codec: "midi";
  readonly offset: number;
  /** The paths of the sound banks. A later one overrides an earlier one. */
  readonly banks: readonly string[];
  /** How often the score is played in a row; may be Infinity. */
  readonly plays: number;
}

/** Streams that were joined into one file. Each has its own format and rate. */
export interface ChainLayout {
  readonly codec: "chain";
  readonly parts: readonly Description[];
}

export interface TrackerLayout {
  readonly codec: "tracker";
}

export interface FfmpegLayout {
  readonly codec: "ffmpeg";
  /** The time, on the file's own clock, of the recording's first frame. */
  readonly startSeconds: number;
  readonly seekable: boolean;
  readonly mono: boolean;
}

export type Layout =
  | PcmLayout
  | BlockLayout
  | Mp3Layout
  | FlacLayout
  | OggLayout
  | MidiLayout
  | TrackerLayout
  | FfmpegLayout
  | ChainLayout;

/** The frames that music repeats, from `start` up to but not including `end`. */
export interface Loop {
  readonly start: number;
  readonly end: number;
}

/** What a format's probe finds out. */
export interface Description<Kind extends Layout = Layout> {
  readonly rate: number;
  readonly frames: number;
  readonly layout: Kind;
  readonly tags?: Tags;
  /** Without one, all of it repeats. */
  readonly loop?: Loop;
}

/** One stream of a file, and the offset at which another could follow it. */
export interface Part<Kind extends Layout = Layout> extends Description<Kind> {
  readonly end: number;
}

export interface Recording<Kind extends Layout = Layout> extends Description<Kind> {
  readonly source: Source;
}

/** Decoded sound: left and right in turn, from -1 to 1. Each chunk takes about a millisecond to make. */
export type Chunks = AsyncGenerator<Float32Array>;

/** The frames in a chunk, where a decoder has the choice. */
export const CHUNK_FRAMES = 4096;

/** A stretch of a recording in seconds, or of silence. */
export interface Excerpt {
  readonly recording: Recording | null;
  readonly start: number;
  readonly seconds: number;
}

export const secondsOf = ({ frames, rate }: Description): number => frames / rate;

/** Makes a chunk of one or two separate channels. */
export function interleave([left, right = left]: readonly Float32Array[]): Float32Array {
  const chunk = new Float32Array(2 * (left?.length ?? 0));
  for (let frame = 0; 2 * frame < chunk.length; frame++) {
    chunk[2 * frame] = left[frame];
    chunk[2 * frame + 1] = right[frame];
  }
  return chunk;
}

/** Leaves out the first `frames`, for decoders that must start before the place asked for. */
export async function* skipping(frames: number, chunks: Chunks | Iterable<Float32Array>): Chunks {
  let left = 2 * frames;
  for await (const chunk of chunks) {
    yield chunk.subarray(Math.max(0, left));
    left -= chunk.length;
  }
}

/** The last place in rising `starts` whose value is at most `frame`, or 0. */
export const placeOf = (starts: Float64Array, frame: number): number =>
  Math.max(
    0,
    starts.findLastIndex((start) => start <= frame),
  );
