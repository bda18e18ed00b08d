// Turns what the game published into frames.
//
// A plan is only a prediction. The encoder writes it, runs the bytes through its mirror (the very decoder that viewers
// run), compares the mirror's screen with the published picture, and adds whatever still differs as pixels. So a gap
// or a mistake in a plan costs bytes, and never correctness.
import { areaOf, type Box } from "../../../protocol/frame/box.js";
import { Decoder } from "../../../protocol/frame/decoder.js";
import { Filter, RecordKind, SCREEN } from "../../../protocol/frame/format.js";
import type { Bitmap } from "../../../protocol/raster/command.js";
import type { Appearance } from "../../../protocol/raster/present.js";
import type { Raster } from "../../../protocol/raster/raster.js";
import type { Patches } from "../../../protocol/raster/repainter.js";
import { ALL_BANDS, bandsOf, type FrontBuffer } from "../front-buffer.js";
import type { CheckpointOutput, CoverDemand, Covers, FrameOutput, PreviewOutput } from "../picture-link.js";
import type { Plan } from "../plan.js";
import { RecordWriter } from "../record-writer.js";
import { costOf } from "../survey.js";
import { checkpointOf } from "./checkpoints.js";
import { coversOf } from "./covers.js";
import { thumbnailOf } from "./jpeg.js";
import { PictureRate, packAll } from "./large-pictures.js";
import { type Description, Ledger } from "./ledger.js";
import { Motion } from "./motion.js";
import { writeSteps } from "./plan-steps.js";
import { type ChangedPixels, PlanWriter } from "./plan-writer.js";
import { Previews } from "./previews.js";
import { boxesOfMarks, countMarks, differingTiles, type TileMarks, viewOf } from "./tile-marks.js";
import { Videos } from "./videos.js";

/** A plan of this many commands that leaves half the picture to pixels took more time than it saved. */
const LONG_PLAN = 2000;
/** A picture that has changed this recently will probably change again. */
const MOVING_MS = 250;

const NOTHING_REVIVED: readonly Description[] = [];

/** The faults that a stream survives. */
export type Fault = "plan" | "video";

/** A frame whose content is settled, and which may still be being compressed. */
export interface Encoded {
  readonly output: FrameOutput | Promise<FrameOutput>;
  readonly serial: number;
  readonly recordBytes: number;
  readonly lossy: boolean;
  /** Whether it has large pictures that are packed with care. */
  readonly slow: boolean;
  /** What viewers who came by a checkpoint may need first. */
  readonly revived: readonly Description[];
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
  readonly #ledger: Ledger;
  readonly #previews: Previews;
  readonly #videos: Videos;
  readonly #planWriter = new PlanWriter();
  readonly #warn: (fault: Fault, error: unknown) => void;
  #writer = new RecordWriter();
  #display: Display | null = null;
  #serial = 0;
  #encodedAt = 0;
  #exact = true;
  readonly #pictureRate = new PictureRate();
  /** The latest frame that ran commands. */
  #commandedIn = 0;
  #revived = NOTHING_REVIVED;
  /** False for good once a plan has failed, since later ones build on it. */
  #trustsPlans = true;

  constructor(raster: Raster, warn: (fault: Fault, error: unknown) => void) {
    this.#warn = warn;
    this.#raster = raster;
    this.#mirror = new Decoder(raster);
    this.#ledger = new Ledger(this.#mirror);
    this.#previews = new Previews(raster);
    this.#videos = new Videos((error) => warn("video", error));
  }

  /** Whether the latest frame needs no overlay. */
  get exact(): boolean {
    return this.#exact;
  }

  /** Follows a new display mode from the next frame on. */
  open(front: FrontBuffer): void {
    if (this.#display) {
      this.#videos.stop();
      this.#display.motion.release();
      this.#raster.free(this.#display.truth);
    }
    const { width, height, bytesPerPixel } = front.mode;
    const truth = this.#raster.allocate(width, height, bytesPerPixel);
    this.#display = { front, truth, motion: new Motion(this.#raster, truth), defined: false, video: null };
  }

