// Sound that only ffmpeg decodes: that of movies, and of FLAC, Opus, AAC and rare kinds of WAV and AIFF.
import { recordsOf, runFfmpeg } from "../ffmpeg.js";
import type { Source } from "../source.js";
import { type StreamSurvey, survey } from "../survey.js";
import { CHUNK_FRAMES, type Chunks, type Description, type FfmpegLayout, type Recording } from "./recording.js";

/** A seek lands only roughly, and a decoder needs a run-up. */
const SEEK_MARGIN_SECONDS = 2;
const FRAME_BYTES = 2 * Float32Array.BYTES_PER_ELEMENT;

export function describeSound(
  audio: StreamSurvey,
  startSeconds: number,
  seconds: number,
  seekable: boolean,
): Description<FfmpegLayout> {
  const rate = Number(audio.facts.get("sample_rate"));
  return { rate, frames: Math.round(seconds * rate), layout: { codec: "ffmpeg", startSeconds, seekable } };
}

export async function probeWithFfmpeg(source: Source): Promise<Description<FfmpegLayout>> {
  const [{ audio }, { audio: decoded }] = await Promise.all([
    survey(source, ["-map", "0:a:0", "-c", "copy"]),
    survey(source, ["-map", "0:a:0", "-frames:a", "1"]),
  ]);
  if (!audio || !decoded) throw new Error("it has no sound");
  return describeSound(decoded, decoded.start, audio.end - decoded.start, true);
}

export async function* decodeWithFfmpeg({ source, rate, layout }: Recording<FfmpegLayout>, from: number): Chunks {
  // Once the place asked for is time zero, the resampler cuts what lies before it, and fills a late start with silence.
  const filters = `asetpts=PTS-(${layout.startSeconds + from / rate})/TB,atrim=start=0,aresample=${rate}:first_pts=0`;
  const seek = layout.seekable ? from / rate - SEEK_MARGIN_SECONDS : 0;
  // Through 16 bits, because on their way to float stereo ffmpeg makes mono quieter and surround louder.
  const options = ["-map", "0:a:0", "-af", `${filters},aformat=s16:${rate}:stereo`, "-f", "f32le"];
  for await (const bytes of recordsOf(runFfmpeg(source, seek, options), CHUNK_FRAMES * FRAME_BYTES)) {
    yield new Float32Array(bytes.buffer, 0, 2 * Math.floor(bytes.length / FRAME_BYTES));
  }
}
