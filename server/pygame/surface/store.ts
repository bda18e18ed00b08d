// Where pixels live: in the core's memory while they are in use (see residence.ts), and otherwise in an ordinary buffer,
// or nowhere if a recipe can make them (see recipe.ts).

import { type Bitmap, MAX_SIDE, Word } from "../../../protocol/raster/command.js";
import { pitchOf, Raster } from "../../../protocol/raster/raster.js";
import type { Repainter } from "../../../protocol/raster/repainter.js";
import { rasterModule } from "../../raster-module.js";
import { showLife } from "../../threads/scheduler.js";
import { PygameError } from "../error.js";
import { type Pixels, recording, type Spelling } from "./journal.js";
import { Ingredient, type Painter, Recipe, unclearedBytes } from "./recipe.js";
import { admit, beforeBirth, charge, clock, MB, type Resident, sweep } from "./residence.js";
import type { SharedBuffer } from "./shared-buffer.js";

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

let raster: Raster;
let lastContent = 0;
/** Stores that the game is known to have dropped, oldest first, until the journal has done with them. */
const discarded: PixelStore[] = [];
/** Room for a postponed command, which may be run while `command` is being built. */
const recalled = new Int32Array(32);
/** Where in a transform's words the box of its whole result begins. */
export const RESULT_BOX = 9;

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
export class PixelStore implements Pixels, Resident {
  readonly width: number;
  readonly height: number;
  readonly bytesPerPixel: number;
  readonly pitch: number;
  note: object | null = null;
  repainter: Repainter | null = null;
  /** The game's buffer that is kept equal to these pixels. */
  shared: SharedBuffer | null = null;

