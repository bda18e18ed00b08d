// Decides when one viewer may be sent another picture.
//
// TCP alone would let seconds of pictures queue up in routers and socket buffers. So the viewer acknowledges
// pictures once they are drawn, and from that we measure the shortest round trip and the fastest delivery, as BBR does.
// Their product is what the path holds with no queue; we allow that plus a little headroom, which is also what lets
// the measured rate grow. A fixed count of pictures was rejected: it starves small frames on a long link and lets
// large ones queue on a thin one.
import type { Route } from "./routes.js";

/** Queueing that we accept, in ms. More finds spare bandwidth sooner and adds as much to the latency. */
const HEADROOM_MS = 12;
/** Always allowed in flight, so that frames of drawing commands never wait on a measurement. */
const MIN_WINDOW_BYTES = 12_000;
/** A picture this much later than the shortest round trip means a stall, and nothing more is sent behind it. */
const STALL_MS = 200;
const MAX_PICTURES = 32;
/** How long measurements are believed, in ms. */
const ROUND_TRIP_LIFE_MS = 10_000;
const RATE_LIFE_MS = 1000;
/** A round trip this close to the shortest shows no queue. */
const JITTER_MS = 5;
/** With no queue, the window is this much wider. More reaches full rate sooner on a long link, and queues more. */
const PROBE_GAIN = 1.1;

/** After an overrun, one more JPEG may be in flight again once this many have reached the screen. */
const SHOWN_TO_GROW = 5;
/** Overruns never space JPEGs further apart than this: on a long link most of them are only jitter. */
const SLOWEST_PACE_MS = 25;

interface InFlight {
  readonly bytes: number;
  readonly sentAt: number;
  /** Whether the path was empty, so that this waited behind nothing. */
  readonly alone: boolean;
  /** The total delivered when this was sent, and when that total was reached. */
  readonly deliveredBefore: number;
  readonly deliveredAt: number;
}

export class SendWindow {
  #inFlight: InFlight[] = [];
  #bytesInFlight = 0;
  #unanswered = 0;
  #delivered = 0;
  #deliveredAt = 0;
  #shortestMs = Number.POSITIVE_INFINITY;
  /** The size of the picture that took the shortest time, whose own transmission is no part of the path. */
  #shortestBytes = 0;
  #shortestAt = Number.NEGATIVE_INFINITY;
  #latestMs = 0;
  /** The fastest delivery in bytes a millisecond, in this period and in the one before. */
  #rate = 0;
  #earlierRate = 0;
  #periodAt = 0;

  /** How many JPEGs may be in flight. A slow screen on a fast link would otherwise be sent many that it never shows. */
  #maxJpegs = MAX_PICTURES;
  #lossy = false;

  isOpen(now: number): boolean {
    return this.linkHasRoom(now) && !(this.#lossy && this.#inFlight.length >= Math.floor(this.#maxJpegs));
  }

  linkHasRoom(now: number): boolean {
    if (this.#inFlight.length === 0) return true;
    // A round trip that is unknown or stale is measured on an empty path.
    if (now - this.#shortestAt > ROUND_TRIP_LIFE_MS) return false;
    if (this.#inFlight.length >= MAX_PICTURES || this.isStalled(now)) return false;
    const holds = Math.max(this.#rate, this.#earlierRate) * (this.#shortestMs + HEADROOM_MS);
    // Until a queue shows, the rate says only what we have sent, so a little more may look for the limit.
    const queued = this.#latestMs > this.#shortestMs + JITTER_MS;
    return this.#bytesInFlight < Math.max(MIN_WINDOW_BYTES, queued ? holds - this.#shortestBytes : holds * PROBE_GAIN);
  }

  isStalled(now: number): boolean {
    return this.#oldestAge(now) > Math.min(this.#shortestMs, 1000) + STALL_MS;
  }

  /** How long pictures take from being sent to being acknowledged. */
  lagMs(now: number): number {
    return Math.max(this.#latestMs, this.#oldestAge(now));
  }

  /** A picture that asks for no answer counts as a part of the next one that does. */
  sent({ message, ack, lossy }: Route, now: number): void {
    this.#lossy = lossy;
    this.#unanswered += message.length;
    if (!ack) return;
    const bytes = this.#unanswered;
    this.#unanswered = 0;
    const alone = this.#inFlight.length === 0;
    if (alone) this.#deliveredAt = now;
    this.#inFlight.push({
      bytes,
      sentAt: now,
      alone,
      deliveredBefore: this.#delivered,
      deliveredAt: this.#deliveredAt,
    });
    this.#bytesInFlight += bytes;
  }

  acknowledged(overrun: boolean, now: number): void {
    const fewest = Math.ceil(this.#shortestMs / SLOWEST_PACE_MS);
    const allowed = overrun ? Math.max(fewest, this.#inFlight.length - 1) : this.#maxJpegs + 1 / SHOWN_TO_GROW;
    this.#maxJpegs = Math.min(allowed, MAX_PICTURES);
    const picture = this.#inFlight.shift();
    if (!picture) return;
    this.#bytesInFlight -= picture.bytes;
    this.#delivered += picture.bytes;
    this.#deliveredAt = now;
    this.#measureRoundTrip(picture, now);
    this.#measureRate((this.#delivered - picture.deliveredBefore) / Math.max(1, now - picture.deliveredAt), now);
  }

  #oldestAge(now: number): number {
    return this.#inFlight.length === 0 ? 0 : now - this.#inFlight[0].sentAt;
  }

  #measureRoundTrip({ sentAt, bytes, alone }: InFlight, now: number): void {
    const ms = now - sentAt;
    this.#latestMs = ms;
    if (ms < this.#shortestMs || (alone && now - this.#shortestAt > ROUND_TRIP_LIFE_MS)) {
      this.#shortestMs = ms;
      this.#shortestBytes = bytes;
    }
    if (ms <= this.#shortestMs + JITTER_MS) this.#shortestAt = now;
  }

  #measureRate(rate: number, now: number): void {
    if (now - this.#periodAt > RATE_LIFE_MS) {
      this.#earlierRate = this.#rate;
      this.#rate = 0;
      this.#periodAt = now;
    }
    this.#rate = Math.max(this.#rate, rate);
  }
}
