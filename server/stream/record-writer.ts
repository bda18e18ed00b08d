import type { Box } from "../../protocol/frame/box.js";
import { Filter, RecordKind } from "../../protocol/frame/format.js";
import type { Appearance } from "../../protocol/raster/present.js";
import { addressOf, copyRows, type PixelView, survey } from "./survey.js";

/** From this size on, a box of pixels is worth a search for its best coding. */
const LARGE_BYTES = 48_000;

/** A pixels record that holds plain rows, up to `end`, and is to be packed apart from the others. */
export interface LargeBox {
  readonly start: number;
  readonly end: number;
  readonly id: number;
  readonly box: Box;
  readonly bytesPerPixel: number;
}

/** Writes the records of a frame: the counterpart of the protocol's decoder. */
export class RecordWriter {
  /** Null to filter even large boxes at once, which is quicker and suits every viewer, but takes more bytes. */
  largeBoxes: LargeBox[] | null = null;
  #buffer: Uint8Array;
  #length = 0;

  constructor(capacity = 512) {
    this.#buffer = new Uint8Array(capacity);
  }

  get length(): number {
    return this.#length;
  }

  /** What has been written, from `start` on. */
  bytes(start = 0): Uint8Array {
    return this.#buffer.subarray(start, this.#length);
  }

  /** Takes back all but the first `length` bytes. */
  cut(length: number): void {
    this.#length = length;
    while ((this.largeBoxes?.at(-1)?.start ?? -1) >= length) this.largeBoxes?.pop();
  }

  byte(value: number): void {
    const at = this.#claim(1);
    this.#buffer[at] = value;
  }

  unsigned(value: number): void {
    let rest = value >>> 0;
    for (; rest > 127; rest >>>= 7) this.byte((rest & 127) | 128);
    this.byte(rest);
  }

  append(bytes: Uint8Array): void {
    this.space(bytes.length).set(bytes);
  }

  /** A record that is nothing but numbers. */
  record(kind: number, ...numbers: readonly number[]): void {
    this.byte(kind);
    for (const number of numbers) this.unsigned(number);
  }

  colours({ masks, palette, gamma }: Appearance): void {
    this.record(RecordKind.colours, ...masks);
    for (const table of [palette, gamma]) {
      this.byte(table ? 1 : 0);
      if (table) this.append(table);
    }
  }

  /** The head of a pixels record. The filter's data must follow. */
  beginPixels(id: number, box: Box, filter: Filter): void {
    this.record(RecordKind.pixels, id, box.x, box.y, box.width, box.height, filter);
  }

  /** Writes a box of `view` to the same box of a bitmap, which holds `before` if that is given. */
  pixels(id: number, box: Box, view: PixelView, before?: PixelView): void {
    const [start, { bytesPerPixel }] = [this.#length, view];
    const size = box.width * box.height * bytesPerPixel;
    const guessed = survey(view, box, before).filter;
    const isLarge = this.largeBoxes !== null && size >= LARGE_BYTES && guessed !== Filter.changes;
    const filter = isLarge ? Filter.rows : guessed;
    this.beginPixels(id, box, filter);
    const output = this.space(size);
    if (isLarge) this.largeBoxes?.push({ start, end: this.#length, id, box, bytesPerPixel });
    if (filter === Filter.planes) writePlanes(view, box, output);
    else copyRows(view, box, output);
    if (filter === Filter.changes && before) xorRows(before, box, output);
  }

  /** Adds bytes for the caller to fill in. */
  space(count: number): Uint8Array {
    const at = this.#claim(count);
    return this.#buffer.subarray(at, at + count);
  }

  #claim(count: number): number {
    const at = this.#length;
    this.#length += count;
    if (this.#length > this.#buffer.length) {
      const larger = new Uint8Array(Math.max(this.#length + 512, 2 * this.#buffer.length));
      larger.set(this.#buffer.subarray(0, at));
      this.#buffer = larger;
    }
    return at;
  }
}

function writePlanes(view: PixelView, box: Box, output: Uint8Array): void {
  const { bytes, bytesPerPixel } = view;
  const { width, height } = box;
  let to = 0;
  for (let plane = 0; plane < bytesPerPixel; plane++) {
    for (let y = 0; y < height; y++) {
      let from = addressOf(view, box.x, box.y + y) + plane;
      for (let x = 0, left = 0; x < width; x++, from += bytesPerPixel) {
        output[to++] = bytes[from] - left;
        left = bytes[from];
      }
    }
  }
}

function xorRows(view: PixelView, box: Box, output: Uint8Array): void {
  const { bytes } = view;
  const rowBytes = box.width * view.bytesPerPixel;
  for (let y = 0, to = 0; y < box.height; y++) {
    const from = addressOf(view, box.x, box.y + y);
    for (let byte = 0; byte < rowBytes; byte++) output[to++] ^= bytes[from + byte];
  }
}
