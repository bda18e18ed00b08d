// Finds the cheapest way from where a viewer is to the newest picture: the frames it missed, or a catch-up.
import { packMessage } from "../../../protocol/messages/index.js";
import type { Overlay } from "../../../protocol/messages/picture.js";
import type { CatchUpOutput, FrameOutput } from "../picture-link.js";
import { FrameLog } from "./frame-log.js";

/** A backlog up to this size is sent without asking the room what a catch-up would cost. */
const SMALL_BACKLOG_BYTES = 48_000;
/** Of small frames in a row, only every so-manieth asks for an answer: an answer costs both ends as much as a frame. */
const FRAMES_PER_ACK = 8;
const SMALL_FRAME_BYTES = 1000;

/** A packed picture message, and the serial at which it leaves the viewer. */
export interface Route {
  readonly message: Uint8Array;
  readonly serial: number;
  readonly lossy: boolean;
  /** Whether the viewer will answer it. */
  readonly ack: boolean;
}

export class Routes {
  readonly #log = new FrameLog();
  /** The latest catch-up for joiners, and the latest for viewers that have a picture. */
  #whole: CatchUpOutput | null = null;
  #partial: CatchUpOutput | null = null;
  /** Answers since the last change, so that viewers in step share one buffer. */
  readonly #known = new Map<number, Route | "wait" | "ask">();

  add(output: FrameOutput | CatchUpOutput): void {
    if (output.kind === "frame") this.#log.add(output);
    else if (output.since === 0) this.#whole = output;
    else this.#partial = output;
    this.#known.clear();
  }

  /**
   * What to send a viewer that is at `serial`. "wait": nothing until the next frame. "ask": a catch-up is needed.
   * `justAsked` accepts the latest catch-up however far the stream has run on, so that asking always ends.
   */
  from(serial: number, grade: number, justAsked: boolean): Route | "wait" | "ask" {
    const key = (serial * 16 + grade) * 2 + Number(justAsked);
    const route = this.#known.get(key) ?? this.#find(serial, grade, justAsked);
    this.#known.set(key, route);
    return route;
  }

  #find(serial: number, grade: number, justAsked: boolean): Route | "wait" | "ask" {
    const log = this.#log;
    const backlog = serial === 0 && !log.newest ? Number.POSITIVE_INFINITY : log.bytesAfter(serial);
    if (backlog === 0) return "wait";
    if (backlog <= SMALL_BACKLOG_BYTES || log.countAfter(serial) === 1) return this.#toNewest(serial, null, grade);

    const catchUp = [this.#partial, this.#whole].find((known) => known && this.#serves(known, serial, justAsked));
    if (!catchUp) return justAsked && Number.isFinite(backlog) ? this.#toNewest(serial, null, grade) : "ask";
    if (catchUp.serial === 0) return "wait";
    const rest = log.bytesAfter(catchUp.serial);
    if (Number.isFinite(backlog) && backlog <= sizeOf(catchUp) + rest) return this.#toNewest(serial, null, grade);
    if (catchUp.exact && (rest === 0 || rest > SMALL_BACKLOG_BYTES))
      return pack(serial, catchUp.serial, catchUp.frames);
    return Number.isFinite(rest) ? this.#toNewest(serial, catchUp, grade) : "ask";
  }

  #serves(catchUp: CatchUpOutput, serial: number, justAsked: boolean): boolean {
    if (catchUp.serial === 0) return serial === 0 && !this.#log.newest;
    if (serial < catchUp.since || serial >= catchUp.serial) return false;
    return justAsked || this.#log.bytesAfter(catchUp.serial) <= Math.max(SMALL_BACKLOG_BYTES, sizeOf(catchUp) / 4);
  }

  #toNewest(serial: number, catchUp: CatchUpOutput | null, grade: number): Route | "wait" {
    const newest = this.#log.newest;
    const overlay = newest?.overlays?.find((candidate) => candidate.grade === grade)?.overlay;
    // A lossy frame is always followed by another, if only by its repair.
    if (!newest || (newest.overlays && !overlay)) return "wait";
    const frames = [...(catchUp?.frames ?? []), ...this.#log.framesAfter(catchUp?.serial ?? serial)];
    return pack(serial, newest.serial, frames, overlay);
  }
}

function sizeOf({ frames }: CatchUpOutput): number {
  return frames.reduce((sum, frame) => sum + frame.length, 0);
}

function pack(from: number, serial: number, frames: readonly Uint8Array[], overlay?: Overlay): Route {
  const isSmallStep = from > 0 && serial === from + 1 && frames.length === 1 && frames[0].length < SMALL_FRAME_BYTES;
  const ack = !isSmallStep || overlay !== undefined || serial % FRAMES_PER_ACK === 0;
  const message = packMessage({
    type: "picture",
    frames: [...frames],
    ...(from === 0 && { fresh: true }),
    ...(overlay && { overlay }),
    ...(ack && { ack }),
  });
  return { message, serial, lossy: overlay !== undefined, ack };
}
