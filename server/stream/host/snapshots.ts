// Describes the mirror to a viewer that is new or far behind.
import { setImmediate as giveWay } from "node:timers/promises";
import type { Decoder } from "../../../protocol/frame/decoder.js";
import { RecordKind } from "../../../protocol/frame/format.js";
import type { Bitmap } from "../../../protocol/raster/command.js";
import { restoreCommands } from "./command-writer.js";
import { packFrame } from "./packing.js";
import { RecordWriter } from "./record-writer.js";

/** The bytes filtered in one go: about a millisecond, after which frames and sound get their turn. */
const BAND_BYTES = 1 << 18;

export class Snapshots {
  readonly #mirror: Decoder;
  /** For each bitmap, the serial of its last change and, once made, the frame that describes it. */
  readonly #bitmaps = new Map<number, { changedIn: number; frame?: Promise<Uint8Array> }>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(mirror: Decoder) {
    this.#mirror = mirror;
  }

  /** Notes that a frame has changed or dropped a bitmap of the mirror. */
  changed(id: number, serial: number): void {
    const known = this.#bitmaps.get(id);
    if (!this.#mirror.bitmaps.has(id)) this.#bitmaps.delete(id);
    else if (known && !known.frame) known.changedIn = serial;
    else this.#bitmaps.set(id, { changedIn: serial });
  }

  /** Frames that take a decoder at serial `since` or later to the mirror's state at the moment of this call. */
  since(since: number): Promise<Uint8Array[]> {
    const mirror = this.#mirror;
    const unchanged: number[] = [];
    const frames: Array<Promise<Uint8Array>> = [];
    for (const [id, bitmap] of mirror.bitmaps) {
      const known = this.#bitmaps.get(id) ?? { changedIn: Number.POSITIVE_INFINITY };
      if (known.changedIn <= since) unchanged.push(id);
      else frames.push(this.#frameOf(id, bitmap, known));
    }
    const head = new RecordWriter();
    head.record(RecordKind.retain, unchanged.length, ...unchanged);
    if (mirror.appearance) head.colours(mirror.appearance);
    restoreCommands(head, mirror.commands);
    return Promise.all([packFrame(head.bytes()), ...frames]);
  }

  #frameOf(id: number, bitmap: Bitmap, known: { frame?: Promise<Uint8Array> }): Promise<Uint8Array> {
    if (!known.frame) {
      const rows = this.#mirror.raster.rows(bitmap).slice();
      // One at a time, so that live frames always find a free thread in the pool.
      known.frame = this.#queue.then(() => describe(id, bitmap, rows));
      this.#queue = known.frame;
    }
    return known.frame;
  }
}

async function describe(id: number, bitmap: Bitmap, bytes: Uint8Array): Promise<Uint8Array> {
  const { width, height, pitch, bytesPerPixel } = bitmap;
  const writer = new RecordWriter();
  writer.record(RecordKind.define, id, width, height, bytesPerPixel);
  const bandHeight = Math.ceil(BAND_BYTES / pitch);
  for (let y = 0; y < height; y += bandHeight) {
    const band = { x: 0, y, width, height: Math.min(bandHeight, height - y) };
    const blank = bytes.subarray(y * pitch, (y + band.height) * pitch).every((byte) => byte === 0);
    if (!blank) writer.pixels(id, band, { bytes, address: 0, pitch, bytesPerPixel });
    await giveWay();
  }
  return packFrame(writer.bytes());
}
