// How to make a store's pixels again.
//
// Most new surfaces are the result of one transform or copy, and are dropped within the frame. Copying their pixels out
// of the core would cost more than making them did. So while a store has seen only a few commands, it remembers those,
// and can leave the core with nothing but that recipe. Should its source be drawn on later, the source's old pixels are
// saved first. Sources never know their recipes, so they keep nothing alive.
import type { Bitmap } from "../../../protocol/raster/command.js";
import type { Raster } from "../../../protocol/raster/raster.js";

/** Enough for a fill with a blit or two on top. More would make each return to the core slower. */
const MAX_STEPS = 4;
const MAX_WORDS = 32;
/** A recipe may keep a source larger than its own result alive only once that many times its size was made from it. */
const PAYBACK = 8;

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
export class Ingredient {
  /** Bytes of all the stores that were made from it. */
  yielded = 0;
  /** Set once a store has left the core counting on it. */
  needed = false;
  readonly #source: Source;
  #pixels: Uint8Array | "current" | "lost" = "current";

  constructor(source: Source) {
    this.#source = source;
  }

  /** To be called before the source changes. */
  detach(): void {
    this.#pixels = this.needed ? this.#source.peek().slice() : "lost";
  }

  isWorthKeeping(resultBytes: number): boolean {
    const bytes = this.#source.pitch * this.#source.height;
    return this.#pixels !== "lost" && (bytes <= resultBytes || this.yielded >= PAYBACK * bytes);
  }

  /** Runs a command that reads these pixels. */
  run(raster: Raster, words: Int32Array, target: Bitmap): void {
    const source = this.#source;
    const saved = typeof this.#pixels === "string" ? null : this.#pixels;
    const bitmap = saved ? raster.allocate(source.width, source.height, source.bytesPerPixel, false) : source.use();
    if (saved) raster.bytes.set(saved, bitmap.address);
    raster.run(words, words.length, target, bitmap, null);
    if (saved) raster.free(bitmap);
  }
}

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
    if (ingredient) ingredient.needed = true;
    return true;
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
