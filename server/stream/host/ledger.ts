// Knows when each bitmap of the mirror last changed, describes bitmaps to viewers that lack them, and notices when a
// frame goes back to one that a checkpoint left out.
import { setImmediate as giveWay } from "node:timers/promises";
import { Column } from "../../../protocol/frame/command-table.js";
import type { Decoder } from "../../../protocol/frame/decoder.js";
import { MAX_BITMAP_ID, RecordKind } from "../../../protocol/frame/format.js";
import type { Bitmap } from "../../../protocol/raster/command.js";
import type { BitmapVersion } from "../picture-link.js";
import { type Plan, STEP_WORDS, Step } from "../plan.js";
import { RecordWriter } from "../record-writer.js";
import { packAll } from "./large-pictures.js";

/** Blank rows are left out in bands of this size. */
const BAND_BYTES = 1 << 16;
/** The pixels described in one go: a few milliseconds, after which frames and sound get their turn. */
const TURN_BYTES = 1 << 17;

export interface Description extends BitmapVersion {
  readonly frames: Promise<Uint8Array[]>;
}

export class Ledger {
  /** Whether descriptions keep to what every viewer can read. */
  #plain = false;
  readonly #mirror: Decoder;
  readonly #versions = new Uint32Array(MAX_BITMAP_ID + 1);
  /** 1 for each bitmap that some viewer may lack. */
  readonly #omitted = new Uint8Array(MAX_BITMAP_ID + 1);
  readonly #descriptions = new Map<number, Description>();
  #queue: Promise<unknown> = Promise.resolve();
  #bytesThisTurn = 0;
  #serial = 0;
  #revived: Description[] = [];

  constructor(mirror: Decoder) {
    this.#mirror = mirror;
  }

  get plain(): boolean {
    return this.#plain;
  }

  keepPlain(): void {
    if (!this.#plain) this.#descriptions.clear();
    this.#plain = true;
  }

  /** Hears of a plan before the mirror runs it as frame `serial`, and gives the omitted bitmaps that it uses. */
  willRun({ steps, stepCount, starts, values }: Plan, serial: number): readonly Description[] {
    this.#serial = serial;
    if (this.#revived.length > 0) this.#revived = [];
    for (let at = 0, row = 0; at < stepCount * STEP_WORDS; at += STEP_WORDS) {
      if (steps[at] !== Step.run) {
        if (steps[at] !== Step.pixels) this.#omitted[steps[at + 1]] = 0;
        this.#willChange(steps[at + 1]);
        continue;
      }
      for (const end = row + steps[at + 1]; row < end; row++) {
        this.#willUse(values[starts[row] + Column.source]);
        this.#willUse(values[starts[row] + Column.table]);
        this.#willChange(values[starts[row] + Column.target]);
      }
    }
    return this.#revived;
  }

  /** Notes that a checkpoint goes without a bitmap. */
  omit(id: number): BitmapVersion {
    this.#omitted[id] = 1;
    return { id, version: this.#versions[id] };
  }

  /** A bitmap as it is at the moment of this call. */
  describe(id: number): Description {
    const known = this.#descriptions.get(id);
    if (known) return known;
    const bitmap = this.#mirror.bitmaps.get(id) as Bitmap;
    const rows = this.#mirror.raster.rows(bitmap).slice();
    // One at a time, so that live frames always find a free thread in the pool.
    const frames = this.#queue.then(() => this.#pack(id, bitmap, rows));
    this.#queue = frames;
    const description = { id, version: this.#versions[id], frames };
    this.#descriptions.set(id, description);
    return description;
  }

  #willUse(id: number): void {
    if (this.#omitted[id] === 0) return;
    this.#omitted[id] = 0;
    this.#revived.push(this.describe(id));
  }

  #willChange(id: number): void {
    if (this.#versions[id] === this.#serial) return;
    this.#willUse(id);
    this.#versions[id] = this.#serial;
    this.#descriptions.delete(id);
  }

  async #pack(id: number, { width, height, pitch, bytesPerPixel }: Bitmap, bytes: Uint8Array): Promise<Uint8Array[]> {
    this.#bytesThisTurn += bytes.length;
    if (this.#bytesThisTurn > TURN_BYTES) {
      this.#bytesThisTurn = 0;
      await giveWay();
    }
    const writer = new RecordWriter();
    writer.largeBoxes = this.#plain ? null : [];
    writer.record(RecordKind.define, id, width, height, bytesPerPixel);
    for (const [y, end] of inkedRows(bytes, pitch, height, this.#plain)) {
      writer.pixels(id, { x: 0, y, width, height: end - y }, { bytes, address: 0, pitch, bytesPerPixel });
      if (end < height) await giveWay();
    }
    return packAll(writer);
  }
}

/** The first and the end row of each band that is not blank. Neighbours are joined, unless they are to stay `apart`. */
function inkedRows(bytes: Uint8Array, pitch: number, height: number, apart: boolean): Array<[number, number]> {
  const bandHeight = Math.ceil(BAND_BYTES / pitch);
  const bands: Array<[number, number]> = [];
  for (let y = 0; y < height; y += bandHeight) {
    const end = Math.min(y + bandHeight, height);
    const band = bytes.subarray(y * pitch, end * pitch);
    if (band[0] === 0 && Buffer.compare(band.subarray(1), band.subarray(0, -1)) === 0) continue;
    const last = bands.at(-1);
    if (last?.[1] === y && !apart) last[1] = end;
    else bands.push([y, end]);
  }
  return bands;
}
