// Decides when the encoder runs, and sends its frames in order.
import type { Raster } from "../../../protocol/raster/raster.js";
import { type DisplayMode, FrontBuffer } from "../front-buffer.js";
import {
  type CoverDemand,
  type Demand,
  type DescribedBitmap,
  type FrameOutput,
  NO_DEMAND,
  type PictureOutput,
  type PictureRequest,
  sizeOf,
} from "../picture-link.js";
import { type EncoderLine, Plan } from "../plan.js";
import { type Encoded, Encoder, type Fault } from "./encoder.js";
import { REST_MS } from "./motion.js";

/**
 * How long a published picture waits for the game's plan before it goes as pixels: the game may be computing. Much less,
 * and a game that is merely short of CPU would be given the dearest kind of frame.
 */
const PLAN_PATIENCE_MS = 200;
/** A frame with more records than this is heavy: only so many are compressed at once. */
const HEAVY_RECORD_BYTES = 100_000;
const MAX_HEAVY_AT_ONCE = 2;
/** After a frame this large, or a lossy one, the next is made only when some viewer has room for it. */
const HEAVY_FRAME_BYTES = 1000;
/** Viewers are told of a frame that takes this long to pack, so that they can ask for a preview. */
const LATE_MS = 60;
/** Revived bitmaps are sent on in batches of about this size. */
const SUPPLY_BYTES = 1 << 18;

export interface Outlet {
  send(output: PictureOutput): void;
  isCongested(): boolean;
  /** Tells the operator of a fault that the stream has survived. */
  warn(fault: Fault, error: unknown): void;
}

export class Broadcaster implements EncoderLine {
  /** Totals, for the metrics. */
  readonly totals = { frames: 0, encodeMs: 0 };
  readonly #encoder: Encoder;
  readonly #outlet: Outlet;
  readonly #lossy: boolean;
  #front: FrontBuffer | null = null;
  #plan: Plan | null = null;
  #demand: Demand = NO_DEMAND;
  /** The covers last asked for: a plan may arrive just after the last window has closed. */
  #covers: CoverDemand = { jpegs: 1, videos: 0, keys: 0 };
  #heavyInProgress = 0;
  #lastWasHeavy = false;
  /** Frames that are still being compressed, or wait behind one that is. */
  #unsent = 0;
  #sent: Promise<void> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;

  constructor(raster: Raster, outlet: Outlet, lossy: boolean) {
    this.#encoder = new Encoder(raster, outlet.warn);
    this.#outlet = outlet;
    this.#lossy = lossy;
    outlet.send({ kind: "start" });
  }

  /** Settles when every frame so far has been sent. */
  get sent(): Promise<void> {
    return this.#sent;
  }

  open(mode: DisplayMode, plans: SharedArrayBuffer): void {
    this.#plan ??= new Plan(plans);
    this.#front = new FrontBuffer(mode);
    this.#encoder.open(this.#front);
    this.#review();
  }

  planned(uploads: Uint8Array | null): void {
    this.#encode(this.#plan, uploads, this.#lossy);
  }

  unplanned(): void {
    this.#review();
  }

  request(request: PictureRequest): void {
    if (request.kind === "demand") {
      this.#demand = request;
      if (request.jpegs | request.videos) this.#covers = request;
      this.#review();
    } else if (request.kind === "checkpoint") {
      // It follows the frames before it, but later frames do not wait for it.
      const checkpoint = this.#encoder.checkpoint(request.plain, performance.now());
      void Promise.all([checkpoint, this.#sent]).then(([output]) => this.#outlet.send(output));
    } else if (this.#lossy) {
      void this.#encoder.preview(request.since, request.budget).then((output) => this.#outlet.send(output));
    } else {
      this.#outlet.send({ kind: "noPreviews" });
    }
  }

  thumbnail(): Promise<Uint8Array> | null {
    return this.#encoder.thumbnail();
  }

  /** Sends the published picture exactly, whatever the demand. */
  finish(): Promise<void> {
    if (this.#front?.take()) this.#encode(null, null, false);
    return this.#sent;
  }

  #encode(plan: Plan | null, uploads: Uint8Array | null, lossy: boolean): void {
    this.#stopTimer();
    const start = performance.now();
    const encoded = this.#encoder.encode(plan, uploads, lossy ? this.#covers : null, start);
    if (encoded && (encoded.output instanceof Promise || this.#unsent > 0)) this.#sendInTurn(encoded, start);
    else if (encoded) this.#send(encoded.output as FrameOutput, start);
    if (encoded && encoded.revived.length > 0) void this.#supply(encoded);
    this.#review();
  }

  /** Only those who lack these bitmaps wait for them. */
  async #supply({ serial, revived }: Encoded): Promise<void> {
    await this.#sent;
    let [bitmaps, bytes] = [[] as DescribedBitmap[], 0];
    for (const bitmap of revived) {
      const frames = await bitmap.frames;
      bitmaps.push({ ...bitmap, frames });
      bytes += sizeOf(frames);
      if (bytes < SUPPLY_BYTES && bitmap !== revived.at(-1)) continue;
      this.#outlet.send({ kind: "supply", serial, bitmaps });
      [bitmaps, bytes] = [[], 0];
    }
  }

  #sendInTurn({ output, serial, lossy, slow, recordBytes }: Encoded, start: number): void {
    const lateness = slow ? setTimeout(() => this.#outlet.send({ kind: "late", serial }), LATE_MS) : undefined;
    const heavy = Number(lossy || recordBytes > HEAVY_RECORD_BYTES);
    this.#heavyInProgress += heavy;
    this.#unsent++;
    this.#sent = Promise.all([output, this.#sent]).then(([ready]) => {
      clearTimeout(lateness);
      this.#heavyInProgress -= heavy;
      this.#unsent--;
      this.#send(ready, start);
      this.#review();
    });
  }

  #send(output: FrameOutput, start: number): void {
    this.totals.frames++;
    this.totals.encodeMs += performance.now() - start;
    this.#lastWasHeavy = output.covers !== null || sizeOf(output.frames) > HEAVY_FRAME_BYTES;
    this.#outlet.send(output);
  }

  #stopTimer(): void {
    if (this.#timer) clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** Tells the game whether a frame is wanted, and sees to it that what is owed gets sent even if the game is silent. */
  #review(): void {
    const front = this.#front;
    if (!front) return;
    const { watched, ready } = this.#demand;
    const room = this.#heavyInProgress < MAX_HEAVY_AT_ONCE && (ready || !this.#lastWasHeavy);
    front.setDemand(watched, watched && room && !this.#outlet.isCongested());
    if (!watched || !room) {
      this.#stopTimer();
    } else if (front.untaken > 0 || !this.#encoder.exact) {
      this.#timer ??= setTimeout(() => this.#sendOwed(), this.#encoder.exact ? PLAN_PATIENCE_MS : REST_MS);
    }
  }

  #sendOwed(): void {
    this.#timer = undefined;
    // A picture that is taken already has a plan on its way.
    if (this.#outlet.isCongested() || !this.#front?.take()) this.#review();
    else this.#encode(null, null, this.#lossy);
  }
}
