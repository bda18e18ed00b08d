// The state behind `mixer.music`.
import { secondsOf } from "../../media/sound/recording.js";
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
  /** What had played before a rewind. */
  readonly earlierMs: number;
}

function takeOf(call: string, item: Performance, fadeInMs = 0): Take<Performance> {
  const { piece, startSeconds, plays } = item;
  const whole = { recording: piece.recording, start: 0, seconds: secondsOf(piece.recording) };
  const first = { ...whole, start: startSeconds, seconds: whole.seconds - startSeconds };
  const source = loading(call, piece.name, () => openStream({ excerpts: [first], repeat: plays > 1 ? whole : null }));
  return { item, source, fadeInMs, lengthMs: 1000 * (whole.seconds && whole.seconds * plays - startSeconds) };
}

const once = (piece: NamedRecording): Performance => ({ piece, startSeconds: 0, plays: 1, earlierMs: 0 });

class Jukebox {
  loaded: NamedRecording | null = null;
  volume = 1;
  endEvent: number = NOEVENT;
  /** Queued while nothing was playing: it follows the next `play`. */
  #waiting: NamedRecording | null = null;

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
    if (this.#waiting) this.queue(call, this.#waiting);
  }

  queue(call: string, piece: NamedRecording): void {
    const take = takeOf(call, once(piece));
    this.#waiting = this.deck.queue(take) ? null : piece;
    if (this.#waiting && typeof take.source === "number") closeStream(take.source);
  }

  rewind(call: string): void {
    const { item, paused, positionMs } = this.deck;
    if (!item) return;
    const finished = Math.floor((item.startSeconds + positionMs / 1000) / secondsOf(item.piece.recording));
    const plays = Math.max(1, item.plays - finished);
    this.play(call, { ...once(item.piece), plays, earlierMs: item.earlierMs + positionMs }, 0);
    if (paused) this.deck.pause();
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
