// Turns what the game published into frames.
//
// A plan is only a prediction. The encoder writes it, runs the bytes through its mirror (the very decoder that viewers
// run), compares the mirror's screen with the published picture, and adds whatever still differs as pixels. So a gap
// or a mistake in a plan costs bytes, and never correctness.
import { Decoder } from "../../../protocol/frame/decoder.js";
import { RecordKind, SCREEN } from "../../../protocol/frame/format.js";
import type { Bitmap } from "../../../protocol/raster/command.js";
import type { Appearance } from "../../../protocol/raster/present.js";
import type { Raster } from "../../../protocol/raster/raster.js";
import type { FrontBuffer } from "../front-buffer.js";
import type { CatchUpOutput, FrameOutput } from "../picture-link.js";
import type { Plan } from "../plan.js";
import { costOf } from "../survey.js";
import { overlaysOf, thumbnailOf } from "./jpeg.js";
import { Motion, REST_MS } from "./motion.js";
import { packFrame } from "./packing.js";
import { changedBy, PlanWriter } from "./plan-writer.js";
import { RecordWriter } from "./record-writer.js";
import { Snapshots } from "./snapshots.js";
import { boxesOfMarks, differingTiles, type TileMarks, viewOf } from "./tile-marks.js";

/** A frame whose content is settled, and which may still be being compressed. */
export interface Encoded {
  readonly output: Promise<FrameOutput>;
  readonly recordBytes: number;
  readonly lossy: boolean;
}

interface Display {
  readonly front: FrontBuffer;
  /** Where the published picture is copied when the mirror has it wrong. Until then it costs no memory. */
  readonly truth: Bitmap;
  readonly motion: Motion;
  defined: boolean;
  /** The tiles under the latest overlay. */
  video: TileMarks | null;
}

export class Encoder {
  readonly #raster: Raster;
  readonly #mirror: Decoder;
  readonly #snapshots: Snapshots;
  readonly #planWriter = new PlanWriter();
  readonly #warn: (error: unknown) => void;
  #display: Display | null = null;
  #serial = 0;
  #encodedAt = 0;
  #exact = true;
  /** False for good once a plan has failed, since later ones build on it. */
  #trustsPlans = true;

  /** `warn` hears of a plan that could not be run. */
  constructor(raster: Raster, warn: (error: unknown) => void) {
    this.#warn = warn;
    this.#raster = raster;
    this.#mirror = new Decoder(raster);
    this.#snapshots = new Snapshots(this.#mirror);
  }

  /** Whether the latest frame needs no overlay. */
  get exact(): boolean {
    return this.#exact;
  }

  /** Follows a new display mode from the next frame on. */
  open(front: FrontBuffer): void {
    if (this.#display) {
      this.#display.motion.release();
      this.#raster.free(this.#display.truth);
    }
    const { width, height, bytesPerPixel } = front.mode;
    const truth = this.#raster.allocate(width, height, bytesPerPixel);
    this.#display = { front, truth, motion: new Motion(this.#raster, truth), defined: false, video: null };
  }

