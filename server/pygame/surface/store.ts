// Where pixels live.
//
// The core can only draw inside its own memory, which JavaScript's collector knows nothing about, and a blocking loop
// never runs finalizers. So that memory is only a cache. A store that goes unused for a while is moved out to an
// ordinary buffer and forgotten: the collector frees it if the game has dropped it, and the next use moves it back.
// Where a recipe can make the pixels again (see recipe.ts), they are not even copied.
//
// "A while" is counted in bytes of new stores, since only those fill the cache. It therefore holds what the game is
// using plus a fixed amount of recent garbage, and a game that makes no surfaces never moves any.

import { type Bitmap, MAX_SIDE, Word } from "../../../protocol/raster/command.js";
import { pitchOf, Raster } from "../../../protocol/raster/raster.js";
import { rasterModule } from "../../raster-module.js";
import { showLife } from "../../threads/scheduler.js";
import { PygameError } from "../error.js";
import { type Pixels, recording, type Spelling } from "./journal.js";
import { Ingredient, type Painter, Recipe } from "./recipe.js";
import type { SharedBuffer } from "./shared-buffer.js";

const MB = 1 << 20;
/** The most pixels in one surface: 256 MB at 32 bits. */
const MAX_PIXELS = 64 * MB;
/** Address space, not memory in use. Growing beyond it works, but detaches every view that the game holds. */
const RESERVED_BYTES = 512 * MB;
/** Bytes of new stores that an unused one outlasts. More keeps more garbage; fewer moves live stores more often. */
const FIRST_LEASE = 8 * MB;
/** The first lease of a painted store, which is cheap to make again. Its garbage stays within the processor's cache. */
const PAINTED_LEASE = MB / 8;
/** The least lease of a store with a reference array. Games keep `data` for longer than they should. */
const EXPOSED_LEASE = 64 * MB;
/** A store that had to be moved back has shown that it lives, and its lease doubles up to this. */
const LONGEST_LEASE = 128 * MB;
/** Bytes of new stores between two sweeps. More makes the pauses rarer and longer. */
const SWEEP_INTERVAL = MB / 2;
/** Bytes charged for each store besides its pixels, so that tiny ones cannot pile up by the million. */
const OVERHEAD = 512;

let raster: Raster;
/** Bytes of all the stores ever made. */
let clock = 0;
let nextSweep = 0;
const residents: PixelStore[] = [];

/** The core that surfaces are drawn with. */
export function core(): Raster {
  raster ??= new Raster(rasterModule(), RESERVED_BYTES);
  return raster;
}

/** Why no surface can have this size, or null if one can. */
export function sizeProblem(width: number, height: number): string | null {
  if (!(width >= 0 && height >= 0)) return `a size of ${width}x${height} is impossible`;
  if (width > MAX_SIDE || height > MAX_SIDE) return `${width}x${height} is over the limit of ${MAX_SIDE} pixels a side`;
  return width * height > MAX_PIXELS ? `${width}x${height} is over the limit of ${MAX_PIXELS} pixels in all` : null;
}

/** The pixels of a surface and its subsurfaces. Every change to them goes through here, and so to the journal. */
export class PixelStore implements Pixels {
  readonly width: number;
  readonly height: number;
  readonly bytesPerPixel: number;
  readonly pitch: number;
  note: object | null = null;
  /** The game's buffer that is kept equal to these pixels. */
  shared: SharedBuffer | null = null;

  /** The pixels in the core's memory, while they are there. */
  #bitmap: Bitmap | null = null;
  /** While they are outside it, the pixels, unless the recipe stands in. Otherwise a view, once one was asked for. */
  #rows: Uint8Array | null = null;
  #recipe: Recipe | null = Recipe.blank;
  /** The present pixels, if recipes of other stores read them. */
  #ingredient: Ingredient | null = null;
  readonly #born: number;
  #lastUse = 0;
  #lease = FIRST_LEASE;
  #hasArray = false;
  #pins = 0;

