// What the game has published, in memory that both threads see. The game draws on its display surface, and only
// `display.flip` and `display.update` copy from there to here, so nothing else can ever be shown.
//
// It has two sides. While the encoder holds the one with the picture that it is to send, the game goes on with the
// other. The second side is never touched, and so costs no memory, while the encoder keeps up.
import { COLOUR_TABLE_BYTES } from "../../protocol/frame/format.js";
import type { Appearance } from "../../protocol/raster/present.js";
import { pitchOf } from "../../protocol/raster/raster.js";

/** A display mode and its shared memory: what one thread sends the other to open the same buffer. */
export interface DisplayMode {
  readonly width: number;
  readonly height: number;
  readonly bytesPerPixel: number;
  readonly masks: Appearance["masks"];
  readonly memory: SharedArrayBuffer;
}

/** `held` is 0, or 1 more than the side that the encoder has or is about to be given. */
const Word = {
  lock: 0,
  changes: 1,
  changesTaken: 2,
  changesInTaken: 3,
  bands: 4,
  bandsInTaken: 5,
  current: 6,
  held: 7,
  wanted: 8,
  watched: 9,
} as const;
const HEADER_BYTES = 64;
/** The start of a side. */
const Byte = { hasPalette: 0, hasGamma: 1, palette: 64, gamma: 64 + COLOUR_TABLE_BYTES } as const;
const PIXELS_AT = Byte.gamma + COLOUR_TABLE_BYTES;

/** Shorter rows, such as those of sprites, are not worth a native call each. */
const LONG_ROW_BYTES = 800;

/** What has changed is kept as bands of rows, a bit for each. */
const BANDS = 32;
export const ALL_BANDS = -1;

/** The bands of a picture that the first `length` words of a list of boxes touch. */
export function bandsOf(boxes: ArrayLike<number>, length: number, height: number): number {
  const rows = Math.ceil(height / BANDS);
  let bands = 0;
  for (let at = 0; at < length; at += 4) {
    const last = Math.floor((boxes[at + 1] + boxes[at + 3] - 1) / rows);
    bands |= (-1 << Math.floor(boxes[at + 1] / rows)) & (-1 >>> (BANDS - 1 - last));
  }
  return bands;
}

/** One picture with its colours. */
export class Side {
  readonly colours: Buffer;
  readonly pixels: Buffer;
  readonly words: Int32Array;
  readonly #plain: Appearance;
  readonly #bandBytes: number;

  constructor({ memory, masks, width, height, bytesPerPixel }: DisplayMode, index: number) {
    this.#bandBytes = Math.ceil(height / BANDS) * pitchOf(width, bytesPerPixel);
    const bytes = (memory.byteLength - HEADER_BYTES) / 2;
    const start = HEADER_BYTES + index * bytes;
    this.colours = Buffer.from(memory, start, PIXELS_AT);
    this.pixels = Buffer.from(memory, start + PIXELS_AT, bytes - PIXELS_AT);
    this.words = new Int32Array(memory, start + PIXELS_AT, this.pixels.length / 4);
    this.#plain = { masks, palette: null, gamma: null };
  }

