// How to make a store's pixels again.
//
// Most new surfaces are the result of one transform or copy, and are dropped within the frame. Copying their pixels out
// of the core would cost more than making them did. So while a store has seen only a few commands, it remembers those,
// and can leave the core with nothing but that recipe. Should its source be drawn on later, the source's old pixels are
// saved first. Sources know only results that have no pixels yet, so they keep no memory alive.
import { type Bitmap, MAX_SIDE, Word } from "../../../protocol/raster/command.js";
import { sourceUse } from "../../../protocol/raster/operations.js";
import { pitchOf, type Raster } from "../../../protocol/raster/raster.js";

/** Enough for a fill with a blit or two on top. More would make each return to the core slower. */
const MAX_STEPS = 4;
const MAX_WORDS = 32;
/** A recipe may keep a source larger than its own result alive only once that many times its size was made from it. */
const PAYBACK = 8;
const MAX_AWAITED = 16;

/** Overwrites every byte of a bitmap, with the same each time, and makes no store. */
export type Painter = (bitmap: Bitmap) => void;

interface Source {
  readonly width: number;
  readonly height: number;
  readonly bytesPerPixel: number;
  readonly pitch: number;
  use(): Bitmap;
  peek(): Uint8Array;
}

/** A source's pixels as they were when recipes read them. */
export class Ingredient<Store extends Source = Source> {
  /** Bytes of all the stores that were made from it. */
  yielded = 0;
  /** How many stores have left the core counting on it. */
  claims = 0;
  /** The latest stores that are to be a transform of it, and have been neither made nor drawn. */
  readonly #awaited: Store[] = [];
  readonly #source: Store;
  #pixels: Uint8Array | "current" | "lost" = "current";
  // The box around all that recipes read. Nothing else is saved.
  #left = MAX_SIDE;
  #top = MAX_SIDE;
  #right = 0;
  #bottom = 0;

  constructor(source: Store) {
    this.#source = source;
  }

  /** The source, while it still has these pixels. */
  get current(): Store | null {
    return this.#pixels === "current" ? this.#source : null;
  }

  /** Notes that a command has read it to make a store of `resultBytes`. */
  lend(words: Int32Array, resultBytes: number): void {
    const size = sourceUse(words[Word.operation]) === "whole" ? Word.sourceWidth : Word.width;
    this.#left = Math.min(this.#left, words[Word.sourceX]);
    this.#top = Math.min(this.#top, words[Word.sourceY]);
    this.#right = Math.max(this.#right, words[Word.sourceX] + words[size]);
    this.#bottom = Math.max(this.#bottom, words[Word.sourceY] + words[size + 1]);
    this.yielded += resultBytes;
  }

  expect(result: Store): void {
    if (this.#awaited.push(result) > MAX_AWAITED) this.#awaited.shift();
  }

  stopExpecting(result: Store): void {
    const at = this.#awaited.lastIndexOf(result);
    if (at >= 0) this.#awaited.copyWithin(at, at + 1).pop();
  }

  /** Runs the transforms that are still put off. Once the source has changed or gone, viewers could not replay them. */
  makeAwaited(): void {
    while (this.#awaited.length > 0) this.#awaited.pop()?.use();
  }

  /** To be called before the source changes. */
  detach(): void {
    this.#pixels = this.claims > 0 ? this.#save() : "lost";
  }

  #save(): Uint8Array {
    const { pitch, bytesPerPixel } = this.#source;
    const rows = this.#source.peek();
    const savedPitch = pitchOf(this.#right - this.#left, bytesPerPixel);
    const start = this.#top * pitch + this.#left * bytesPerPixel;
    const saved = unclearedBytes(savedPitch * (this.#bottom - this.#top));
    const run = savedPitch === pitch ? saved.length : savedPitch;
    for (let to = 0, from = start; to < saved.length; to += run, from += pitch) {
      saved.set(rows.subarray(from, from + run), to);
    }
    return saved;
  }

  isWorthKeeping(resultBytes: number): boolean {
    const bytes = this.#source.pitch * this.#source.height;
    return this.#pixels !== "lost" && (bytes <= resultBytes || this.yielded >= PAYBACK * bytes);
  }

  /** Runs a command that reads these pixels. It may change the words. */
  run(raster: Raster, words: Int32Array, target: Bitmap): void {
    if (typeof this.#pixels === "string") {
      raster.run(words, words.length, target, this.#source.use(), null);
      return;
    }
    const bitmap = raster.allocate(
      this.#right - this.#left,
      this.#bottom - this.#top,
      this.#source.bytesPerPixel,
      false,
    );
    raster.bytes.set(this.#pixels, bitmap.address);
    words[Word.sourceX] -= this.#left;
    words[Word.sourceY] -= this.#top;
    raster.run(words, words.length, target, bitmap, null);
    raster.free(bitmap);
  }
}

/** Never a part of Node's shared pool, which one survivor would keep alive. */
export const unclearedBytes = (length: number): Uint8Array =>
  new Uint8Array(Buffer.allocUnsafeSlow(length).buffer, 0, length);

/** The commands that turn zeroes into a store's pixels: this one, after those `before` it. */
export class Recipe {
  /** That of a store that nothing has drawn on. */
  static readonly blank: Recipe = new Recipe(null, [], null);

  readonly #before: Recipe | null;
  readonly #words: readonly number[];
  readonly #ingredient: Ingredient | null;
  readonly #steps: number;
  #paint: Painter | null = null;

  /** That of a store whose first pixels came from a function. */
  static painted(paint: Painter): Recipe {
    const recipe = new Recipe(null, [], null);
    recipe.#paint = paint;
    return recipe;
  }

  private constructor(before: Recipe | null, words: readonly number[], ingredient: Ingredient | null) {
    this.#before = before;
    this.#words = words;
    this.#ingredient = ingredient;
    this.#steps = before ? before.#steps + 1 : 0;
  }

  /** Whether a further command of that many words fits. */
  hasRoomFor(length: number): boolean {
    return this.#steps < MAX_STEPS && length <= MAX_WORDS;
  }

  followedBy(words: Int32Array, length: number, ingredient: Ingredient | null): Recipe {
    const copy = new Array<number>(length);
    for (let index = 0; index < length; index++) copy[index] = words[index];
    return new Recipe(this, copy, ingredient);
  }

  /** Whether the recipe may stand in for pixels of that size. If so, its ingredients are kept from now on. */
  claim(bytes: number): boolean {
    const ingredient = this.#ingredient;
    if (ingredient?.isWorthKeeping(bytes) === false || this.#before?.claim(bytes) === false) return false;
    if (ingredient) ingredient.claims++;
    return true;
  }

  /** Undoes a `claim`. */
  release(): void {
    if (this.#ingredient) this.#ingredient.claims--;
    this.#before?.release();
  }

  /** Copies out the words of the last command, and gives their number. */
  recall(words: Int32Array): number {
    for (let index = 0; index < this.#words.length; index++) words[index] = this.#words[index];
    return this.#words.length;
  }

  /** Draws the pixels on a bitmap that is all zero. */
  follow(raster: Raster, target: Bitmap): void {
    this.#paint?.(target);
    if (!this.#before) return;
    this.#before.follow(raster, target);
    const words = Int32Array.from(this.#words);
    if (this.#ingredient) this.#ingredient.run(raster, words, target);
    else raster.run(words, words.length, target, null, null);
  }
}
