// Sound that only ffmpeg decodes: that of movies, and of AAC and rare kinds of WAV and AIFF.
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
  const mono = audio.facts.get("channel_layout_name") === "mono";
  return { rate, frames: Math.round(seconds * rate), layout: { codec: "ffmpeg", startSeconds, seekable, mono } };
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
  const filters = [
    // With the place asked for as time zero, what lies before it is cut, and a late start is filled with silence.
    `asetpts=PTS-(${layout.startSeconds + from / rate})/TB,atrim=start=0`,
    // Left alone, ffmpeg makes surround louder on its way to stereo, and mono quieter.
    `aresample=${rate}:first_pts=0:rematrix_maxval=1`,
    layout.mono ? "pan=stereo|c0=c0|c1=c0" : "aformat=channel_layouts=stereo",
  ];
  const seek = layout.seekable ? from / rate - SEEK_MARGIN_SECONDS : 0;
  const options = ["-map", "0:a:0", "-af", filters.join(), "-f", "f32le"];
  for await (const bytes of recordsOf(runFfmpeg(source, seek, options), CHUNK_FRAMES * FRAME_BYTES)) {
    yield new Float32Array(bytes.buffer, 0, 2 * Math.floor(bytes.length / FRAME_BYTES));
  }
}
