// Carries one room's picture to its viewers. Frames are encoded once; each viewer takes them at its own pace.
import type { PictureFeedback } from "../../../protocol/messages/picture.js";
import { type Demand, JPEG_QUALITIES, type PictureOutput, type PictureRequest } from "../picture-link.js";
import { Grader } from "./grader.js";
import { Routes } from "./routes.js";
import { SendWindow } from "./send-window.js";

/** One viewer's place in the stream. */
export interface PictureViewer {
  feedback(message: PictureFeedback): void;
  /** Whether its pictures are overdue, so that anything else sent to it would only queue. */
  readonly congested: boolean;
  /** How long its pictures take to be acknowledged. */
  readonly lagMs: number;
  close(): void;
}

/** Another gateway's fan-out, fed from this one. */
export interface PictureRelay {
  request(request: PictureRequest): void;
  close(): void;
}

class Place {
  readonly window = new SendWindow();
  readonly grader = new Grader();
  /** The last frame that was sent. */
  serial = 0;
  visible = true;
  /** Whether it has asked for a catch-up since it was last sent anything. */
  asked = false;
  /** The grade that it counts towards in the demand, while its window is open. */
  readyFor: number | null = null;

  constructor(readonly send: (message: Uint8Array) => void) {}
}

const NO_DEMAND: Demand = { kind: "demand", watched: false, grades: [] };

export class PictureFanout {
  readonly #request: (request: PictureRequest) => void;
  readonly #places = new Set<Place>();
  readonly #relays = new Map<(output: PictureOutput) => void, Demand>();
  #routes = new Routes();
  /** Visible places, and those with an open window by grade. Counted as they change: acknowledgements are many. */
  #watching = 0;
  readonly #ready = JPEG_QUALITIES.map(() => 0);
  #demand = NO_DEMAND;
  /** Catch-ups are asked for one at a time, however many viewers want one. */
  #asking = false;

  constructor(request: (request: PictureRequest) => void) {
    this.#request = request;
  }

  receive(output: PictureOutput): void {
    if (output.kind !== "frame") this.#asking = false;
    if (output.kind === "start") {
      this.#routes = new Routes();
      this.#demand = NO_DEMAND;
      for (const place of this.#places) Object.assign(place, { serial: 0, asked: false });
    } else {
      this.#routes.add(output);
    }
    for (const place of this.#places) this.#serve(place, output.kind === "catchUp");
    for (const relay of this.#relays.keys()) relay(output);
    this.#updateDemand();
  }

  addViewer(send: (message: Uint8Array) => void): PictureViewer {
    const place = new Place(send);
    this.#places.add(place);
    this.#watching++;
    this.#serve(place, false);
    this.#updateDemand();
    return {
      feedback: (message) => {
        if (this.#places.has(place)) this.#hear(place, message);
      },
      get congested() {
        return place.window.isStalled(performance.now());
      },
      get lagMs() {
        return place.window.lagMs(performance.now());
      },
      close: () => {
        if (this.#places.delete(place)) this.#hear(place, { type: "visibility", visible: false });
      },
    };
  }

  addRelay(send: (output: PictureOutput) => void): PictureRelay {
    this.#relays.set(send, NO_DEMAND);
    return {
      request: (request) => {
        if (request.kind === "catchUp") this.#ask(request.since);
        else if (this.#relays.has(send)) this.#relays.set(send, request);
        this.#updateDemand();
      },
      close: () => {
        this.#relays.delete(send);
        this.#updateDemand();
      },
    };
  }

  /** Sends every visible viewer what it still lacks, whatever its window says: the room is about to end. */
  flush(): void {
    for (const place of this.#places) if (place.visible) this.#sendNext(place, true);
  }

  #hear(place: Place, message: PictureFeedback): void {
    if (message.type === "drawn") {
      place.window.acknowledged(message.overrun ?? false, performance.now());
    } else if (message.type === "restart") {
      place.serial = 0;
    } else if (message.visible !== place.visible) {
      place.visible = message.visible;
      this.#watching += message.visible ? 1 : -1;
    }
    this.#serve(place, false);
    this.#updateDemand();
  }

  #serve(place: Place, answered: boolean): void {
    const now = performance.now();
    if (place.visible && place.window.isOpen(now)) this.#sendNext(place, answered && place.asked);
    const open = place.window.isOpen(now);
    place.grader.observe(place.window.linkHasRoom(now), now);
    if (place.readyFor !== null) this.#ready[place.readyFor]--;
    place.readyFor = place.visible && open ? place.grader.grade : null;
    if (place.readyFor !== null) this.#ready[place.readyFor]++;
  }

  #sendNext(place: Place, justAsked: boolean): void {
    const route = this.#routes.from(place.serial, place.grader.grade, justAsked);
    if (route === "wait") return;
    place.asked = route === "ask";
    if (route === "ask") {
      this.#ask(place.serial);
      return;
    }
    place.serial = route.serial;
    place.window.sent(route, performance.now());
    if (route.lossy) place.grader.sent(performance.now());
    place.send(route.message);
  }

  #ask(since: number): void {
    if (this.#asking) return;
    this.#asking = true;
    this.#request({ kind: "catchUp", since });
  }

  #updateDemand(): void {
    const relayed = [...this.#relays.values()];
    const watched = this.#watching > 0 || relayed.some((demand) => demand.watched);
    const grades = [...this.#ready.keys()].filter(
      (grade) => this.#ready[grade] > 0 || relayed.some((demand) => demand.grades.includes(grade)),
    );
    const before = this.#demand;
    const sameGrades = grades.length === before.grades.length && grades.every((grade) => before.grades.includes(grade));
    if (watched === before.watched && sameGrades) return;
    this.#demand = { kind: "demand", watched, grades };
    this.#request(this.#demand);
  }
}