  get appearance(): Appearance {
    const { colours } = this;
    if (!colours[Byte.hasPalette] && !colours[Byte.hasGamma]) return this.#plain;
    const table = (flag: number, at: number) =>
      colours[flag] ? new Uint8Array(colours.subarray(at, at + COLOUR_TABLE_BYTES)) : null;
    return { ...this.#plain, palette: table(Byte.hasPalette, Byte.palette), gamma: table(Byte.hasGamma, Byte.gamma) };
  }

  /** Whether some bands are equal to those of the picture at `address` of `memory`. */
  matches(memory: Uint8Array, address: number, bands: number): boolean {
    const { pixels } = this;
    for (let band = 0; band < BANDS; band++) {
      const start = band * this.#bandBytes;
      while (band < BANDS && bands & (1 << band)) band++;
      const end = Math.min(band * this.#bandBytes, pixels.length);
      if (start < end && pixels.compare(memory, address + start, address + end, start, end) !== 0) return false;
    }
    return true;
  }

  copyTo(rows: Uint8Array): void {
    copyAll(this.pixels, Buffer.from(rows.buffer, rows.byteOffset, rows.length));
  }
}

export class FrontBuffer {
  readonly mode: DisplayMode;
  readonly #words: Int32Array;
  readonly #sides: readonly Side[];
  #display: { readonly bytes: Uint8Array; readonly words: Int32Array } | null = null;

  constructor(mode: DisplayMode) {
    this.mode = mode;
    this.#words = new Int32Array(mode.memory, 0, HEADER_BYTES / 4);
    this.#sides = [new Side(mode, 0), new Side(mode, 1)];
  }

  static create({ width, height, bytesPerPixel, masks }: Omit<DisplayMode, "memory">): FrontBuffer {
    const memory = new SharedArrayBuffer(HEADER_BYTES + 2 * (PIXELS_AT + pitchOf(width, bytesPerPixel) * height));
    return new FrontBuffer({ width, height, bytesPerPixel, masks, memory });
  }

  /** How many changes have been published that the encoder has not been given. */
  get untaken(): number {
    return (Atomics.load(this.#words, Word.changes) - Atomics.load(this.#words, Word.changesTaken)) | 0;
  }

  /** Whether the encoder would take a frame now. */
  get wanted(): boolean {
    return this.#words[Word.wanted] === 1;
  }

  /** Whether anyone is looking at all. */
  get watched(): boolean {
    return this.#words[Word.watched] === 1;
  }

  setDemand(watched: boolean, wanted: boolean): void {
    this.#words[Word.watched] = Number(watched);
    this.#words[Word.wanted] = Number(wanted);
  }

  /** Game thread: copies all of the display, and says whether anything changed. */
  publishAll(display: Uint8Array): boolean {
    // Only this thread writes pixels, so it may read them without the lock.
    if (this.#sides[this.#words[Word.current]].pixels.equals(display)) return false;
    copyAll(display, this.#beginChange(false).pixels);
    this.#endChange(true, ALL_BANDS);
    return true;
  }

  /** Game thread: the same for the boxes in the first `length` words of a list: x, y, width and height of each. */
  publish(display: Uint8Array, boxes: ArrayLike<number>, length: number): boolean {
    const { width, height, bytesPerPixel } = this.mode;
    const [side, pitch] = [this.#beginChange(true), pitchOf(width, bytesPerPixel)];
    let changed = false;
    for (let at = 0; at < length; at += 4) {
      const start = boxes[at + 1] * pitch + boxes[at] * bytesPerPixel;
      const rowBytes = boxes[at + 2] * bytesPerPixel;
      const rows = boxes[at + 3];
      if (rowBytes === pitch) changed = copyLongRows(display, side.pixels, start, rows * pitch, 0, 1) || changed;
      else if (rowBytes >= LONG_ROW_BYTES)
        changed = copyLongRows(display, side.pixels, start, rowBytes, pitch, rows) || changed;
      else if (bytesPerPixel < 4)
        changed = copyShortRows(display, side.pixels, start, rowBytes, pitch, rows) || changed;
      else
        changed = copyShortRows(this.#wordsOf(display), side.words, start >> 2, rowBytes >> 2, width, rows) || changed;
    }
    this.#endChange(changed, changed ? bandsOf(boxes, length, height) : 0);
    return changed;
  }

  #wordsOf(display: Uint8Array): Int32Array {
    if (this.#display?.bytes !== display) {
      this.#display = { bytes: display, words: new Int32Array(display.buffer, display.byteOffset, display.length / 4) };
    }
    return this.#display.words;
  }

  /** Game thread: sets the palette and gamma. */
  recolour({ palette, gamma }: Appearance): void {
    const { colours } = this.#beginChange(true);
    colours[Byte.hasPalette] = Number(palette !== null);
    colours[Byte.hasGamma] = Number(gamma !== null);
    if (palette) colours.set(palette, Byte.palette);
    if (gamma) colours.set(gamma, Byte.gamma);
    this.#endChange(true, 0);
  }

  /** Sets the present picture aside for the encoder to send. False if it has one already. */
  take(): boolean {
    return this.#hold(true);
  }

  /** Host thread: the picture that was set aside. */
  get taken(): Side {
    return this.#sides[this.#words[Word.held] - 1];
  }

  /** Host thread: how many changes that picture has over the one before. */
  get changesInTaken(): number {
    return this.#words[Word.changesInTaken];
  }

  /** Host thread: the bands in which it may differ from that one. */
  get bandsInTaken(): number {
    return this.#words[Word.bandsInTaken];
  }

  /** Host thread: gives that picture back. */
  release(): void {
    Atomics.store(this.#words, Word.held, 0);
  }

  /** Host thread: copies out a published picture, without counting it as sent. */
  glance(rows: Uint8Array): Appearance {
    const isOwn = this.#hold(false);
    const { taken } = this;
    taken.copyTo(rows);
    const { appearance } = taken;
    if (isOwn) this.release();
    return appearance;
  }

  #hold(counts: boolean): boolean {
    const words = this.#words;
    this.#lock();
    const isFree = Atomics.load(words, Word.held) === 0;
    if (isFree) words[Word.held] = 1 + words[Word.current];
    if (isFree && counts) {
      words[Word.changesInTaken] = words[Word.changes] - words[Word.changesTaken];
      words[Word.changesTaken] = words[Word.changes];
      words[Word.bandsInTaken] = words[Word.bands];
      words[Word.bands] = 0;
    }
    this.#unlock();
    return isFree;
  }

  #beginChange(keepsPixels: boolean): Side {
    const words = this.#words;
    this.#lock();
    const current = this.#sides[words[Word.current]];
    if (Atomics.load(words, Word.held) !== 1 + words[Word.current]) return current;
    words[Word.current] ^= 1;
    const other = this.#sides[words[Word.current]];
    copyAll(current.colours, other.colours);
    if (keepsPixels) copyAll(current.pixels, other.pixels);
    return other;
  }

  #endChange(changed: boolean, bands: number): void {
    if (changed) this.#words[Word.changes]++;
    this.#words[Word.bands] |= bands;
    this.#unlock();
  }

  /** The host thread has it only to set a few words. 2 means that the other thread waits. */
  #lock(): void {
    if (Atomics.compareExchange(this.#words, Word.lock, 0, 1) === 0) return;
    while (Atomics.exchange(this.#words, Word.lock, 2) !== 0) Atomics.wait(this.#words, Word.lock, 2);
  }

  #unlock(): void {
    if (Atomics.exchange(this.#words, Word.lock, 0) === 2) Atomics.notify(this.#words, Word.lock);
  }
}

// `set` and `copy` move shared memory a word at a time. `fill` is a plain memcpy, and holding a side makes that safe.
function copyAll(from: Uint8Array, to: Buffer): void {
  to.fill(from);
}

function copyLongRows(
  from: Uint8Array,
  to: Buffer,
  first: number,
  length: number,
  pitch: number,
  rows: number,
): boolean {
  let changed = false;
  for (let row = 0, start = first; row < rows; row++, start += pitch) {
    if (length === 0 || to.compare(from, start, start + length, start, start + length) === 0) continue;
    to.fill(from.subarray(start, start + length), start, start + length);
    changed = true;
  }
  return changed;
}

function copyShortRows<Cells extends Uint8Array | Int32Array>(
  from: Cells,
  to: Cells,
  first: number,
  length: number,
  pitch: number,
  rows: number,
): boolean {
  let differences = 0;
  for (let row = 0, start = first; row < rows; row++, start += pitch) {
    for (let cell = start, end = start + length; cell < end; cell++) {
      differences |= to[cell] ^ from[cell];
      to[cell] = from[cell];
    }
  }
  return differences !== 0;
}
