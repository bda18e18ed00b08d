// Turns frames into a picture. Browsers run this, and so does each room's encoder, as its mirror of what they hold.
import { Op } from "../raster/codes.js";
import { type Bitmap, Word } from "../raster/command.js";
import { isRunnable } from "../raster/operations.js";
import type { Appearance } from "../raster/present.js";
import type { Raster } from "../raster/raster.js";
import { type Patches, Repainter } from "../raster/repainter.js";
import { contains, wholeOf } from "./box.js";
import { Column, type CommandTable, NO_COMMANDS, TableReader } from "./command-table.js";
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
  readonly #tables = [new TableReader(), new TableReader()];
  #nextCommand = 0;
  #words = new Int32Array(64);
  #repainter: Repainter | null = null;
  /** The bitmap that the screen was last covered with, and a name for its content. */
  #backdropId = NO_BITMAP;
  #backdropContent = 0;
  readonly #inkAt: number;

  constructor(raster: Raster) {
    this.raster = raster;
    this.#inkAt = raster.exports.inkAddress() >> 2;
  }

  /** The screen and the cache, by id. */
  get bitmaps(): ReadonlyMap<number, Bitmap> {
    return this.#bitmaps;
  }

  get screen(): Bitmap | undefined {
    return this.#bitmaps.get(SCREEN);
  }

  /** What may have changed on the screen since the caller last cleared this. */
  get changed(): Patches | undefined {
    return this.#repainter?.changed;
  }

  get appearance(): Appearance | null {
    return this.#appearance;
  }

  /** The latest commands, from which the next are predicted. They hold until the next but one. */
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
        this.#commands = this.#tables[Number(this.#commands === this.#tables[0])].read(reader, this.#commands);
        this.#nextCommand = 0;
        break;
      case RecordKind.run:
        for (let left = reader.unsigned(this.#commands.rowCount - this.#nextCommand); left > 0; left--) this.#runNext();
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
    if (id === SCREEN) this.#repainter = new Repainter(width, height);
  }

  #drop(id: number): void {
    const bitmap = this.#bitmaps.get(id);
    if (!bitmap) return;
    if (id === this.#backdropId) this.#backdropContent++;
    this.raster.free(bitmap);
    this.#bitmaps.delete(id);
    this.#bitmapBytes -= bitmap.width * bitmap.height * bitmap.bytesPerPixel;
  }

  #retain(reader: Reader): void {
    const kept = new Set(Array.from({ length: reader.unsigned(MAX_BITMAP_ID) }, () => reader.unsigned()));
    for (const id of this.#bitmaps.keys()) if (!kept.has(id)) this.#drop(id);
  }

  #pixels(reader: Reader): void {
    const id = reader.unsigned();
    const bitmap = this.#bitmap(id);
    const box = { x: reader.unsigned(), y: reader.unsigned(), width: reader.unsigned(), height: reader.unsigned() };
    if (!contains(wholeOf(bitmap), box)) throw new MalformedFrame("pixels lie outside their bitmap");
    if (id === SCREEN) this.#repainter?.note(box.x, box.y, box.width, box.height);
    if (id === this.#backdropId) this.#backdropContent++;
    readPixels(reader, this.raster.bytes, bitmap, box);
  }

  #runNext(): void {
    const { starts, values } = this.#commands;
    const row = starts[this.#nextCommand++];
    const length = starts[this.#nextCommand] - row - Column.words;
    if (length > this.#words.length) this.#words = new Int32Array(2 * length);
    const words = this.#words;
    for (let word = 0; word < length; word++) words[word] = values[row + Column.words + word];

    const targetId = values[row + Column.target];
    const sourceId = values[row + Column.source];
    const target = this.#bitmap(targetId);
    const source = this.#bitmapIfAny(sourceId);
    const table = this.#bitmapIfAny(values[row + Column.table]);
    if (!isRunnable(words, length, target, source, table)) throw new MalformedFrame("a command cannot be run");
    if (targetId === this.#backdropId) this.#backdropContent++;
    const repainter = targetId === SCREEN ? this.#repainter : null;
    if (repainter && words[Word.height] === target.height && this.#repaint(repainter, target, sourceId, source)) return;
    this.raster.run(words, length, target, source, table);
    if (repainter) this.#noteDrawn(repainter);
  }

  #repaint(repainter: Repainter, screen: Bitmap, sourceId: number, source: Bitmap | null): boolean {
    const words = this.#words;
    if (sourceId === SCREEN || words[Word.width] !== screen.width) return false;
    if (words[Word.operation] !== Op.copy) return repainter.repaint(this.raster, words, screen, null, 0);
    if (sourceId !== this.#backdropId) this.#backdropContent++;
    this.#backdropId = sourceId;
    return repainter.repaint(this.raster, words, screen, source, this.#backdropContent);
  }

  /** A shape's area is the whole clip, but the core tells what it set. */
  #noteDrawn(repainter: Repainter): void {
    const words = this.#words;
    if (words[Word.operation] < Op.lines || words[Word.operation] >= Op.scale) {
      repainter.note(words[Word.x], words[Word.y], words[Word.width], words[Word.height]);
      return;
    }
    const ink = this.raster.words;
    const left = ink[this.#inkAt];
    const top = ink[this.#inkAt + 1];
    if (ink[this.#inkAt + 2] >= left)
      repainter.note(left, top, ink[this.#inkAt + 2] + 1 - left, ink[this.#inkAt + 3] + 1 - top);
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
