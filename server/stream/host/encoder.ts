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
import type { Patches } from "../../../protocol/raster/repainter.js";
import { ALL_BANDS, bandsOf, type FrontBuffer } from "../front-buffer.js";
import type { CatchUpOutput, FrameOutput } from "../picture-link.js";
import type { Plan } from "../plan.js";
import { costOf } from "../survey.js";
import { overlaysOf, thumbnailOf } from "./jpeg.js";
import { Motion, REST_MS } from "./motion.js";
import { packFrame } from "./packing.js";
import { forEachChanged, PlanWriter } from "./plan-writer.js";
import { RecordWriter } from "./record-writer.js";
import { Snapshots } from "./snapshots.js";
import { boxesOfMarks, countMarks, differingTiles, type TileMarks, viewOf } from "./tile-marks.js";

/** A plan of this many commands that leaves half the picture to pixels took more time than it saved. */
const LONG_PLAN = 2000;

/** A frame whose content is settled, and which may still be being compressed. */
export interface Encoded {
  readonly output: FrameOutput | Promise<FrameOutput>;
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
  #writer = new RecordWriter();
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

  /**
   * The frame that brings viewers to the picture that was taken from the front buffer, or null if they have it. It gives
   * the picture and the plan back. With no grades it is exact.
   */
  encode(plan: Plan | null, uploads: Uint8Array | null, grades: readonly number[], now: number): Encoded | null {
    const display = this.#display as Display;
    const { front, truth } = display;
    const raster = this.#raster;
    const writer = this.#writer;
    const fast = now - this.#encodedAt < REST_MS * front.changesInTaken;
    this.#encodedAt = now;

    writer.cut(0);
    if (!display.defined) this.#defineScreen(writer, display);
    const isLong = plan !== null && plan.rowCount >= LONG_PLAN;
    const commandsPaid = plan !== null && this.#trustsPlans && this.#predict(writer, display, plan, uploads);
    const screen = this.#mirror.screen as Bitmap;
    const { taken } = front;
    const { appearance } = taken;
    const asPredicted = taken.matches(raster.bytes, screen.address, this.#bandsInDoubt(display));
    if (!asPredicted) taken.copyTo(raster.rows(truth));
    front.release();
    const wrong = asPredicted ? null : differingTiles(raster, screen, truth);
    if (plan) forEachChanged(plan, this.#noteChange);
    plan?.release(isLong && (!commandsPaid || (wrong !== null && countMarks(wrong) > wrong.length / 2)));

    if (!looksSame(this.#mirror.appearance, appearance)) this.#write(writer, () => writer.colours(appearance));
    const video = display.motion.videoTiles(wrong, screen, fast && grades.length > 0, now);
    if (wrong) this.#write(writer, () => this.#correct(writer, display, screen, wrong, video));
    display.video = video;
    if (writer.length === 0 && !video && this.#exact) return null;

    this.#noteChange(SCREEN);
    this.#exact = video === null;
    const overlays = video && overlaysOf({ raster, bitmap: truth, appearance }, video, grades);
    return { recordBytes: writer.length, lossy: !this.#exact, output: this.#pack(++this.#serial, overlays) };
  }

  /** After an exact frame the mirror had the picture, so they can differ only where one of them has changed since. */
  #bandsInDoubt({ front, video }: Display): number {
    const changed = this.#mirror.changed as Patches;
    const bands = video || changed.isAll ? ALL_BANDS : bandsOf(changed.words, changed.length, front.mode.height);
    changed.clear();
    return bands | front.bandsInTaken;
  }

  readonly #noteChange = (id: number): void => this.#snapshots.changed(id, this.#serial + 1);

  #pack(serial: number, overlays: Promise<FrameOutput["overlays"]> | null): Encoded["output"] {
    const frame = packFrame(this.#writer.bytes());
    if (frame instanceof Promise) this.#writer = new RecordWriter();
    else if (!overlays) return { kind: "frame", serial, frame, overlays };
    return Promise.all([frame, overlays]).then(([frame, overlays]) => ({ kind: "frame", serial, frame, overlays }));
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

  /** Says whether the plan's commands for the screen were sent. */
  #predict(writer: RecordWriter, display: Display, plan: Plan, uploads: Uint8Array | null): boolean {
    const start = writer.length;
    try {
      const kept = this.#planWriter.write(writer, plan, uploads, this.#mirror.commands, () =>
        this.#costOfPixels(display),
      );
      this.#mirror.apply(writer.bytes(start));
      return kept;
    } catch (error) {
      // The game goes on, as pixels. Viewers never see the plan, and start again from an empty screen.
      this.#warn(error);
      this.#trustsPlans = false;
      this.#mirror.reset();
      writer.cut(start);
      writer.record(RecordKind.retain, 0);
      this.#defineScreen(writer, display);
      return false;
    }
  }

  #costOfPixels({ front, truth }: Display): number {
    const [raster, screen] = [this.#raster, this.#mirror.screen as Bitmap];
    front.taken.copyTo(raster.rows(truth));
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

const sameTable = (a: Uint8Array | null, b: Uint8Array | null) => (a && b ? Buffer.compare(a, b) === 0 : a === b);

function looksSame(a: Appearance | null, b: Appearance): boolean {
  if (!a) return false;
  return (
    ((a.masks[0] ^ b.masks[0]) | (a.masks[1] ^ b.masks[1]) | (a.masks[2] ^ b.masks[2])) === 0 &&
    sameTable(a.palette, b.palette) &&
    sameTable(a.gamma, b.gamma)
  );
}