  /**
   * The frame that brings viewers to the picture that was taken from the front buffer, or null if they have it. It gives
   * the picture and the plan back. With no demand it is exact.
   */
  encode(plan: Plan | null, uploads: Uint8Array | null, demand: CoverDemand | null, now: number): Encoded | null {
    const display = this.#display as Display;
    const { front, truth } = display;
    const raster = this.#raster;
    const writer = this.#writer;
    const changes = front.changesInTaken;
    this.#encodedAt = now;

    writer.cut(0);
    const isCareful = !this.#ledger.plain && !this.#pictureRate.isStream(now);
    writer.largeBoxes = isCareful ? (writer.largeBoxes ?? []) : null;
    this.#revived = NOTHING_REVIVED;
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
    plan?.release(
      wrong !== null,
      isLong && (!commandsPaid || (wrong !== null && countMarks(wrong) > wrong.length / 2)),
    );

    if (!looksSame(this.#mirror.appearance, appearance)) this.#write(writer, () => writer.colours(appearance));
    const video = display.motion.videoTiles(wrong, screen, changes, demand, now);
    if (wrong) this.#write(writer, () => this.#correct(writer, display, screen, wrong, video));
    display.video = video;
    if (writer.length === 0 && !video && this.#exact) return null;

    const serial = ++this.#serial;
    this.#exact = video === null;
    this.#pictureRate.note(writer.length, now);
    const covers =
      video && demand && coversOf({ raster, bitmap: truth, appearance }, video, serial, demand, this.#videos, now);
    const slow = Boolean(writer.largeBoxes?.length);
    return {
      serial,
      recordBytes: writer.length,
      lossy: !this.#exact,
      slow,
      revived: this.#revived,
      output: this.#pack(serial, covers),
    };
  }

  /** After an exact frame the mirror had the picture, so they can differ only where one of them has changed since. */
  #bandsInDoubt({ front, video }: Display): number {
    const changed = this.#mirror.changed as Patches;
    const bands = video || changed.isAll ? ALL_BANDS : bandsOf(changed.words, changed.length, front.mode.height);
    changed.clear();
    return bands | front.bandsInTaken;
  }

  readonly #isLossy = (): boolean => !this.#exact;

  #pack(serial: number, covers: Promise<Covers> | null): Encoded["output"] {
    const revives = this.#revived.map(({ id, version }) => ({ id, version }));
    const frames = packAll(this.#writer, this.#isLossy);
    if (frames instanceof Promise) this.#writer = new RecordWriter();
    else if (!covers) return { kind: "frame", serial, frames, covers, revives };
    return Promise.all([frames, covers]).then(([frames, covers]) => ({
      kind: "frame",
      serial,
      frames,
      covers,
      revives,
    }));
  }

  /** With `plain`, it and all later frames are fit for viewers that are not progressive. */
  checkpoint(plain: boolean, now: number): Promise<CheckpointOutput> {
    if (plain) this.#ledger.keepPlain();
    const [serial, exact, moving] = [this.#serial, this.#exact, now - this.#encodedAt < MOVING_MS];
    return checkpointOf(this.#mirror, this.#ledger, { serial, exact, moving, commanded: this.#commandedIn === serial });
  }

  async preview(since: number, budget: number): Promise<PreviewOutput> {
    const { screen, appearance } = this.#mirror;
    const serial = this.#serial;
    // Between a new display mode and its first frame there is no picture.
    if (!screen || !appearance || !this.#display?.defined)
      return { kind: "preview", serial, since: serial, cutTo: null, picture: null };
    const bitmap = this.#exact ? screen : this.#display.truth;
    return this.#previews.make({ raster: this.#raster, bitmap, appearance }, serial, since, budget);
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
      const kept = this.#planWriter.write(writer, plan, this.#mirror.commands, this.#changedPixels);
      this.#revived = this.#ledger.willRun(plan, this.#serial + 1);
      if (plan.rowCount > 0) this.#commandedIn = this.#serial + 1;
      writeSteps(writer, start, plan, uploads as Uint8Array, this.#mirror);
      return kept;
    } catch (error) {
      // The game goes on, as pixels. Viewers never see the plan, and start again from an empty screen.
      this.#warn("plan", error);
      this.#trustsPlans = false;
      this.#mirror.reset();
      writer.cut(start);
      writer.record(RecordKind.retain, 0);
      this.#defineScreen(writer, display);
      return false;
    }
  }

  #changedBoxes(): Box[] {
    const [raster, screen, { front, truth }] = [this.#raster, this.#mirror.screen as Bitmap, this.#display as Display];
    front.taken.copyTo(raster.rows(truth));
    return boxesOfMarks(screen, differingTiles(raster, screen, truth));
  }

  readonly #changedPixels: ChangedPixels = {
    area: () => areaOf(this.#changedBoxes()),
    cost: () => {
      const [raster, changed] = [this.#raster, this.#changedBoxes()];
      const [truth, screen] = [(this.#display as Display).truth, this.#mirror.screen as Bitmap];
      return costOf(viewOf(raster, truth), changed, viewOf(raster, screen));
    },
  };

  #correct(writer: RecordWriter, display: Display, screen: Bitmap, wrong: TileMarks, video: TileMarks | null): void {
    const exact = video ? wrong.map((mark, tile) => mark & ~video[tile]) : wrong;
    const [truth, before] = [viewOf(this.#raster, display.truth), viewOf(this.#raster, screen)];
    for (const box of boxesOfMarks(screen, exact)) writer.pixels(SCREEN, box, truth, before);
    // What lies under an overlay is never seen; as zeros it costs a late joiner nothing.
    const covered = video?.map((mark, tile) => mark & ~(display.video?.[tile] ?? 0)) ?? null;
    for (const box of boxesOfMarks(screen, covered)) writer.beginPixels(SCREEN, box, Filter.zero);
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
