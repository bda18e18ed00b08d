// Recognises a sound file by its content, and hands it to the right decoder. Each decoder loads on first use.
import { setImmediate as breathe } from "node:timers/promises";
import { type Source, SourceReader } from "../source.js";
import { probeAiff, probeWav } from "./containers.js";
import { afterTags, looksLikeMp3, probeMp3 } from "./mp3-frames.js";
import { probeVorbis } from "./ogg.js";
import { CHUNK_FRAMES, type Chunks, type Description, type Recording } from "./recording.js";
import { RATE_RANGE } from "./waveform.js";

interface Format {
  readonly name: string;
  /** Tested on the first bytes, read as Latin-1. */
  readonly signature: RegExp;
  /** Without one, or when it answers null, ffmpeg is asked. */
  probe?(reader: SourceReader): Description | null | Promise<Description>;
}

const probeTracker = async (reader: SourceReader) => (await import("./tracker.js")).probeTracker(reader);

function refuseMidi(): never {
  throw new Error("that format is not supported; render it to Ogg Vorbis");
}

const MP3: Format = { name: "MP3", signature: /^ID3/, probe: probeMp3 };
const FORMATS: readonly Format[] = [
  { name: "WAV", signature: /^RIFF....WAVE/s, probe: probeWav },
  { name: "WAV", signature: /^(RF64|RIFX)....WAVE/s },
  { name: "AIFF", signature: /^FORM....AIF[FC]/s, probe: probeAiff },
  { name: "Ogg", signature: /^OggS/, probe: probeVorbis },
  { name: "FLAC", signature: /^fLaC/ },
  { name: "MP4", signature: /^....ftyp/s },
  { name: "AU", signature: /^\.snd/ },
  { name: "VOC", signature: /^Creative Voice File/ },
  { name: "MIDI", signature: /^(MThd|RIFF....RMID)/s, probe: refuseMidi },
  { name: "XM", signature: /^Extended Module: /i, probe: probeTracker },
  { name: "IT", signature: /^IMPM/, probe: probeTracker },
  { name: "S3M", signature: /^.{44}SCRM/s, probe: probeTracker },
  { name: "MOD", signature: /^.{1080}(M[.!]K[.!]|FLT\d|\dCHN|\d\dC[HN]|CD81|O[CK]TA)/s, probe: probeTracker },
];

async function recognise(reader: SourceReader): Promise<{ name: string; probe?: Format["probe"] }> {
  if (reader.size === 0) throw new Error("it is empty");
  const head = reader.text(afterTags(reader), 1084);
  const format = FORMATS.find(({ signature }) => signature.test(head));
  if (format) return format;
  if (MP3.signature.test(reader.text(0, 3)) || looksLikeMp3(reader)) return MP3;
  // The oldest modules have no signature.
  const module = await probeTracker(reader).catch(() => null);
  if (module) return { name: "a module", probe: () => module };
  const start = reader.read(0, 8).toString("hex").replace(/..\B/g, "$& ");
  throw new Error(
    `its format is unknown (it begins ${start}); WAV, AIFF, Ogg, MP3, FLAC, MOD, XM, S3M and IT are read`,
  );
}

export async function probe(source: Source): Promise<Recording> {
  const reader = new SourceReader(source);
  let name: string | undefined;
  try {
    const format = await recognise(reader);
    name = format.name;
    const found = (await format.probe?.(reader)) ?? (await (await import("./ffmpeg-sound.js")).probeWithFfmpeg(source));
    if (!(found.rate >= RATE_RANGE[0] && found.rate <= RATE_RANGE[1])) throw new Error(`its rate is ${found.rate} Hz`);
    const recording = { ...found, source };
    if (found.frames > 0 && found.layout.codec !== "ffmpeg") await checkStart(reader, recording);
    return recording;
  } catch (cause) {
    throw name ? new Error(`as ${name}, ${(cause as Error).message}`) : cause;
  } finally {
    reader.close();
  }
}

async function chunksFrom(reader: SourceReader, recording: Recording, from: number): Promise<Chunks> {
  const { layout } = recording;
  switch (layout.codec) {
    case "pcm":
      return (await import("./pcm.js")).decodePcm(reader, layout, from);
    case "blocks":
      return (await import("./pcm.js")).decodeBlocks(reader, layout, from);
    case "mp3":
      return (await import("./mp3.js")).decodeMp3(reader, layout, from);
    case "vorbis":
      return (await import("./vorbis.js")).decodeVorbis(reader, from);
    case "tracker":
      return (await import("./tracker.js")).decodeTracker(reader, from);
    case "ffmpeg":
      return (await import("./ffmpeg-sound.js")).decodeWithFfmpeg({ ...recording, layout }, from);
  }
}

/** Decoding a little finds damage now, while the game can still be told. */
async function checkStart(reader: SourceReader, recording: Recording): Promise<void> {
  for await (const chunk of await chunksFrom(reader, recording, 0)) if (chunk.length > 0) return;
  throw new Error("its sound is damaged");
}

export function* silence(frames: number): Generator<Float32Array> {
  for (let left = frames; left > 0; left -= CHUNK_FRAMES) yield new Float32Array(2 * Math.min(left, CHUNK_FRAMES));
}

/** Exactly `frames` frames, starting at frame `from`: silence makes up for a file that ends early. */
export async function* decode(recording: Recording, from: number, frames: number): Chunks {
  const reader = new SourceReader(recording.source);
  let left = frames;
  try {
    for await (const chunk of await chunksFrom(reader, recording, from)) {
      if (chunk.length > 0) yield chunk.subarray(0, 2 * left);
      left -= chunk.length / 2;
      if (left <= 0) return;
      // The picture and the mixer share this thread.
      await breathe();
    }
  } finally {
    reader.close();
  }
  yield* silence(left);
}