  /** The frame that brings viewers to the published picture, or null if they have it. With no grades it is exact. */
  encode(plan: Plan | null, grades: readonly number[], now: number): Encoded | null {
    const display = this.#display;
    if (!display) return null;
    const fast = now - this.#encodedAt < REST_MS * display.front.untaken;
    this.#encodedAt = now;

    const [raster, { front, truth }] = [this.#raster, display];
    const writer = new RecordWriter();
    if (!display.defined) this.#defineScreen(writer, display);
    if (plan && this.#trustsPlans) this.#predict(writer, display, plan);
    const screen = this.#mirror.screen as Bitmap;
    const { appearance, asPredicted } = front.take(raster.rows(screen), raster.rows(truth));
    if (!looksSame(this.#mirror.appearance, appearance)) this.#write(writer, () => writer.colours(appearance));
    const wrong = asPredicted ? null : differingTiles(raster, screen, truth);
    const video = display.motion.videoTiles(wrong, screen, fast && grades.length > 0, now);
    if (wrong) this.#write(writer, () => this.#correct(writer, display, screen, wrong, video));
    display.video = video;
    if (writer.length === 0 && !video && this.#exact) return null;

    const serial = ++this.#serial;
    this.#exact = video === null;
    for (const id of [SCREEN, ...(plan ? changedBy(plan) : [])]) this.#snapshots.changed(id, serial);
    const shown = { raster, bitmap: truth, appearance };
    const output = Promise.all([packFrame(writer.bytes()), video && overlaysOf(shown, video, grades)]).then(
      ([frame, overlays]): FrameOutput => ({ kind: "frame", serial, frame, overlays }),
    );
    return { output, recordBytes: writer.length, lossy: !this.#exact };
  }

  async catchUp(since: number): Promise<CatchUpOutput> {
    const [serial, exact] = [this.#serial, this.#exact];
    return { kind: "catchUp", since, serial, exact, frames: await this.#snapshots.since(since) };
  }

  /** A small JPEG of the published picture, if there is one. */
  thumbnail(): Promise<Uint8Array> | null {
    if (!this.#display) return null;
    const [raster, { front, truth }] = [this.#raster, this.#display];
    return thumbnailOf({ raster, bitmap: truth, appearance: front.glance(raster.rows(truth)) });
  }

  /** Whatever is written for viewers is run on the mirror at once. */
  #write(writer: RecordWriter, addRecords: () => void): void {
    const start = writer.length;
    addRecords();
    this.#mirror.apply(writer.bytes(start));
  }

  #defineScreen(writer: RecordWriter, display: Display): void {
    const { width, height, bytesPerPixel } = display.truth;
    this.#write(writer, () => writer.record(RecordKind.define, SCREEN, width, height, bytesPerPixel));
    display.defined = true;
  }

  #predict(writer: RecordWriter, display: Display, plan: Plan): void {
    const start = writer.length;
    try {
      const costOfPixels = (): number => this.#costOfPixels(display);
      this.#write(writer, () => this.#planWriter.write(writer, plan, this.#mirror.commands, costOfPixels));
    } catch (error) {
      // The game goes on, as pixels. Viewers never see the plan, and start again from an empty screen.
      this.#warn(error);
      this.#trustsPlans = false;
      this.#mirror.reset();
      writer.cut(start);
      writer.record(RecordKind.retain, 0);
      this.#defineScreen(writer, display);
    }
  }

  #costOfPixels({ front, truth }: Display): number {
    const [raster, screen] = [this.#raster, this.#mirror.screen as Bitmap];
    front.glance(raster.rows(truth));
    const changed = boxesOfMarks(screen, differingTiles(raster, screen, truth));
    return costOf(viewOf(raster, truth), changed, viewOf(raster, screen));
  }

  #correct(writer: RecordWriter, display: Display, screen: Bitmap, wrong: TileMarks, video: TileMarks | null): void {
    const exact = video ? wrong.map((mark, tile) => mark & ~video[tile]) : wrong;
    const [truth, before] = [viewOf(this.#raster, display.truth), viewOf(this.#raster, screen)];
    for (const box of boxesOfMarks(screen, exact)) writer.pixels(SCREEN, box, truth, before);
    // What lies under an overlay is never seen; as zeros it costs a late joiner nothing.
    const covered = video?.map((mark, tile) => mark & ~(display.video?.[tile] ?? 0)) ?? null;
    for (const box of boxesOfMarks(screen, covered)) writer.zero(SCREEN, box);
  }
}

function looksSame(a: Appearance | null, b: Appearance): boolean {
  const sameTable = (x: Uint8Array | null, y: Uint8Array | null) => (x && y ? Buffer.compare(x, y) === 0 : x === y);
  if (!a) return false;
  return (
    a.masks.every((mask, channel) => mask === b.masks[channel] >>> 0) &&
    sameTable(a.palette, b.palette) &&
    sameTable(a.gamma, b.gamma)
  );
}
