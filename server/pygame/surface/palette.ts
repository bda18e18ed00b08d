import { readItems } from "../arguments.js";
import { OPAQUE, readColor } from "../color/argb.js";
import { dialect } from "../dialect.js";
import type { PixelFormat } from "./format.js";
import { core, PixelStore } from "./store.js";

const SIZE = 256;

/** A table for commands, holding these runs of 256 words one after the other. */
function tableOf(...parts: Int32Array[]): PixelStore {
  const table = new PixelStore("Surface", SIZE, parts.length, 4, true);
  table.write(0, 0, SIZE, parts.length, (rows) => {
    for (const [row, part] of parts.entries()) rows.set(new Uint8Array(part.buffer), row * table.pitch);
  });
  return table;
}

/** 256 opaque colours. A palette never changes, so surfaces can share it, and the tables made from it stay true. */
export class Palette {
  readonly colors: Int32Array;
  #table: PixelStore | undefined;
  #lookUpTables: WeakMap<PixelFormat | Palette, PixelStore | null> | undefined;
  #pairTables: WeakMap<Palette, PixelStore> | undefined;
  #lastColor = 0;
  #lastIndex = 0;

  /** Takes colours as 0xRRGGBB; entries beyond them are black. */
  constructor(colors: ArrayLike<number>) {
    this.colors = new Int32Array(SIZE);
    for (let index = 0; index < SIZE; index++)
      this.colors[index] = (index < colors.length ? colors[index] : 0) | OPAQUE;
  }

  /** A palette like this one, with a list of colours from a game in place of its entries from `start` on. */
  with(call: string, list: unknown, start = 0): Palette {
    const items = readItems(call, "a list of colours", list).slice(0, SIZE - start);
    const changed = new Palette(this.colors);
    for (const [index, item] of items.entries()) changed.colors[start + index] = readColor(call, item) | OPAQUE;
    return changed;
  }

  /** The lowest index among the entries that are nearest to a colour. */
  nearest(color: number): number {
    if ((color | OPAQUE) === this.#lastColor) return this.#lastIndex;
    let least = Infinity;
    for (let index = 0; index < SIZE && least > 0; index++) {
      const entry = this.colors[index];
      const red = ((entry >> 16) & 255) - ((color >> 16) & 255);
      const green = ((entry >> 8) & 255) - ((color >> 8) & 255);
      const blue = (entry & 255) - (color & 255);
      const distance = red * red + green * green + blue * blue;
      if (distance >= least) continue;
      least = distance;
      this.#lastIndex = index;
    }
    this.#lastColor = color | OPAQUE;
    return this.#lastIndex;
  }

  /** The index that a blit gives a colour: that of `nearest` for one that the palette has, else one about as near. */
  blitted(color: number): number {
    return core().exports.blittedIndex(this.table.use().address, color);
  }

  /** The colours, as a table for commands. */
  get table(): PixelStore {
    this.#table ??= tableOf(this.colors);
    return this.#table;
  }

  /** This palette followed by the target's, for a blend from one indexed surface to another. */
  pairTable(target: Palette): PixelStore {
    this.#pairTables ??= new WeakMap();
    const table = this.#pairTables.get(target) ?? tableOf(this.colors, target.colors);
    this.#pairTables.set(target, table);
    return table;
  }

  /**
   * What each index becomes in another format or palette; null for an equal palette, where indices stay as they
   * are.
   */
  lookUpTable(target: PixelFormat | Palette): PixelStore | null {
    if (target === this) return null;
    this.#lookUpTables ??= new WeakMap();
    let table = this.#lookUpTables.get(target);
    if (table === undefined) {
      const { colors } = this;
      if (!(target instanceof Palette)) table = tableOf(colors.map((color) => target.map(color)));
      else if (colors.every((color, index) => color === target.colors[index])) table = null;
      else table = tableOf(colors.map((color) => target.nearest(color)));
      this.#lookUpTables.set(target, table);
    }
    return table;
  }
}

const level = (value: number, highest: number) => Math.round((value * 255) / highest);

const defaults = new Map<number, Palette>();

/** What a new 8-bit surface has: the dialect's levels of red, by 8 of green, by 4 of blue, repeated to fill it. */
export function defaultPalette(): Palette {
  const reds = dialect.paletteReds;
  const colorAt = (_: unknown, index: number) =>
    (level((index >> 5) % reds, reds - 1) << 16) | (level((index >> 2) & 7, 7) << 8) | level(index & 3, 3);
  const palette = defaults.get(reds) ?? new Palette(Array.from({ length: SIZE }, colorAt));
  defaults.set(reds, palette);
  return palette;
}
