// Carries one room's picture to its viewers. Frames are encoded once; each viewer takes them at its own pace.
import type { PictureFeedback } from "../../../protocol/messages/picture.js";
import type { PictureOutput, PictureRequest } from "../picture-link.js";
import { bitsOf, Demands } from "./demands.js";
import { Place } from "./place.js";
import { Source } from "./source.js";

/** How often those who are behind are looked after, and so the most previews that a room makes. */
const ROUND_MS = 33;
/** Those whom the stream has overtaken share a new checkpoint at most this often. */
const CHECKPOINT_INTERVAL_MS = 400;

/** One viewer's place in the stream. */
export interface PictureViewer {
  feedback(message: PictureFeedback): void;
  /** Whether its pictures are overdue, so that anything else sent to it would only queue. */
  readonly congested: boolean;
  /** Whether it owes a `drawn`. */
  readonly awaitsAnswer: boolean;
  /** How long its pictures take to be acknowledged. */
  readonly lagMs: number;
  close(): void;
}

/** Another gateway's fan-out, fed from this one. */
export interface PictureRelay {
  request(request: PictureRequest): void;
  close(): void;
}

export class PictureFanout {
  readonly #places = new Set<Place>();
  /** The longest without a preview comes first. */
  readonly #behind = new Set<Place>();
  readonly #relays = new Set<(output: PictureOutput) => void>();
  readonly #demands = new Demands();
  readonly #source: Source;
  #round: NodeJS.Timeout | undefined;

  constructor(request: (request: PictureRequest) => void) {
    this.#source = new Source(request);
  }

  receive(output: PictureOutput): void {
    const now = performance.now();
    this.#note(output, now);
    for (const place of this.#places) this.#serve(place, now, output.kind === "checkpoint");
    for (const relay of this.#relays) relay(output);
    if (output.kind === "late") this.#lookAfterThoseBehind();
    this.#updateDemand();
  }

  /** `features` are those of its hello. */
  addViewer(send: (message: Uint8Array) => void, features: readonly string[] = []): PictureViewer {
    const place = new Place(this.#source, send, features);
    const hear = (message: PictureFeedback): void => {
      const now = performance.now();
      place.hear(message, now);
      this.#serve(place, now, false);
      this.#updateDemand();
    };
    this.#places.add(place);
    hear({ type: "visibility", visible: true });
    return {
      feedback: (message) => {
        if (this.#places.has(place)) hear(message);
      },
      get congested() {
        return place.window.isStalled(performance.now());
      },
      get awaitsAnswer() {
        return place.window.awaitsAnswer;
      },
      get lagMs() {
        return place.window.lagMs(performance.now());
      },
      close: () => {
        if (this.#places.delete(place)) hear({ type: "visibility", visible: false });
      },
    };
  }

  addRelay(send: (output: PictureOutput) => void): PictureRelay {
    this.#relays.add(send);
    return {
      request: (request) => {
        if (request.kind === "checkpoint") this.#source.askForCheckpoint(request.plain);
        else if (request.kind === "preview") this.#source.askForPreview(send, request.since, request.budget);
        else if (this.#relays.has(send)) this.#demands.set(send, bitsOf(request.watched, request.ready, request));
        this.#updateDemand();
      },
      close: () => {
        this.#relays.delete(send);
        this.#demands.set(send, 0);
        this.#updateDemand();
      },
    };
  }

  /** Sends every visible viewer what it still lacks, whatever its window says: the room is about to end. */
  flush(): void {
    for (const place of this.#places) place.flush(performance.now());
  }

  #note(output: PictureOutput, now: number): void {
    if (output.kind === "start") {
      this.#demands.forgetTold();
      for (const place of this.#places) place.restart();
    }
    let keepAfter = Number.POSITIVE_INFINITY;
    for (const place of this.#behind) {
      if (output.kind === "preview") place.offer(output, place === this.#source.previewFor, now);
      keepAfter = Math.min(keepAfter, place.destination);
    }
    this.#source.receive(output, keepAfter, now);
  }

  #serve(place: Place, now: number, answered: boolean): void {
    place.serve(now, answered);
    const covers = place.demand(now);
    const ready = covers !== null || (this.#source.hasPreviews && place.awaitsPreview(now));
    this.#demands.set(place, bitsOf(place.visible, ready, covers ?? undefined));
    if (place.isBehind) {
      this.#behind.add(place);
      this.#round ??= setTimeout(() => this.#lookAfterThoseBehind(), ROUND_MS).unref();
    } else {
      this.#behind.delete(place);
    }
  }

  #lookAfterThoseBehind(): void {
    clearTimeout(this.#round);
    this.#round = undefined;
    const [source, now] = [this.#source, performance.now()];
    const preview = source.currentPreview;
    for (const place of [...this.#behind]) {
      if (preview) place.offer(preview, false, now);
      this.#serve(place, now, false);
      if (source.msWithoutCheckpoint(now) > CHECKPOINT_INTERVAL_MS && place.isOvertaken) source.askForCheckpoint(false);
      const wish = source.hasPreviews && !source.previewFor && place.previewWish(now);
      if (!wish) continue;
      source.askForPreview(place, wish.since, wish.budget);
      if (this.#behind.delete(place)) this.#behind.add(place);
    }
    this.#updateDemand();
  }

  #updateDemand(): void {
    const demand = this.#demands.news();
    if (demand) this.#source.request(demand);
  }
}
