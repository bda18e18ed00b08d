// Finds out what a movie file holds.
import { describeSound } from "../sound/ffmpeg-sound.js";
import type { Recording } from "../sound/recording.js";
import type { Source } from "../source.js";
import { type StreamSurvey, survey } from "../survey.js";

/** A movie's picture, as a run of frames at one rate. */
export interface Video {
  readonly source: Source;
  readonly width: number;
  readonly height: number;
  readonly fps: number;
  readonly frames: number;
  /** The time of the first frame on the file's own clock. */
  readonly startSeconds: number;
  /** Whether the file has one frame for each beat. If not, frames are repeated or dropped to fit. */
  readonly steady: boolean;
  /** How far ahead of a frame a seek must aim, to be sure of a key frame before it. */
  readonly seekMargin: number;
}

/** Plain data, like a Recording. Its time starts at the first frame. */
export interface Film {
  readonly seconds: number;
  readonly video: Video | null;
  readonly sound: Recording | null;
}

/** Files whose frames come at no steady rate may claim thousands a second. */
const MAX_FPS = 120;
// The capital V leaves out cover pictures.
const STREAMS = ["-map", "0:V:0?", "-map", "0:a:0?"];

function frameRate(log: string): number {
  const line = /Stream #0.*Video:(?!.*attached pic).*/.exec(log)?.[0] ?? "";
  const stated = Number((/([\d.]+) fps/.exec(line) ?? /([\d.]+) tbr/.exec(line))?.[1] ?? 25);
  // The log rounds 30000/1001 and its kin.
  const broadcast = Math.round(stated) / 1.001;
  return Math.min(stated > 20 && Math.abs(stated - broadcast) < 0.006 ? broadcast : stated, MAX_FPS);
}

async function describeVideo(source: Source, packets: StreamSurvey, log: string, seekable: boolean): Promise<Video> {
  // Only a decoded frame tells its true time and, in a rotated movie, its true size.
  const firstFrame = ["-map", "0:V:0", "-frames:v", "1", "-vf", "showinfo,setpts=0"];
  const { video, log: frameLog } = await survey(source, firstFrame);
  if (!video) throw new Error("its picture cannot be decoded");
  const [width, height] = (video.facts.get("dimensions") ?? "").split("x").map(Number);
  const fps = frameRate(log);
  const frames = Math.max(1, Math.round((packets.end - packets.start) * fps));
  const startSeconds = Number(/pts_time:(-?[\d.]+)/.exec(frameLog)?.[1] ?? 0);
  const seekMargin = seekable ? 2 * packets.longestKeyframeGap + 1 : Number.POSITIVE_INFINITY;
  return { source, width, height, fps, frames, startSeconds, steady: frames === packets.packets, seekMargin };
}

export async function probeFilm(source: Source): Promise<Film> {
  const { video: packets, audio, log } = await survey(source, [...STREAMS, "-c", "copy"]);
  if (!packets && !audio) throw new Error("it has neither picture nor sound");
  // A bare stream has no clock to seek by.
  const seekable = /Duration: \d.*start: /.test(log);
  const video = packets ? await describeVideo(source, packets, log, seekable) : null;
  const start = video?.startSeconds ?? audio?.start ?? 0;
  const seconds = Math.max(video ? video.frames / video.fps : 0, audio ? audio.end - start : 0);
  if (!(seconds > 0)) throw new Error("it has no length");
  return { seconds, video, sound: audio ? { ...describeSound(audio, start, seconds, seekable), source } : null };
}
