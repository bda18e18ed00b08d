// A movie's clock, which both its sound and its picture follow.
import type { Film } from "../../media/movie/film.js";
import { Chore } from "../../threads/chores.js";
import { now } from "../../threads/scheduler.js";
import { Deck } from "../mixer/deck.js";
import { loading } from "../mixer/loading.js";
import { hasSpeaker, openStream } from "../mixer/speaker.js";
import { Projector } from "./projector.js";

/** Sound takes this much longer than a picture to reach a viewer, most of it in the viewer's buffer. */
const SOUND_LAG_SECONDS = 0.06;
/** Keeps a time that was computed from a frame's number inside that frame. */
const EPSILON_SECONDS = 1e-6;

const running = new Set<Playback>();

/** Lets `pygame.quit` stop the movies that are playing. */
export const movies = {
  init(): void {},
  quit(): void {
    for (const playback of running) playback.halt();
  },
};

export class Playback {
  readonly film: Film;
  readonly projector: Projector | null;
  readonly #name: string;
  readonly #deck = new Deck<Film>({ gainsOf: () => [this.#volume, this.#volume], ended: () => this.#finish() });
  readonly #nextFrame = new Chore(() => this.#draw());
  #volume = 1;
  /** The place in the movie at which playing began, or at which it stands. */
  #startSeconds = 0;
  /** The passes left at that place, counting the one under way. */
  #plays = 1;

  constructor(film: Film, name: string) {
    this.film = film;
    this.#name = name;
    this.projector = film.video && new Projector(film.video);
  }

  get playing(): boolean {
    return this.#deck.playing;
  }

  get volume(): number {
    return this.#volume;
  }

  set volume(volume: number) {
    this.#volume = volume;
    this.#deck.refreshGains();
  }

  /** The place in the movie. */
  get seconds(): number {
    return this.#placeOf(this.#unrolledSeconds());
  }

  /** The frame that belongs to a place in the movie. */
  frameAt(seconds: number): number {
    const { video } = this.film;
    return video ? Math.min(video.frames - 1, Math.floor((seconds + EPSILON_SECONDS) * video.fps)) : 0;
  }

  /** Plays on from where the movie stands: the passes that are left, or else `plays`. */
  start(call: string, plays?: number): void {
    this.halt();
    const { sound, seconds } = this.film;
    this.#plays = plays ?? this.#plays;
    if (this.#startSeconds >= seconds) this.#startSeconds = 0;
    const start = this.#startSeconds;
    // Both decoders are brought to the place before the clock starts.
    this.projector?.show(this.frameAt(start), true);
    const whole = { recording: sound, start: 0, seconds };
    const playlist = {
      excerpts: [{ ...whole, start, seconds: seconds - start }],
      repeat: this.#plays > 1 ? whole : null,
    };
    const source = sound && loading(call, this.#name, () => openStream(playlist));
    this.#deck.play({ item: this.film, source, lengthMs: 1000 * (seconds * this.#plays - start) });
    running.add(this);
    this.#planFrameAfter(start);
  }

  /** Stops at the present place. */
  halt(): void {
    const unrolled = this.#unrolledSeconds();
    if (!this.#deck.clear()) return;
    this.#startSeconds = this.#placeOf(unrolled);
    this.#plays -= Math.round((unrolled - this.#startSeconds) / this.film.seconds);
    this.#leave();
  }

  /** Goes to a place, and plays on from there if the movie is playing. */
  seek(call: string, seconds: number): void {
    const { playing } = this;
    this.halt();
    this.#startSeconds = Math.max(0, Math.min(seconds, this.film.seconds));
    if (!playing) return;
    if (this.#startSeconds < this.film.seconds) this.start(call);
    else if (this.#plays > 1) this.start(call, this.#plays - 1);
    else this.#finish();
  }

  /** The time since the start of the pass in which playing began. */
  #unrolledSeconds(): number {
    const playedMs = this.#deck.positionMs;
    return this.#startSeconds + playedMs / 1000;
  }

  #placeOf(unrolled: number): number {
    const { seconds } = this.film;
    const passes = Math.min(Math.floor((unrolled + EPSILON_SECONDS) / seconds), this.#plays - 1);
    return Math.max(0, unrolled - passes * seconds);
  }

  /** The time of the picture, which waits for the sound. Just after the start, it lies before the starting place. */
  #pictureSeconds(): number {
    return this.#unrolledSeconds() - (this.film.sound && hasSpeaker() ? SOUND_LAG_SECONDS : 0);
  }

  #draw(): void {
    const unrolled = Math.max(this.#startSeconds, this.#pictureSeconds());
    // With viewers, a late frame is better left out than holding up the game.
    this.projector?.show(this.frameAt(this.#placeOf(unrolled)), !hasSpeaker());
    this.#planFrameAfter(unrolled);
  }

  #planFrameAfter(unrolled: number): void {
    const { video, seconds } = this.film;
    if (!video) return;
    const place = this.#placeOf(unrolled);
    const next = this.frameAt(place) + 1;
    const due = unrolled - place + (next < video.frames ? next / video.fps : seconds);
    this.#nextFrame.runAt(now() + Math.max(1, 1000 * (due - this.#pictureSeconds())));
  }

  #finish(): void {
    this.#startSeconds = this.film.seconds;
    this.#plays = 1;
    this.#leave();
    this.projector?.show(this.frameAt(this.#startSeconds), true);
    this.projector?.rest();
  }

  #leave(): void {
    running.delete(this);
    this.#nextFrame.runAt(Number.POSITIVE_INFINITY);
  }
}
