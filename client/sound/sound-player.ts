import { AUDIO_RATE, type AudioMessage, type MediaMessage, type MediaState } from "../../protocol/messages/audio.js";
import type { Decoder } from "./decoders.js";

export interface SoundPlayerOptions {
  /** The folder that holds the client's built files. */
  readonly assets: URL;
  /** Sends a message to the room. */
  send(message: MediaMessage): void;
  /** Called when `hint`, `blocked`, `muted` or `volume` has changed. */
  onchange(): void;
}

/** The events during which browsers let sound start. */
const GESTURES = ["pointerdown", "pointerup", "keydown", "touchend", "click"];
/** A context that may play still takes a moment to start. Only after this long does it count as blocked. */
const START_PATIENCE_MS = 400;
/** The least time between two reports of an underrun, so that a bad link does not flood the game. */
const UNDERRUN_INTERVAL_MS = 1000;
/** The time constant of a change of volume: quick, yet without a click. */
const GLIDE_SECONDS = 0.01;

/**
 * An iPhone silences a page along with its ringer, unless the page says that it plays media. That also stops the
 * player's own music, so it waits for a game's first sound. A type that the page has chosen stays.
 */
function playDespiteRinger(): void {
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession?.type === "auto") audioSession.type = "playback";
}

/** Plays a room's sound. Packets that come while it is blocked or still loading are dropped, never queued. */
export class SoundPlayer {
  /** Why a game's sound cannot be heard in this browser, or "". */
  hint = "";
  #failure = "";
  readonly #options: SoundPlayerOptions;
  readonly #disposal = new AbortController();
  #audio: { context: AudioContext; gain: GainNode } | undefined;
  #decode: Decoder | undefined;
  #patience: ReturnType<typeof setTimeout> | undefined;
  #lastUnderrunAt = Number.NEGATIVE_INFINITY;
  #blocked = false;
  #muted = false;
  #volume = 1;

  constructor(options: SoundPlayerOptions) {
    this.#options = options;
    const { signal } = this.#disposal;
    for (const type of GESTURES) addEventListener(type, () => this.unlock(), { capture: true, signal });
  }

  /** Whether the game makes sound that the browser will not play before a click or a key. */
  get blocked(): boolean {
    return this.#blocked;
  }

  get muted(): boolean {
    return this.#muted;
  }

  set muted(muted: boolean) {
    if (muted === this.#muted) return;
    this.#muted = muted;
    this.#report(muted ? "muted" : "unmuted");
    this.#changed();
  }

  /** From 0 to 1. */
  get volume(): number {
    return this.#volume;
  }

  set volume(volume: number) {
    this.#volume = Math.max(0, Math.min(1, volume || 0));
    this.#changed();
  }

  /** Loads the decoder ahead of the first packet, so that the first sound is whole. */
  prepare(): void {
    if (this.#audio || this.#failure || this.#disposal.signal.aborted) return;
    this.#open().catch((error: unknown) => {
      if (this.#disposal.signal.aborted) return;
      console.error("blitcast: sound could not start", error);
      this.#failure = `The sound could not start: ${error}`;
    });
  }

  receive(message: AudioMessage): void {
    this.prepare();
    if (this.#failure && !this.hint) {
      this.hint = this.#failure;
      this.#options.onchange();
    }
    playDespiteRinger();
    if (this.#audio?.context.state === "running") this.#decode?.(message);
    else this.#patience ??= setTimeout(() => this.#setBlocked(true), START_PATIENCE_MS);
  }

  /** Asks the browser to let sound play. It works during a click or a key press, each of which calls it anyway. */
  unlock(): void {
    if (this.#audio && this.#audio.context.state !== "running") this.#audio.context.resume().catch(() => {});
  }

  /** Tells the game that sound is blocked or muted, if it is. For a viewer that has just joined or gained control. */
  announce(): void {
    if (this.#blocked) this.#report("blocked");
    if (this.#muted) this.#report("muted");
  }

  dispose(): void {
    this.#disposal.abort();
    clearTimeout(this.#patience);
    void this.#audio?.context.close();
    this.#audio = undefined;
  }

  async #open(): Promise<void> {
    const context = new AudioContext({ sampleRate: AUDIO_RATE, latencyHint: "interactive" });
    const gain = new GainNode(context, { gain: this.#gain() });
    gain.connect(context.destination);
    context.onstatechange = () => context.state === "running" && this.#setBlocked(false);
    this.#audio = { context, gain };
    const [{ openOutput }, { openDecoder }] = await Promise.all([import("./outputs.js"), import("./decoders.js")]);
    this.#decode = await openDecoder(await openOutput(gain, this.#options.assets, () => this.#noteUnderrun()));
  }

  #noteUnderrun(): void {
    if (performance.now() - this.#lastUnderrunAt < UNDERRUN_INTERVAL_MS) return;
    this.#lastUnderrunAt = performance.now();
    this.#report("underrun");
  }

  #setBlocked(blocked: boolean): void {
    clearTimeout(this.#patience);
    this.#patience = undefined;
    if (blocked === this.#blocked || !this.#audio) return;
    this.#blocked = blocked;
    this.#report(blocked ? "blocked" : "unlocked");
    this.#changed();
  }

  /** Squared, because loudness is not heard in proportion to amplitude. */
  #gain(): number {
    return this.#muted ? 0 : this.#volume ** 2;
  }

  #changed(): void {
    this.#audio?.gain.gain.setTargetAtTime(this.#gain(), this.#audio.context.currentTime, GLIDE_SECONDS);
    this.#options.onchange();
  }

  #report(state: MediaState): void {
    this.#options.send({ type: "media", state });
  }
}
