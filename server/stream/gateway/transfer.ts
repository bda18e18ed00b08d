// Cuts what is too large for one message into parts, between which sound, pongs and previews can pass.
import { packMessage } from "../../../protocol/messages/index.js";
import type { Holdings } from "./holdings.js";
import type { Journey } from "./routes.js";

/** A viewer decodes a message in one go, and its input waits meanwhile. */
const MESSAGE_BYTES = 96_000;
const MESSAGE_FRAMES = 60;

/** One packed message, leaving in parts. */
export class Parcel {
  readonly #message: Uint8Array;
  readonly #urgent: boolean;
  #at = 0;

  constructor(message: Uint8Array, urgent: boolean) {
    this.#message = message;
    this.#urgent = urgent;
  }

  get remaining(): number {
    return this.#message.length - this.#at;
  }

  nextPart(maxBytes: number): Uint8Array {
    const [at, { length: size }] = [this.#at, this.#message];
    this.#at = Math.min(size, at + maxBytes);
    return packMessage({ type: "part", urgent: this.#urgent, size, at, bytes: this.#message.subarray(at, this.#at) });
  }
}

/** A journey, leaving as hidden pictures. */
export class Transfer {
  readonly journey: Journey;
  /** When the viewer set out, by this way or a longer one. */
  readonly since: number;
  readonly #holdings: Holdings;
  #parcel: Parcel | null = null;
  /** The next frame to pack, and the first step that the holdings do not know of. */
  #step = 0;
  #frame = 0;
  #firstUnknown = 0;
  #unpacked: number;

  constructor(journey: Journey, holdings: Holdings, since: number) {
    this.journey = journey;
    this.since = since;
    this.#holdings = holdings;
    this.#unpacked = journey.bytes;
  }

  get remaining(): number {
    return this.#unpacked + (this.#parcel?.remaining ?? 0);
  }

  get done(): boolean {
    return this.#firstUnknown === this.journey.steps.length;
  }

  nextPart(maxBytes: number): Uint8Array {
    this.#parcel ??= this.#pack();
    const part = this.#parcel.nextPart(maxBytes);
    if (this.#parcel.remaining > 0) return part;
    this.#parcel = null;
    this.#holdings.blank = false;
    while (this.#firstUnknown < this.#step) this.#holdings.gain(this.journey.steps[this.#firstUnknown++]);
    return part;
  }

  #pack(): Parcel {
    const { steps } = this.journey;
    const frames: Uint8Array[] = [];
    for (let bytes = 0; this.#step < steps.length; ) {
      const frame = steps[this.#step].frames[this.#frame];
      if (!frame) {
        [this.#step, this.#frame] = [this.#step + 1, 0];
        continue;
      }
      bytes += frame.length;
      if (frames.length === MESSAGE_FRAMES || (frames.length > 0 && bytes > MESSAGE_BYTES)) break;
      frames.push(frame);
      this.#unpacked -= frame.length;
      this.#frame++;
    }
    return new Parcel(
      packMessage({ type: "picture", frames, hidden: true, ...(this.#holdings.blank && { fresh: true }) }),
      false,
    );
  }
}
