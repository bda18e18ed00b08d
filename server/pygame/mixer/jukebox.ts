// The state behind `mixer.music`.
import { loopOf, playlistOf } from "../../media/sound/playlist.js";
import { NOEVENT } from "../constants/events.js";
import { emit } from "../event/queue.js";
import { Deck, type Take } from "./deck.js";
import { loading, type NamedRecording } from "./loading.js";
import { closeStream, openStream } from "./speaker.js";

/** One playing of a piece of music. */
interface Performance {
  readonly piece: NamedRecording;
  readonly startSeconds: number;
  /** Counting the first, which may be partial. */
  readonly plays: number;
  /** What had played before a seek. */
  earlierMs: number;
}

/** Keeps a sum that should be whole from coming out just below that. */
const ROUNDING_MS = 1e-6;

function takeOf(call: string, item: Performance, fadeInMs = 0): Take<Performance> {
  const { piece, startSeconds, plays } = item;
  const { playlist, seconds } = playlistOf(piece.recording, startSeconds, plays);
  return { item, source: loading(call, piece.name, () => openStream(playlist)), fadeInMs, lengthMs: 1000 * seconds };
}

/** The plays that are left after some seconds, counting the one under way. */
function playsLeft({ piece, startSeconds, plays }: Performance, seconds: number): number {
  const { start, end } = loopOf(piece.recording);
  const finished = Math.floor((Math.min(startSeconds, end) + seconds - start) / (end - start));
  return Math.max(1, plays - Math.max(0, finished || 0));
}

class Jukebox {
  loaded: NamedRecording | null = null;
  volume = 1;
  endEvent: number = NOEVENT;
  /** Queued while nothing was playing: it follows the next `play`. */
  #waiting: Performance | null = null;

  readonly deck = new Deck<Performance>({
    gainsOf: () => [this.volume, this.volume],
    ended: (next) => {
      this.loaded = next?.piece ?? this.loaded;
      if (this.endEvent !== NOEVENT) emit(this.endEvent);
    },
  });

  load(piece: NamedRecording | null): void {
    this.deck.clear();
    this.loaded = piece;
    this.#waiting = null;
  }

  play(call: string, performance: Performance, fadeInMs: number): void {
    this.deck.play(takeOf(call, performance, fadeInMs));
    this.loaded = performance.piece;
    if (this.#waiting) this.queue(call, this.#waiting.piece, this.#waiting.plays);
  }

  queue(call: string, piece: NamedRecording, plays: number): void {
    const take = takeOf(call, { piece, startSeconds: 0, plays, earlierMs: 0 });
    this.#waiting = this.deck.queue(take) ? null : take.item;
    if (this.#waiting && typeof take.source === "number") closeStream(take.source);
  }

  /** Moves the playing or paused piece to a place. It keeps the plays that it has left. */
  seek(call: string, startSeconds: number): void {
    const { item, positionMs } = this.deck;
    if (!item) return;
    const plays = playsLeft(item, positionMs / 1000);
    this.deck.replace(takeOf(call, { piece: item.piece, startSeconds, plays, earlierMs: item.earlierMs + positionMs }));
  }

  pause(): void {
    this.deck.pause();
    // The count rests on a whole millisecond, so that it reads the same just after the music goes on.
    const { item, positionMs } = this.deck;
    if (item) item.earlierMs = Math.floor(item.earlierMs + positionMs) - positionMs + ROUNDING_MS;
  }

  stop(): void {
    this.#waiting = null;
    this.deck.stop();
  }

  fadeOut(ms: number): void {
    this.#waiting = null;
    this.deck.queue(null);
    this.deck.fadeOut(ms);
  }

  reset(): void {
    this.load(null);
    this.volume = 1;
  }
}

export const jukebox = new Jukebox();