  /** The pixels in the core's memory, while they are there. */
  #bitmap: Bitmap | null = null;
  /** While they are outside it, the pixels, unless the recipe stands in. Otherwise a view, once one was asked for. */
  #rows: Uint8Array | null = null;
  #recipe: Recipe | null = Recipe.blank;
  /** The present pixels, if recipes of other stores read them. */
  #ingredient: Ingredient<PixelStore> | null = null;
  /** The source of the transform that is its recipe, while that has not been run. */
  #postponed: Ingredient<PixelStore> | null = null;
  readonly born: number;
  /** A name for the present pixels, once a repainter has needed one. */
  #content = 0;
  /** Whether a command has read the present pixels. */
  #wasRead = false;
  /** Whether residence.ts has it on a list. */
  #admitted = false;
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
    if (discarded.length > 0) PixelStore.#freeDiscarded();
    beforeBirth(this.pitch * height);
    this.#moveIn(call, !willOverwrite || this.pitch !== width * bytesPerPixel, true);
    charge(this.pitch * height);
    this.born = this.#lastUse = clock;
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
    this.repainter?.note(x, y, 1, 1);
    recording.journal?.plotted(this, x, y, value);
  }

  /** Lets `change` overwrite a box in a way that no command describes. It gets all the rows, and must make no store. */
  write(x: number, y: number, width: number, height: number, change: (rows: Uint8Array) => void): void {
    this.#willChange();
    try {
      change(this.peek());
    } finally {
      this.shared?.write(x, y, width, height);
      if (width > 0 && height > 0) {
        this.repainter?.note(x, y, width, height);
        recording.journal?.wrote(this, x, y, width, height);
      }
    }
  }

  /** Like `write` for all the pixels, but the function becomes the store's recipe. */
  paint(painter: Painter, spelling?: Spelling): void {
    painter(this.#willChange());
    this.#recipe = Recipe.painted(painter);
    this.#lease = PAINTED_LEASE;
    this.repainter?.note(0, 0, this.width, this.height);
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
    const bitmap = this.use();
    this.#ingredient?.makeAwaited();
    recording.journal?.willWrite(this);
    this.#recipe = null;
    this.#wasRead = false;
    this.#content = 0;
    this.#detachIngredient();
    return bitmap;
  }

  #detachIngredient(): void {
    this.#ingredient?.detach();
    this.#ingredient = null;
  }

  /** Runs a command on this store, and says whether the repainter did. Only for `execute`, which tells the journal. */
  run(words: Int32Array, length: number, source: PixelStore | null, table: PixelStore | null): boolean {
    // First, since a postponed source may have to be made from this very store.
    const from = source === null ? null : source.use();
    if (this.#postponed !== null) this.use();
    const recipe = this.#bitmap && this.#recipe;
    const bitmap = this.#willChange();
    const isRepainted = this.repainter !== null && this.#repaint(this.repainter, words, bitmap, source);
    if (!isRepainted) raster.run(words, length, bitmap, from, table === null ? null : table.use());
    if (source !== null) source.#wasRead = true;
    if (recipe?.hasRoomFor(length) && table === null && source !== this && !source?.exposed) {
      this.#recipe = recipe.followedBy(words, length, source === null ? null : source.#lendTo(this, words));
    }
    return isRepainted;
  }

  #repaint(repainter: Repainter, words: Int32Array, bitmap: Bitmap, source: PixelStore | null): boolean {
    if (words[Word.height] !== this.height || this.exposed || source === this || source?.exposed) return false;
    if (source) source.#content ||= ++lastContent;
    return repainter.repaint(raster, words, bitmap, source ? source.#bitmap : null, source ? source.#content : 0);
  }

  #lendTo(result: PixelStore, words: Int32Array): Ingredient<PixelStore> {
    // Without this, `picture = rotate(picture)` in a loop would keep every generation alive.
    this.#recipe = null;
    this.#ingredient ??= new Ingredient<PixelStore>(this);
    this.#ingredient.lend(words, result.pitch * result.height);
    return this.#ingredient;
  }

  /**
   * Puts off the transform that is to fill this new store, and says whether it could. If all that the game does with
   * the result is to copy it somewhere, `forward` draws it there, and these pixels never exist.
   */
  postpone(words: Int32Array, length: number, source: PixelStore): boolean {
    if (source.exposed || source.shared !== null) return false;
    source.use();
    const ingredient = source.#lendTo(this, words);
    const recipe = Recipe.blank.followedBy(words, length, ingredient);
    if (!recipe.claim(this.pitch * this.height)) return false;
    this.#free();
    this.#recipe = recipe;
    this.#postponed = ingredient;
    ingredient.expect(this);
    return true;
  }

  /** Carries out a command that copies from this store by running the postponed transform on `target`, if it can. */
  forward(copy: Int32Array, target: PixelStore): boolean {
    const source = this.#postponed?.current;
    // What is copied a second time will be copied often, and is worth making.
    if (!source || this.#wasRead || source === target || target === this) return false;
    // Both would otherwise happen within `execute`, and overwrite the recalled words.
    if (target.#postponed !== null) target.use();
    target.#ingredient?.makeAwaited();
    this.#postponed?.stopExpecting(this);
    this.#wasRead = true;
    const length = (this.#recipe as Recipe).recall(recalled);
    for (let word = Word.x as number; word <= Word.height; word++) recalled[word] = copy[word];
    recalled[RESULT_BOX] = copy[Word.x] - copy[Word.sourceX];
    recalled[RESULT_BOX + 1] = copy[Word.y] - copy[Word.sourceY];
    execute(recalled, length, target, source, null);
    return true;
  }

  #makePostponed(ingredient: Ingredient<PixelStore>): Bitmap {
    const [recipe, source] = [this.#recipe as Recipe, ingredient.current];
    ingredient.stopExpecting(this);
    this.#postponed = null;
    const bitmap = this.#moveIn("Surface", this.pitch !== this.width * this.bytesPerPixel, false);
    this.#recipe = Recipe.blank;
    if (source) execute(recalled, recipe.recall(recalled), this, source, null);
    else this.write(0, 0, this.width, this.height, () => recipe.follow(raster, bitmap));
    recipe.release();
    return bitmap;
  }

  /** Announces that the game has dropped the last surface with these pixels, as Python can tell. */
  discard(): void {
    this.#postponed?.stopExpecting(this);
    this.#ingredient?.makeAwaited();
    discarded.push(this);
    PixelStore.#freeDiscarded();
  }

  static #freeDiscarded(): void {
    let count = 0;
    for (; count < discarded.length && !recording.journal?.mayRead?.(discarded[count]); count++) {
      const store = discarded[count];
      store.#detachIngredient();
      if (!store.#bitmap) store.#recipe?.release();
      store.#free();
      store.#recipe = store.#postponed = null;
    }
    if (count === discarded.length) discarded.length = 0;
    else if (count > 0) discarded.splice(0, count);
  }

  #moveIn(call: string, zeroed: boolean, isNew: boolean): Bitmap {
    try {
      this.#bitmap = core().allocate(this.width, this.height, this.bytesPerPixel, zeroed);
    } catch {
      sweep(true);
      try {
        this.#bitmap = core().allocate(this.width, this.height, this.bytesPerPixel, zeroed);
      } catch (cause) {
        throw new PygameError(`${call}: out of memory for ${this.width}x${this.height} pixels`, { cause });
      }
    }
    if (!this.#admitted) admit(this, isNew);
    this.#admitted = true;
    return this.#bitmap;
  }

  #moveBack(): Bitmap {
    if (this.#postponed !== null) return this.#makePostponed(this.#postponed);
    const bitmap = this.#moveIn("Surface", this.#rows === null, false);
    if (this.#rows) raster.bytes.set(this.#rows, bitmap.address);
    else this.#recipe?.follow(raster, bitmap);
    this.#recipe?.release();
    this.#rows = this.#recipe = null;
    this.#lease = Math.min(Math.max(2 * this.#lease, FIRST_LEASE), LONGEST_LEASE);
    return bitmap;
  }

  #free(): void {
    if (this.#bitmap) raster.free(this.#bitmap);
    this.#bitmap = this.#rows = null;
  }

  leaveIfSpent(): boolean {
    if (this.#wasRead && this.#bitmap && this.#recipe?.claim(this.pitch * this.height)) this.#free();
    this.#admitted = this.#bitmap !== null;
    return !this.#admitted;
  }

  leaveIfUnused(short: boolean): boolean {
    const bitmap = this.#bitmap;
    if (bitmap && this.#pins === 0 && clock - this.#lastUse > (short ? 0 : this.#lease)) {
      const bytes = this.pitch * this.height;
      const rows = this.#recipe?.claim(bytes) ? null : unclearedBytes(bytes);
      rows?.set(raster.rows(bitmap));
      this.#free();
      this.#rows = rows;
      if (rows) this.#recipe = null;
    } else if (bitmap && this.#lastUse - this.born > FIRST_LEASE) {
      // Still in use long after it was made: it is no temporary, and should not keep its sources alive.
      this.#recipe = null;
    }
    this.#admitted = this.#bitmap !== null;
    return !this.#admitted;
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
  const isRepainted = target.run(words, length, source, table);
  const { journal } = recording;
  const box = measure ? measure() : words;
  if (box[Word.width] === 0) return;
  if (!isRepainted) target.repainter?.note(box[Word.x], box[Word.y], box[Word.width], box[Word.height]);
  target.shared?.write(box[Word.x], box[Word.y], box[Word.width], box[Word.height]);
  journal?.drew(words, length, target, source, table, box[Word.x], box[Word.y], box[Word.width], box[Word.height]);
}
