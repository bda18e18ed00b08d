// Plays one thing at a time, with one more queued: a channel, the music, a CD drive and a movie each have a deck.
//
// What is playing follows from the game's clock and the known length of the sound. So a query is true right after a
// call, headless, and on a virtual clock. The mixer is told each start and end in advance, that of the queued item
// too, and so carries on exactly while the game is busy.
import type { FadeOut, Gains, Voice } from "../../media/sound/voice.js";
import { Chore, runDueChores } from "../../threads/chores.js";
import { now, showLife } from "../../threads/scheduler.js";
import { closeStream, sendVoice } from "./speaker.js";

/** Something to play. The deck closes its stream, if it has one. */
export interface Take<Item> {
  readonly item: Item;
  /** Null plays nothing, and keeps the time. */
  readonly source: Voice["source"] | null;
  /** With all its loops; may be Infinity. */
  readonly lengthMs: number;
  readonly fadeInMs?: number;
}

export interface DeckOwner<Item> {
  gainsOf(item: Item): Gains;
  /** An item ended or was stopped, and `next` has taken its place. */
  ended?(next: Item | null): void;
}

let nextVoiceId = 0;

/** A take on its way through time. */
class Run<Item> {
  readonly take: Take<Item>;
  fadeOut: FadeOut | null = null;
  /** The unbroken stretch that the mixer knows; null while paused, or queued behind something endless. */
  span: { readonly id: number; readonly zeroAt: number; readonly from: number } | null = null;
  /** The position while there is no span. */
  heldMs = 0;

  constructor(take: Take<Item>) {
    this.take = take;
  }

  get lengthMs(): number {
    return Math.min(this.take.lengthMs, this.fadeOut?.untilMs ?? Number.POSITIVE_INFINITY);
  }

  get endsAt(): number {
    return (this.span?.zeroAt ?? Number.POSITIVE_INFINITY) + this.lengthMs;
  }

  positionAt(time: number): number {
    return this.span ? Math.max(0, Math.min(time - this.span.zeroAt, this.lengthMs)) : this.heldMs;
  }
}

export class Deck<Item> {
  readonly #owner: DeckOwner<Item>;
  readonly #ending = new Chore(() => this.#advance());
  #current: Run<Item> | null = null;
  #queued: Run<Item> | null = null;

  constructor(owner: DeckOwner<Item>) {
    this.#owner = owner;
  }

  /** What is playing or paused. */
  get item(): Item | null {
    return this.#settled()?.take.item ?? null;
  }

  get queuedItem(): Item | null {
    this.#settled();
    return this.#queued?.take.item ?? null;
  }

  get playing(): boolean {
    return Boolean(this.#settled()?.span);
  }

  get paused(): boolean {
    return this.#settled()?.span === null;
  }

  /** How much of the current item has played. */
  get positionMs(): number {
    return this.#settled()?.positionAt(now()) ?? 0;
  }

  /** Replaces the current item, without telling the owner. The queued one stays. */
  play(take: Take<Item>): void {
    this.#drop(this.#settled());
    this.#current = new Run(take);
    this.#start(this.#current, now());
    this.#plan();
  }

  /** Goes on with another take in place of the current one. A pause and a fade-out carry over. */
  replace(take: Take<Item>): void {
    const { paused, positionMs } = this;
    const fadeOut = this.#current?.fadeOut;
    this.#drop(this.#current);
    this.#current = new Run(take);
    if (fadeOut) this.#current.fadeOut = { ...fadeOut, untilMs: fadeOut.untilMs - positionMs };
    if (!paused) this.#start(this.#current, now());
    this.#plan();
  }

  /** Sets or clears what plays when the current item ends by itself. With no current item it returns false. */
  queue(take: Take<Item> | null): boolean {
    if (!this.#settled()) return false;
    this.#drop(this.#queued);
    this.#queued = take && new Run(take);
    this.#plan();
    return true;
  }

  /** Drops both items. */
  stop(): void {
    if (this.clear()) this.#owner.ended?.(null);
  }

  /** Like `stop`, without telling the owner. Returns whether anything was playing or paused. */
  clear(): boolean {
    const current = this.#settled();
    for (const run of [current, this.#queued]) this.#drop(run);
    this.#current = this.#queued = null;
    this.#plan();
    return current !== null;
  }

  pause(): void {
    const current = this.#settled();
    if (!current?.span) return;
    this.#halt(current);
    this.#plan();
  }

  resume(): void {
    const current = this.#settled();
    if (current?.span !== null) return;
    this.#start(current, now());
    this.#plan();
  }

  /** Fades to silence and ends there. A fade that is already under way is kept. */
  fadeOut(ms: number): void {
    const current = this.#settled();
    if (!current || current.fadeOut) return;
    current.fadeOut = { untilMs: current.positionAt(now()) + ms, lengthMs: Math.max(ms, 1) };
    this.#tell(current);
    this.#plan();
  }

  /** To be called when the owner's `gainsOf` would answer differently. */
  refreshGains(): void {
    for (const run of [this.#settled(), this.#queued]) if (run) this.#tell(run);
  }

  #settled(): Run<Item> | null {
    // A loop that only asks whether a sound is over is not hung.
    showLife();
    runDueChores();
    return this.#current;
  }

  /** Sets the chore for the current item's end, and lines the queued item up with it. */
  #plan(): void {
    const endsAt = this.#current?.endsAt ?? Number.POSITIVE_INFINITY;
    this.#ending.runAt(endsAt);
    const queued = this.#queued;
    if (!queued || queued.span?.from === endsAt) return;
    this.#halt(queued);
    if (Number.isFinite(endsAt)) this.#start(queued, endsAt);
  }

  #advance(): void {
    this.#release(this.#current);
    this.#current = this.#queued;
    this.#queued = null;
    this.#plan();
    this.#owner.ended?.(this.#current?.take.item ?? null);
  }

  #start(run: Run<Item>, time: number): void {
    run.span = { id: nextVoiceId++, zeroAt: time - run.heldMs, from: time };
    this.#tell(run);
  }

  #halt(run: Run<Item>): void {
    const time = now();
    this.#tell(run, time);
    run.heldMs = run.positionAt(time);
    run.span = null;
  }

  #drop(run: Run<Item> | null): void {
    if (run) this.#halt(run);
    this.#release(run);
  }

  #release(run: Run<Item> | null): void {
    if (typeof run?.take.source === "number") closeStream(run.take.source);
  }

  #tell({ take, span, fadeOut, endsAt }: Run<Item>, stopAt = endsAt): void {
    const { item, source, fadeInMs = 0 } = take;
    if (!span || source === null) return;
    sendVoice({
      ...span,
      source,
      until: Math.min(stopAt, endsAt),
      gains: this.#owner.gainsOf(item),
      fadeInMs,
      fadeOut,
    });
  }
}
