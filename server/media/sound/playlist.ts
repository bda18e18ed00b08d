// What a stream plays, and how music with a loop becomes that.
import { type Excerpt, type Recording, secondsOf } from "./recording.js";

/** Excerpts to play in turn, then one to repeat, and then one to end with. */
export interface Playlist {
  readonly excerpts: readonly Excerpt[];
  readonly repeat: Excerpt | null;
  /** For as long as anyone listens, unless given. */
  readonly repeats?: number;
  readonly ending?: Excerpt;
}

/** The part of a recording that repeats, in seconds. */
export function loopOf(recording: Recording): { start: number; end: number } {
  const { start, end } = recording.loop ?? { start: 0, end: recording.frames };
  return { start: start / recording.rate, end: end / recording.rate };
}

/**
 * A recording from `start` seconds on, with its loop played `plays` times in all; that may be Infinity. A start
 * beyond the loop goes straight back into it, if a repeat is left.
 */
export function playlistOf(
  recording: Recording,
  start: number,
  plays: number,
): { playlist: Playlist; seconds: number } {
  const excerpt = (from: number, to: number): Excerpt => ({ recording, start: from, seconds: Math.max(0, to - from) });
  const loop = loopOf(recording);
  const rest = excerpt(start, secondsOf(recording));
  if (plays === 1 || loop.end === 0) return { playlist: { excerpts: [rest], repeat: null }, seconds: rest.seconds };

  const first = excerpt(start, loop.end);
  const repeat = excerpt(loop.start, loop.end);
  const ending = excerpt(loop.end, secondsOf(recording));
  const seconds = first.seconds + (plays - 1) * repeat.seconds + ending.seconds;
  const { layout } = recording;
  if (layout.codec !== "midi") return { playlist: { excerpts: [first], repeat, repeats: plays - 1, ending }, seconds };
  // One synthesizer plays all the repeats, so that notes ring on over each seam.
  const whole = {
    recording: { ...recording, layout: { ...layout, plays } },
    start: Math.min(start, loop.end),
    seconds,
  };
  return { playlist: { excerpts: [whole], repeat: null }, seconds };
}
