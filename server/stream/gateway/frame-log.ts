import { type BitmapVersion, type Clip, type FrameOutput, type SupplyOutput, sizeOf } from "../picture-link.js";

/** Four seconds at 60 fps: replaying more would take a viewer longer than a checkpoint does. */
export const RECENT_FRAMES = 240;
const RECENT_BYTES = 8 << 20;
/** The most that is kept for a viewer on its way, to whom the frames may be cheaper than another checkpoint. */
const MAX_FRAMES = 7200;
const MAX_BYTES = 64 << 20;
/** Further back than this, a video is not followed but entered anew. */
const MAX_CLIPS = 30;

export interface Entry {
  readonly serial: number;
  readonly frames: readonly Uint8Array[];
  readonly exact: boolean;
  readonly clips: readonly Clip[];
  readonly revives: readonly BitmapVersion[];
  /** By id, those of the revived bitmaps that have come. Null for one that there was no room for. */
  supplies: Map<number, readonly Uint8Array[] | null> | undefined;
  /** All that it keeps in memory. */
  bytes: number;
}

const NO_CLIPS: readonly Clip[] = [];
/** About what a small object takes. Counting them bounds the log whatever a room sends. */
const OBJECT_BYTES = 100;

const weightOf = (frames: readonly Uint8Array[]): number => sizeOf(frames) + OBJECT_BYTES * (frames.length + 1);

/** The latest frames of a room, for viewers that are behind. It drops the oldest, but never the newest. */
export class FrameLog {
  #entries: Entry[] = [];
  #bytes = 0;
  #newest: FrameOutput | null = null;

  get newest(): FrameOutput | null {
    return this.#newest;
  }

  /** Frames after `keepAfter` are kept longer. */
  add(output: FrameOutput, keepAfter: number): void {
    const { serial, frames, covers, revives } = output;
    if (serial !== (this.#newest?.serial ?? 0) + 1) [this.#entries, this.#bytes] = [[], 0];
    const clips = covers?.clips ?? NO_CLIPS;
    let bytes = weightOf(frames) + OBJECT_BYTES * revives.length;
    for (const { chunk, setup, covering } of clips)
      bytes += chunk.length + (setup?.length ?? 0) + covering.tiles.length;
    this.#newest = output;
    this.#entries.push({ serial, frames, exact: covers === null, clips, revives, supplies: undefined, bytes });
    this.#bytes += bytes;
    for (const entries = this.#entries; entries.length > 1; entries.shift()) {
      const isKept = entries[0].serial > keepAfter;
      if (entries.length <= (isKept ? MAX_FRAMES : RECENT_FRAMES) && this.#bytes <= (isKept ? MAX_BYTES : RECENT_BYTES))
        break;
      this.#bytes -= entries[0].bytes;
    }
  }

  supply({ serial, bitmaps }: SupplyOutput): void {
    const entry = this.entry(serial);
    if (!entry) return;
    entry.supplies ??= new Map();
    for (const { id, frames } of bitmaps) {
      const size = weightOf(frames);
      const fits = this.#bytes + size <= 2 * MAX_BYTES;
      if (fits || entry.revives.some((bitmap) => bitmap.id === id)) entry.supplies.set(id, fits ? frames : null);
      entry.bytes += fits ? size : 0;
      this.#bytes += fits ? size : 0;
    }
  }

  entry(serial: number): Entry | undefined {
    const back = (this.#newest?.serial ?? 0) - serial;
    return back < 0 ? undefined : this.#entries[this.#entries.length - 1 - back];
  }

  /** The frames after `serial`, or null if some are gone. */
  after(serial: number): Entry[] | null {
    const count = Math.max(0, (this.#newest?.serial ?? 0) - serial);
    return count > this.#entries.length ? null : this.#entries.slice(this.#entries.length - count);
  }

  /** The clips of a grade that end at the newest frame, and begin after the clip `from` or with a key frame. */
  clipsAfter(grade: number, from: number): Clip[] | null {
    const clips: Clip[] = [];
    for (let serial = this.#newest?.serial ?? 0; clips.length < MAX_CLIPS; serial = clips[0].follows) {
      const clip = this.entry(serial)?.clips.find((candidate) => candidate.grade === grade);
      if (!clip) break;
      clips.unshift(clip);
      if (clip.follows === 0 || clip.follows === from) return clips;
    }
    return null;
  }
}
