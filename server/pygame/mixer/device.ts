// The mixer while it is initialised: its sample format and its channels.
import type { Gains } from "../../media/sound/voice.js";
import { framesOf, type SampleFormat, type Waveform } from "../../media/sound/waveform.js";
import { runDueChores } from "../../threads/chores.js";
import { NOEVENT } from "../constants/events.js";
import { PygameError } from "../error.js";
import { emit } from "../event/queue.js";
import { Deck, type Take } from "./deck.js";
import { readDuration, readPlays } from "./loading.js";
import type { Sound } from "./sound.js";

/** What a Sound is, as the mixer's other parts see it. */
export interface Clip {
  readonly sound: Sound;
  readonly waveform: Waveform;
  volume: number;
}

/** Checks the arguments of `play`. */
export function takeOf(call: string, clip: Clip, loops: unknown, maxtime: unknown, fadeMs: unknown): Take<Clip> {
  const { waveform } = clip;
  const plays = readPlays(call, loops);
  const onceMs = (1000 * framesOf(waveform)) / waveform.rate;
  const lengthMs = Math.min(onceMs && onceMs * plays, readDuration(call, maxtime) || Number.POSITIVE_INFINITY);
  return { item: clip, source: waveform, lengthMs, fadeInMs: readDuration(call, fadeMs) };
}

let startCount = 0;

/** What a Channel is, as the mixer's other parts see it. */
export class Strip {
  readonly deck: Deck<Clip>;
  endEvent: number = NOEVENT;
  volume = 1;
  pan: Gains = [1, 1];
  /** The latest sound to start here, even if it has ended. */
  latest: Clip | null = null;
  /** Lower for a sound that started earlier. */
  startOrder = 0;

  constructor(readonly index: number) {
    this.deck = new Deck({
      gainsOf: ({ volume }) => [volume * this.volume * this.pan[0], volume * this.volume * this.pan[1]],
      ended: (next) => {
        if (next) this.#noteStart(next);
        if (this.endEvent !== NOEVENT) emit(this.endEvent, { code: index });
      },
    });
  }

  get busy(): boolean {
    return this.deck.item !== null;
  }

  play(take: Take<Clip>): void {
    this.deck.stop();
    this.deck.play(take);
    this.#noteStart(take.item);
  }

  setLevels(volume: number, pan: Gains): void {
    this.volume = volume;
    this.pan = pan;
    this.deck.refreshGains();
  }

  #noteStart(clip: Clip): void {
    this.latest = clip;
    this.startOrder = ++startCount;
  }
}

export class Device {
  readonly strips: Strip[] = [];
  /** The first channels, which `Sound.play` leaves alone. */
  reserved = 0;

  constructor(readonly format: SampleFormat) {}

  resize(count: number): void {
    for (const strip of this.strips.splice(count)) strip.deck.stop();
    while (this.strips.length < count) this.strips.push(new Strip(this.strips.length));
  }
}

export const mixer: { device: Device | null } = { device: null };

/** The device, with every sound that is over by now ended. */
export function requireDevice(call: string): Device {
  runDueChores();
  if (mixer.device) return mixer.device;
  throw new PygameError(`${call}: mixer not initialized; call pygame.init() or pygame.mixer.init() first`);
}
