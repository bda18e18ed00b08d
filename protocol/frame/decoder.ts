// Turns frames into a picture. Browsers run this, and so does each room's encoder, as its mirror of what they hold.
import type { Bitmap } from "../raster/command.js";
import { isRunnable } from "../raster/operations.js";
import type { Appearance } from "../raster/present.js";
import type { Raster } from "../raster/raster.js";
import { contains, wholeOf } from "./box.js";
import { Column, type CommandTable, NO_COMMANDS, readCommandTable, rowCount } from "./command-table.js";
import {
  COLOUR_TABLE_BYTES,
  MAX_BITMAP_ID,
  MAX_BYTES,
  MalformedFrame,
  NO_BITMAP,
  Packing,
  RecordKind,
  SCREEN,
} from "./format.js";
import { readPixels } from "./pixels.js";
import { Reader } from "./reader.js";

/** Inflates raw DEFLATE data that is said to hold `size` bytes, making no more than that. */
export type Inflate = (deflated: Uint8Array, size: number) => Uint8Array;

/** DEFLATE cannot shrink anything further than this, so a larger claim is refused before memory is set aside. */
const MAX_DEFLATE_RATIO = 1032;

/** The records inside a frame. */
export function unpackFrame(frame: Uint8Array, inflate: Inflate): Uint8Array {
  const reader = new Reader(frame);
  const packing = reader.byte();
  if (packing === Packing.plain) return reader.bytes(reader.remaining);
  if (packing !== Packing.deflated) throw new MalformedFrame(`there is no packing ${packing}`);
  const size = reader.unsigned(Math.min(MAX_BYTES, frame.length * MAX_DEFLATE_RATIO));
  try {
    const records = inflate(reader.bytes(reader.remaining), size);
    if (records.length === size) return records;
  } catch (cause) {
    throw new MalformedFrame("the frame does not inflate", { cause });
  }
  throw new MalformedFrame("the frame is not of the size it states");
}

export class Decoder {
  readonly raster: Raster;
  readonly #bitmaps = new Map<number, Bitmap>();
  #bitmapBytes = 0;
  #appearance: Appearance | null = null;
  #commands = NO_COMMANDS;
  #nextCommand = 0;
  #words = new Int32Array(64);

  constructor(raster: Raster) {
    this.raster = raster;
  }

  /** The screen and the cache, by id. */
  get bitmaps(): ReadonlyMap<number, Bitmap> {
    return this.#bitmaps;
  }

  get screen(): Bitmap | undefined {
    return this.#bitmaps.get(SCREEN);
  }

  get appearance(): Appearance | null {
    return this.#appearance;
  }

  /** The latest commands, from which the next are predicted. */
  get commands(): CommandTable {
    return this.#commands;
  }

  /** Forgets everything. */
  reset(): void {
    for (const id of this.#bitmaps.keys()) this.#drop(id);
    this.#appearance = null;
    this.#commands = NO_COMMANDS;
    this.#nextCommand = 0;
  }

  /** Carries out the records of a frame. After a MalformedFrame, only `reset` makes the decoder useful again. */
  apply(records: Uint8Array): void {
    for (const reader = new Reader(records); reader.remaining > 0; ) this.#applyRecord(reader.byte(), reader);
  }

  #applyRecord(kind: number, reader: Reader): void {
    switch (kind) {
      case RecordKind.define:
        this.#define(reader.unsigned(MAX_BITMAP_ID), reader.unsigned(), reader.unsigned(), reader.byte());
        break;
      case RecordKind.drop:
        this.#drop(reader.unsigned());
        break;
      case RecordKind.retain:
        this.#retain(reader);
        break;
      case RecordKind.pixels:
        this.#pixels(reader);
        break;
      case RecordKind.commands:
        this.#commands = readCommandTable(reader, this.#commands);
        this.#nextCommand = 0;
        break;
      case RecordKind.run:
        for (let left = reader.unsigned(rowCount(this.#commands) - this.#nextCommand); left > 0; left--)
          this.#runNext();
        break;
      case RecordKind.colours:
        this.#colours(reader);
        break;
      default:
        throw new MalformedFrame(`there is no record ${kind}`);
    }
  }

  #define(id: number, width: number, height: number, bytesPerPixel: number): void {
    this.#drop(id);
    const fits = this.#bitmapBytes + width * height * bytesPerPixel <= MAX_BYTES;
    if (id === NO_BITMAP || width === 0 || height === 0 || !fits) throw new MalformedFrame("a bitmap is impossible");
    try {
      this.#bitmaps.set(id, this.raster.allocate(width, height, bytesPerPixel));
    } catch (cause) {
      throw new MalformedFrame("a bitmap is impossible", { cause });
    }
    this.#bitmapBytes += width * height * bytesPerPixel;
  }

  #drop(id: number): void {
    const bitmap = this.#bitmaps.get(id);
    if (!bitmap) return;
    this.raster.free(bitmap);
    this.#bitmaps.delete(id);
    this.#bitmapBytes -= bitmap.width * bitmap.height * bitmap.bytesPerPixel;
  }

  #retain(reader: Reader): void {
    const kept = new Set(Array.from({ length: reader.unsigned(MAX_BITMAP_ID) }, () => reader.unsigned()));
    for (const id of this.#bitmaps.keys()) if (!kept.has(id)) this.#drop(id);
  }

  #pixels(reader: Reader): void {
    const bitmap = this.#bitmap(reader.unsigned());
    const box = { x: reader.unsigned(), y: reader.unsigned(), width: reader.unsigned(), height: reader.unsigned() };
    if (!contains(wholeOf(bitmap), box)) throw new MalformedFrame("pixels lie outside their bitmap");
    readPixels(reader, this.raster.bytes, bitmap, box);
  }

  #runNext(): void {
    const { starts, values } = this.#commands;
    const row = starts[this.#nextCommand++];
    const length = starts[this.#nextCommand] - row - Column.words;
    if (length > this.#words.length) this.#words = new Int32Array(2 * length);
    const words = this.#words;
    for (let word = 0; word < length; word++) words[word] = values[row + Column.words + word];

    const target = this.#bitmap(values[row + Column.target]);
    const source = this.#bitmapIfAny(values[row + Column.source]);
    const table = this.#bitmapIfAny(values[row + Column.table]);
    if (!isRunnable(words, length, target, source, table)) throw new MalformedFrame("a command cannot be run");
    this.raster.run(words, length, target, source, table);
  }

  #colours(reader: Reader): void {
    const masks = [reader.unsigned(), reader.unsigned(), reader.unsigned()] as const;
    const table = (): Uint8Array | null => (reader.byte() ? new Uint8Array(reader.bytes(COLOUR_TABLE_BYTES)) : null);
    this.#appearance = { masks, palette: table(), gamma: table() };
  }

  #bitmap(id: number): Bitmap {
    const bitmap = this.#bitmaps.get(id);
    if (!bitmap) throw new MalformedFrame(`there is no bitmap ${id}`);
    return bitmap;
  }

  #bitmapIfAny(id: number): Bitmap | null {
    return id === NO_BITMAP ? null : this.#bitmap(id);
  }
}
