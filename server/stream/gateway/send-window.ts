// Decides when one viewer may be sent another picture.
//
// TCP alone would let seconds of pictures queue up in routers and socket buffers. So the viewer acknowledges
// pictures once they are drawn, and from that we measure the shortest round trip and the fastest delivery, as BBR does.
// Their product is what the path holds with no queue; we allow that plus a little headroom, which is also what lets
// the measured rate grow. A fixed count of pictures was rejected: it starves small frames on a long link and lets
// large ones queue on a thin one.

/** Queueing that we accept, in ms. More finds spare bandwidth sooner and adds as much to the latency. */
const HEADROOM_MS = 12;
/** Always allowed in flight, so that frames of drawing commands never wait on a measurement. */
const MIN_WINDOW_BYTES = 12_000;
/** A picture this much later than the shortest round trip means a stall, and nothing more is sent behind it. */
const STALL_MS = 200;
const MAX_PICTURES = 32;
/** How long measurements are believed, in ms. */
const ROUND_TRIP_LIFE_MS = 10_000;
const PEAK_LIFE_MS = 1000;
/** A round trip this close to the shortest shows no queue. */
const JITTER_MS = 5;
/** With no queue, the window is this much wider. More reaches full rate sooner on a long link, and queues more. */
const PROBE_GAIN = 1.1;

/** After an overrun, one more lossy picture may be in flight again once this many have reached the screen. */
const SHOWN_TO_GROW = 5;
/** Overruns never space pictures further apart than this: on a long link most are only jitter, and video wastes little. */
const SLOWEST_PACE_MS = { jpeg: 25, video: 16 } as const;

/** A part holds the link for about this long, and so does whatever waits behind it. */
const PART_MS = 20;
const MIN_PART_BYTES = 1000;
const MAX_PART_BYTES = 64_000;
const MIN_PARTS_IN_FLIGHT = 4;
/** A message that would hold the link for longer goes in parts. */
const WHOLE_MS = 100;
const MAX_WHOLE_BYTES = 256_000;
/** Bytes a millisecond that a link is taken to carry until parts have measured it. */
const ASSUMED_RATE = 150;
/** Below 20 Mbit/s, a photograph takes over half a second. */
const SLOW_RATE = 2500;

/** What a message is to the window. "unanswered" counts as a part of the next that is not. */
export type Load = "unanswered" | "exact" | "jpeg" | "video" | "part";

/** The highest sample of this period and the one before. Without samples it stands still. */
class Peak {
  #highest = 0;
  #earlier = 0;
  #periodAt = 0;

  get value(): number {
    return Math.max(this.#highest, this.#earlier);
  }

  add(sample: number, now: number): void {
    if (now - this.#periodAt > PEAK_LIFE_MS) [this.#earlier, this.#highest, this.#periodAt] = [this.#highest, 0, now];
    this.#highest = Math.max(this.#highest, sample);
  }
}

interface InFlight {
  readonly bytes: number;
  readonly isPart: boolean;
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
  /** The fastest delivery, in bytes a millisecond. */
  readonly #rate = new Peak();
  /** Small pictures show only how little is sent. Parts fill the link, so their rate is kept for the next time. */
  readonly #rateOfParts = new Peak();
  /** The longest that the answer to a part was overdue, after the one before it. Unlike delay, no queue of ours adds to it. */
  readonly #jitter = new Peak();
  #lastLoad: Load = "exact";

  /** How many lossy pictures may be in flight. A slow screen on a fast link would otherwise be sent many that it never shows. */
  #maxLossy = MAX_PICTURES;

  /** Bytes a millisecond that the link is thought to carry. */
  get capacity(): number {
    return Math.max(this.#rateOfParts.value || ASSUMED_RATE, this.#rate.value);
  }

  get isKnownSlow(): boolean {
    return this.#rateOfParts.value > 0 && this.capacity < SLOW_RATE;
  }

  get partBytes(): number {
    return Math.round(Math.min(Math.max(this.capacity * PART_MS, MIN_PART_BYTES), MAX_PART_BYTES));
  }

  /** The largest message that need not go in parts. */
  get wholeBytes(): number {
    return Math.min(Math.max(this.capacity * WHOLE_MS, MIN_PARTS_IN_FLIGHT * MIN_PART_BYTES), MAX_WHOLE_BYTES);
  }

  get awaitsAnswer(): boolean {
    return this.#inFlight.length > 0;
  }

  isOpen(now: number): boolean {
    return (
      this.linkHasRoom(now) &&
      !(this.#lastLoad in SLOWEST_PACE_MS && this.#inFlight.length >= Math.floor(this.#maxLossy))
    );
  }

  hasRoomForPart(now: number): boolean {
    if (this.#inFlight.length === 0) return true;
    if (this.#inFlight.length >= MAX_PICTURES || this.isStalled(now)) return false;
    const least = Math.min(MIN_WINDOW_BYTES, MIN_PARTS_IN_FLIGHT * this.partBytes);
    if (!Number.isFinite(this.#shortestMs)) return this.#bytesInFlight < least;
    if (now - this.#shortestAt > ROUND_TRIP_LIFE_MS) return false;
    const slackMs = Math.min(Math.max(this.#jitter.value, PART_MS), STALL_MS);
    // Until a queue shows, the window doubles with each round trip, as TCP's does at its start.
    const probeMs = this.#latestMs > this.#shortestMs + PART_MS ? 0 : this.#shortestMs;
    return this.#bytesInFlight < Math.max(least, this.capacity * (this.#shortestMs + Math.max(slackMs, probeMs)));
  }

  linkHasRoom(now: number): boolean {
    if (this.#inFlight.length === 0) return true;
    // A round trip that is unknown or stale is measured on an empty path.
    if (now - this.#shortestAt > ROUND_TRIP_LIFE_MS) return false;
    if (this.#inFlight.length >= MAX_PICTURES || this.isStalled(now)) return false;
    const holds = this.#rate.value * (this.#shortestMs + HEADROOM_MS);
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

  sent(size: number, load: Load, now: number): void {
    this.#lastLoad = load;
    this.#unanswered += size;
    if (load === "unanswered") return;
    const bytes = this.#unanswered;
    this.#unanswered = 0;
    const alone = this.#inFlight.length === 0;
    if (alone) this.#deliveredAt = now;
    this.#inFlight.push({
      bytes,
      isPart: load === "part",
      sentAt: now,
      alone,
      deliveredBefore: this.#delivered,
      deliveredAt: this.#deliveredAt,
    });
    this.#bytesInFlight += bytes;
  }

  acknowledged(overrun: boolean, now: number): void {
    const fewest = Math.ceil(this.#shortestMs / SLOWEST_PACE_MS[this.#lastLoad === "video" ? "video" : "jpeg"]);
    const allowed = overrun ? Math.max(fewest, this.#inFlight.length - 1) : this.#maxLossy + 1 / SHOWN_TO_GROW;
    this.#maxLossy = Math.min(allowed, MAX_PICTURES);
    const picture = this.#inFlight.shift();
    if (!picture) return;
    if (picture.isPart) this.#jitter.add(now - Math.max(this.#deliveredAt, picture.sentAt + this.#shortestMs), now);
    this.#bytesInFlight -= picture.bytes;
    this.#delivered += picture.bytes;
    this.#deliveredAt = now;
    this.#measureRoundTrip(picture, now);
    const rate = (this.#delivered - picture.deliveredBefore) / Math.max(1, now - picture.deliveredAt);
    this.#rate.add(rate, now);
    if (picture.isPart) this.#rateOfParts.add(rate, now);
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
}
