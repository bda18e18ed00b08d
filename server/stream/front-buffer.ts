// What the game has published, in memory that both threads see. The game draws on its display surface, and only
// `display.flip` and `display.update` copy from there to here, so nothing else can ever be shown.
import type { Box } from "../../protocol/frame/box.js";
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

const Word = { lock: 0, changes: 1, changesTaken: 2, planWaiting: 3, wanted: 4, hasPalette: 5, hasGamma: 6 } as const;
const PALETTE_AT = 64;
const GAMMA_AT = PALETTE_AT + COLOUR_TABLE_BYTES;
const PIXELS_AT = GAMMA_AT + COLOUR_TABLE_BYTES;

/**
 * How long the next flip waits for the encoder to take a planned frame, which it does within a millisecond unless there
 * is a level to upload. Going on sooner is correct too, but the plan then meets the wrong picture and all goes as pixels.
 */
const PATIENCE_MS = 1000;

export class FrontBuffer {
  readonly mode: DisplayMode;
  readonly #words: Int32Array;
  readonly #bytes: Uint8Array;
  readonly #pixels: Buffer;

  constructor(mode: DisplayMode) {
    this.mode = mode;
    this.#words = new Int32Array(mode.memory, 0, PALETTE_AT / 4);
    this.#bytes = new Uint8Array(mode.memory);
    this.#pixels = Buffer.from(mode.memory, PIXELS_AT);
  }

  static create({ width, height, bytesPerPixel, masks }: Omit<DisplayMode, "memory">): FrontBuffer {
    const memory = new SharedArrayBuffer(PIXELS_AT + pitchOf(width, bytesPerPixel) * height);
    return new FrontBuffer({ width, height, bytesPerPixel, masks, memory });
  }

  /** How many changes have been published that the encoder has not taken. */
  get untaken(): number {
    return (Atomics.load(this.#words, Word.changes) - Atomics.load(this.#words, Word.changesTaken)) | 0;
  }

  /** Whether the encoder would take a frame now. */
  get wanted(): boolean {
    return Atomics.load(this.#words, Word.wanted) === 1;
  }

  set wanted(wanted: boolean) {
    Atomics.store(this.#words, Word.wanted, Number(wanted));
  }

  /** Game thread: a plan for this very picture is on its way, so the next change waits until it has been taken. */
  holdForPlan(): void {
    Atomics.store(this.#words, Word.planWaiting, 1);
  }

  /** Game thread: copies boxes of the display, or all of it, and says whether anything changed. */
  publish(display: Uint8Array, boxes: readonly Box[] | null): boolean {
    return this.#change(() => (boxes ? this.#copyBoxes(display, boxes) : this.#copyWhole(display)));
  }

  /** Game thread: sets the palette and gamma. */
  recolour({ palette, gamma }: Appearance): void {
    this.#change(() => {
      this.#words[Word.hasPalette] = Number(palette !== null);
      this.#words[Word.hasGamma] = Number(gamma !== null);
      if (palette) this.#bytes.set(palette, PALETTE_AT);
      if (gamma) this.#bytes.set(gamma, GAMMA_AT);
      return true;
    });
  }

  /** Host thread: copies the picture out, without taking it. */
  glance(rows: Uint8Array): Appearance {
    this.#lock();
    copyAll(this.#pixels, rows);
    const appearance = this.#appearance();
    this.#unlock();
    return appearance;
  }

  /** Host thread: takes the changes so far. The picture is copied out only if it is not the one predicted. */
  take(predicted: Uint8Array, rows: Uint8Array): { appearance: Appearance; asPredicted: boolean } {
    const words = this.#words;
    this.#lock();
    const taken = { appearance: this.#appearance(), asPredicted: this.#pixels.equals(predicted) };
    if (!taken.asPredicted) copyAll(this.#pixels, rows);
    Atomics.store(words, Word.changesTaken, words[Word.changes]);
    this.#unlock();
    Atomics.store(words, Word.planWaiting, 0);
    Atomics.notify(words, Word.planWaiting);
    return taken;
  }

  /** Host thread: whether a plan for the present picture is on its way. */
  get planWaiting(): boolean {
    return Atomics.load(this.#words, Word.planWaiting) === 1;
  }

  #appearance(): Appearance {
    const table = (flag: number, at: number) =>
      this.#words[flag] ? this.#bytes.slice(at, at + COLOUR_TABLE_BYTES) : null;
    return {
      masks: this.mode.masks,
      palette: table(Word.hasPalette, PALETTE_AT),
      gamma: table(Word.hasGamma, GAMMA_AT),
    };
  }

  #change(write: () => boolean): boolean {
    Atomics.wait(this.#words, Word.planWaiting, 1, PATIENCE_MS);
    Atomics.store(this.#words, Word.planWaiting, 0);
    this.#lock();
    const changed = write();
    if (changed) Atomics.add(this.#words, Word.changes, 1);
    this.#unlock();
    return changed;
  }

  #copyWhole(display: Uint8Array): boolean {
    if (this.#pixels.equals(display)) return false;
    copyAll(display, this.#pixels);
    return true;
  }

  #copyBoxes(display: Uint8Array, boxes: readonly Box[]): boolean {
    const { width, bytesPerPixel, memory } = this.mode;
    const pitch = pitchOf(width, bytesPerPixel);
    if (bytesPerPixel !== 4) return copyCells(display, this.#pixels, pitch, bytesPerPixel, boxes);
    const from = new Int32Array(display.buffer, display.byteOffset, display.length / 4);
    return copyCells(from, new Int32Array(memory, PIXELS_AT), width, 1, boxes);
  }

  #lock(): void {
    while (Atomics.compareExchange(this.#words, Word.lock, 0, 1) !== 0) Atomics.wait(this.#words, Word.lock, 1);
  }

  #unlock(): void {
    Atomics.store(this.#words, Word.lock, 0);
    Atomics.notify(this.#words, Word.lock);
  }
}

// `set` and `copy` move shared memory a word at a time. `fill` is a plain memcpy, and the lock makes that safe.
function copyAll(from: Uint8Array, to: Uint8Array): void {
  Buffer.from(to.buffer, to.byteOffset, to.length).fill(from);
}

// A plain loop, because sprites' rows are too short to be worth a native call each.
function copyCells<Cells extends Uint8Array | Int32Array>(
  from: Cells,
  to: Cells,
  cellsPerRow: number,
  cellsPerPixel: number,
  boxes: readonly Box[],
): boolean {
  let differences = 0;
  for (const { x, y, width, height } of boxes) {
    for (let row = y; row < y + height; row++) {
      const start = row * cellsPerRow + x * cellsPerPixel;
      for (let cell = start, end = start + width * cellsPerPixel; cell < end; cell++) {
        differences |= to[cell] ^ from[cell];
        to[cell] = from[cell];
      }
    }
  }
  return differences !== 0;
}
