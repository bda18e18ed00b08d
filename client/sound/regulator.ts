// Keeps the sound that waits to be played near a target, whatever the network and the two clocks do.
//
// Each packet is judged by how much was still waiting when it came.
// - Nothing: sound is starting, or ran dry. Silence goes in front, so that the next packets have time to arrive.
// - About right: the sender's clock and the speaker's never quite agree, so the packet is stretched or squeezed in
//   proportion to the smoothed error. Dropping or repeating samples instead would click.
// - Far too much: it is the backlog of a stall. Packets are dropped until one comes on time.
import { AUDIO_RATE, PACKET_MS } from "../../protocol/messages/audio.js";
import { type Stereo, Stretcher } from "./stretcher.js";

/** The mean wait to aim for. Less would answer the game sooner, and run dry on smaller hiccups. */
export const TARGET_MS = 50;
/** Each underrun raises the aim by this much, up to a limit; it sinks back by 0.5 ms a second. */
const CAUTION_STEP_MS = 10;
const CAUTION_LIMIT_MS = 100;
const CAUTION_DECAY_MS = PACKET_MS / 2000;
/** It also sinks at each silence, or a game of short effects would pay for one hiccup for minutes. */
const CAUTION_DECAY_AT_REST_MS = 2;
/** The weight of one packet in the smoothed error: jitter averages out over about a second. */
const SMOOTHING = PACKET_MS / 1000;
/** Change of speed for each ms of error: a drift of 0.1% settles 5 ms off the aim. */
const SPEED_PER_MS = 0.0002;
/** 0.3% is 5 cents, about the least change of pitch that an ear can tell. */
const SPEED_LIMIT = 0.003;
/** Past these errors, smoothed or in one packet, a change of speed would take too long. */
const LASTING_EXCESS_MS = 25;
const SUDDEN_EXCESS_MS = 80;
/** After a gap the sound swells over this many frames, so that it does not click. */
const SWELL_FRAMES = 96;

/** What to append to the sound that waits: first silence, then the samples. */
export interface Admission {
  readonly silentFrames: number;
  readonly samples: Stereo;
  /** Whether the sound had run dry before its end. */
  readonly underrun: boolean;
}

export class Regulator {
  readonly #stretcher = new Stretcher();
  #cautionMs = 0;
  #errorMs = 0;
  #flowing = false;
  #shedding = false;
  #dropped = false;

  /** Takes a decoded packet that came while `waitingFrames` were left to play. Null means that it is dropped. */
  admit(packet: Stereo, last: boolean, waitingFrames: number): Admission | null {
    const wasFlowing = this.#flowing;
    const underrun = wasFlowing && waitingFrames <= 0;
    this.#flowing = !last;
    this.#cautionMs = underrun
      ? Math.min(this.#cautionMs + CAUTION_STEP_MS, CAUTION_LIMIT_MS)
      : Math.max(this.#cautionMs - (last ? CAUTION_DECAY_AT_REST_MS : CAUTION_DECAY_MS), 0);

    // A packet arrives at the low point of the wait, half a packet under the mean.
    const aimMs = TARGET_MS + this.#cautionMs - PACKET_MS / 2;
    const errorMs = (Math.max(waitingFrames, 0) * 1000) / AUDIO_RATE - aimMs;
    const starting = (underrun || !wasFlowing) && errorMs < 0;
    if (starting) {
      this.#errorMs = 0;
      this.#shedding = underrun;
    } else if (this.#isStale(errorMs)) {
      this.#dropped = true;
      return null;
    }

    const speed = 1 + Math.max(-SPEED_LIMIT, Math.min(SPEED_LIMIT, this.#errorMs * SPEED_PER_MS));
    const samples = this.#stretcher.stretch(packet, speed);
    if (underrun || this.#dropped) swell(samples);
    this.#dropped = false;
    return { silentFrames: starting ? Math.round((-errorMs * AUDIO_RATE) / 1000) : 0, samples, underrun };
  }

  #isStale(errorMs: number): boolean {
    this.#errorMs += (errorMs - this.#errorMs) * SMOOTHING;
    if (this.#shedding || errorMs > SUDDEN_EXCESS_MS || this.#errorMs > LASTING_EXCESS_MS) {
      this.#shedding = errorMs > PACKET_MS / 2;
      this.#errorMs = 0;
    }
    return this.#shedding;
  }
}

function swell(samples: Stereo): void {
  for (const side of samples) for (let at = 0; at < SWELL_FRAMES; at++) side[at] *= at / SWELL_FRAMES;
}