  /** All zero; but a caller whose next step is to overwrite every pixel may say so, and save the clearing. */
  constructor(call: string, width: number, height: number, bytesPerPixel: number, willOverwrite = false) {
    const problem = sizeProblem(width, height);
    if (problem) throw new PygameError(`${call}: ${problem}`);
    showLife();
    this.width = width;
    this.height = height;
    this.bytesPerPixel = bytesPerPixel;
    this.pitch = pitchOf(width, bytesPerPixel);
    if (clock >= nextSweep) PixelStore.#sweep(false);
    this.#moveIn(call, !willOverwrite || this.pitch !== width * bytesPerPixel);
    clock += this.pitch * height + OVERHEAD;
    this.#born = this.#lastUse = clock;
    recording.journal?.created(this);
  }

  /** The pixels in the core's memory. They stay there at least until the next store is made. */
  use(): Bitmap {
    showLife();
    this.#lastUse = clock;
    return this.#bitmap ?? this.#moveBack();
  }

  peek(): Uint8Array {
    if (!this.#bitmap && !this.#rows) this.use();
    // A view is empty once the core's memory has grown.
    if (this.#bitmap && !this.#rows?.length) this.#rows = raster.rows(this.#bitmap);
    return this.#rows as Uint8Array;
  }

  /** The mapped value of a pixel. */
  get(x: number, y: number): number {
    const { bytesPerPixel } = this;
    const at = this.use().address + y * this.pitch + x * bytesPerPixel;
    if (bytesPerPixel === 4) return raster.words[at >> 2];
    const { bytes } = raster;
    if (bytesPerPixel === 1) return bytes[at];
    return bytes[at] | (bytes[at + 1] << 8) | (bytesPerPixel === 3 ? bytes[at + 2] << 16 : 0);
  }

  /** Sets a pixel to a mapped value. */
  set(x: number, y: number, value: number): void {
    const { bytesPerPixel } = this;
    const at = this.#willChange().address + y * this.pitch + x * bytesPerPixel;
    if (bytesPerPixel === 4) raster.words[at >> 2] = value;
    else for (let byte = 0; byte < bytesPerPixel; byte++) raster.bytes[at + byte] = value >> (8 * byte);
    this.shared?.write(x, y, 1, 1);
    recording.journal?.plotted(this, x, y, value);
  }

  /** Lets `change` overwrite a box in a way that no command describes. It gets all the rows, and must make no store. */
  write(x: number, y: number, width: number, height: number, change: (rows: Uint8Array) => void): void {
    this.#willChange();
    try {
      change(this.peek());
    } finally {
      this.shared?.write(x, y, width, height);
      if (width > 0 && height > 0) recording.journal?.wrote(this, x, y, width, height);
    }
  }

  /** Like `write` for all the pixels, but the function becomes the store's recipe. */
  paint(painter: Painter, spelling?: Spelling): void {
    painter(this.#willChange());
    this.#recipe = Recipe.painted(painter);
    this.#lease = PAINTED_LEASE;
    if (this.width > 0 && this.height > 0) recording.journal?.wrote(this, 0, 0, this.width, this.height, spelling);
  }

  /** Announces that the game can write to the pixels directly from now on. */
  expose(): void {
    this.shared?.read(0, 0, this.width, this.height);
    if (!this.exposed) this.write(0, 0, this.width, this.height, () => {});
    this.#hasArray = true;
    this.#lease = Math.max(this.#lease, EXPOSED_LEASE);
  }

  get exposed(): boolean {
    return this.#hasArray || this.#pins > 0;
  }

  /** Like `expose`, for a view whose end is known. Until `unpin`, the pixels also stay where they are. */
  pin(): Bitmap {
    if (!this.exposed) this.write(0, 0, this.width, this.height, () => {});
    this.#pins++;
    return this.use();
  }

  unpin(): void {
    if (--this.#pins === 0) this.write(0, 0, this.width, this.height, () => {});
  }

  /** Readies the pixels for a change, and gives them as `use` does. */
  #willChange(): Bitmap {
    recording.journal?.willWrite(this);
    const bitmap = this.use();
    this.#recipe = null;
    if (this.#ingredient !== null) {
      this.#ingredient.detach();
      this.#ingredient = null;
    }
    return bitmap;
  }

  /** Runs a command on this store. Only `execute` may call it, since the journal must hear of the result. */
  run(words: Int32Array, length: number, source: PixelStore | null, table: PixelStore | null): void {
    const recipe = this.#recipe;
    const bitmap = this.#willChange();
    raster.run(words, length, bitmap, source === null ? null : source.use(), table === null ? null : table.use());
    if (recipe?.hasRoomFor(length) && table === null && source !== this && !source?.exposed) {
      this.#recipe = recipe.followedBy(words, length, source === null ? null : source.#lendTo(this));
    }
  }

  #lendTo(result: PixelStore): Ingredient {
    // Without this, `picture = rotate(picture)` in a loop would keep every generation alive.
    this.#recipe = null;
    this.#ingredient ??= new Ingredient(this);
    this.#ingredient.yielded += result.pitch * result.height;
    return this.#ingredient;
  }

  #moveIn(call: string, zeroed: boolean): Bitmap {
    const allocate = () => core().allocate(this.width, this.height, this.bytesPerPixel, zeroed);
    try {
      this.#bitmap = allocate();
    } catch {
      PixelStore.#sweep(true);
      try {
        this.#bitmap = allocate();
      } catch (cause) {
        throw new PygameError(`${call}: out of memory for ${this.width}x${this.height} pixels`, { cause });
      }
    }
    residents.push(this);
    return this.#bitmap;
  }

  #moveBack(): Bitmap {
    const bitmap = this.#moveIn("Surface", this.#rows === null);
    if (this.#rows) raster.bytes.set(this.#rows, bitmap.address);
    else this.#recipe?.follow(raster, bitmap);
    this.#rows = this.#recipe = null;
    this.#lease = Math.min(Math.max(2 * this.#lease, FIRST_LEASE), LONGEST_LEASE);
    return bitmap;
  }

  #moveOut(bitmap: Bitmap): void {
    const bytes = this.pitch * this.height;
    if (this.#recipe?.claim(bytes)) {
      this.#rows = null;
    } else {
      // Not cleared first, and never a part of Node's shared pool, which one survivor would keep alive.
      this.#rows = new Uint8Array(Buffer.allocUnsafeSlow(bytes).buffer, 0, bytes);
      this.#rows.set(raster.rows(bitmap));
      this.#recipe = null;
    }
    raster.free(bitmap);
    this.#bitmap = null;
  }

