// Decodes and scales a movie's frames a little ahead of those asked for.
import { recordsOf, runFfmpeg } from "../ffmpeg.js";
import type { Video } from "./film.js";

export type Size = readonly [width: number, height: number];
/** Rows of blue, green, red and alpha; null if ffmpeg gave nothing. */
export type Frame = Uint8Array | null;

/** Frames are decoded ahead up to the first of these limits. The time covers starting ffmpeg anew at a loop. */
const AHEAD_SECONDS = 0.4;
const AHEAD_BYTES = 24 * 2 ** 20;
/** A frame further on than this is reached sooner by a seek than by decoding up to it. */
const REACH_SECONDS = 4;

function filtersFor(
  { fps, startSeconds, steady }: Video,
  [width, height]: Size,
  first: number,
  seeking: boolean,
): string {
  // Time stamps in MPEG-1 files are sparse, so where frames can be counted from the start, they are.
  const time = steady && !seeking ? `N/${fps}/TB` : `PTS-(${startSeconds})/TB`;
  const fromFirst = `fps=${fps}:start_time=${first / fps},setpts=PTS-STARTPTS`;
  return `settb=1/90000,setpts=${time},${fromFirst},scale=${width}:${height}`;
}

export class Reel {
  readonly #video: Video;
  readonly #size: Size;
  readonly #frames: AsyncGenerator<Frame>;
  /** The frame last asked for, then those after it. Decoding waits for the game, so none is dropped unasked. */
  readonly #coming: Array<Promise<Frame>> = [];
  #index: number;
  #stop = (): void => {};
  #closed = false;

  constructor(video: Video, size: Size, first: number) {
    this.#video = video;
    this.#size = size;
    this.#index = first;
    this.#frames = this.#roundAndRound(first);
  }

  /** Whether this reel is a quick way to a frame. */
  reaches(size: Size, index: number): boolean {
    return String(size) === String(this.#size) && this.#stepsTo(index) <= REACH_SECONDS * this.#video.fps;
  }

  /** Moves on to a frame. */
  frame(index: number): Promise<Frame> {
    const steps = this.#stepsTo(index);
    const ahead = Math.min(AHEAD_SECONDS * this.#video.fps, AHEAD_BYTES / this.#frameBytes, this.#video.frames - 1);
    while (this.#coming.length <= steps + Math.ceil(ahead)) {
      this.#coming.push(
        this.#frames.next().then(
          ({ value }) => value ?? null,
          () => null,
        ),
      );
    }
    this.#coming.splice(0, steps);
    this.#index = index;
    return this.#coming[0];
  }

  close(): void {
    this.#closed = true;
    this.#stop();
  }

  get #frameBytes(): number {
    return 4 * this.#size[0] * this.#size[1];
  }

  #stepsTo(index: number): number {
    return (index - this.#index + this.#video.frames) % this.#video.frames;
  }

  /** Exactly the movie's frames, from `first` on and then from the start again. The last makes up for any that lack. */
  async *#roundAndRound(first: number): AsyncGenerator<Frame> {
    const video = this.#video;
    for (let index = first; !this.#closed; index = 0) {
      const seek = index / video.fps - video.seekMargin;
      const filters = filtersFor(video, this.#size, index, seek > 0);
      const run = runFfmpeg(video.source, seek, [
        "-map",
        "0:V:0",
        "-vf",
        filters,
        "-pix_fmt",
        "bgra",
        "-f",
        "rawvideo",
      ]);
      this.#stop = run.stop;
      let last: Frame = null;
      for await (const frame of recordsOf(run, this.#frameBytes)) {
        if (frame.length < this.#frameBytes || index++ === video.frames) break;
        last = frame;
        yield frame;
      }
      for (; index < video.frames; index++) yield last;
    }
  }
}