  /** Moves out the stores whose lease has run out or, if memory is short, all that the current call cannot be using. */
  static #sweep(short: boolean): void {
    let kept = 0;
    for (const store of residents) {
      if (store.#pins === 0 && clock - store.#lastUse > (short ? 0 : store.#lease)) {
        store.#moveOut(store.#bitmap as Bitmap);
      } else {
        residents[kept++] = store;
        // Still in use long after it was made: it is no temporary, and should not keep its sources alive.
        if (store.#lastUse - store.#born > FIRST_LEASE) store.#recipe = null;
      }
    }
    residents.length = kept;
    nextSweep = clock + SWEEP_INTERVAL;
  }
}

/** Room for the words of a command that is built and at once executed. */
export const command: Int32Array = new Int32Array(32);

/**
 * Runs a command, whose area must not be empty and whose coordinates are those of the stores, and journals it. One that
 * may set less than its area passes `measure`, which afterwards gives the box that was set, laid out like the area.
 */
export function execute(
  words: Int32Array,
  length: number,
  target: PixelStore,
  source: PixelStore | null,
  table: PixelStore | null,
  measure?: () => Int32Array,
): void {
  target.run(words, length, source, table);
  const { journal } = recording;
  const box = measure ? measure() : words;
  if (box[Word.width] === 0) return;
  target.shared?.write(box[Word.x], box[Word.y], box[Word.width], box[Word.height]);
  journal?.drew(words, length, target, source, table, box[Word.x], box[Word.y], box[Word.width], box[Word.height]);
}
