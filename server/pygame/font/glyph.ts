// Glyphs that are ready to be copied into a text, and the cache that all fonts share.
import { PygameError } from "../error.js";
import { PixelStore } from "../surface/store.js";
import type { Ink } from "./face/ink.js";
import type { Typeface } from "./typeface.js";

/** Ink in stores, so that commands can read it. */
export interface Glyph {
  readonly left: number;
  readonly top: number;
  readonly coverage: PixelStore;
  readonly colors: PixelStore | undefined;
}

/** Bytes of glyphs in all caches together. Past it every glyph is dropped, and those in use are rendered again. */
const maxCachedBytes = 8 * 2 ** 20;

/** Bytes that a cached glyph takes beside its pixels. */
const glyphOverheadBytes = 400;

const caches = new Set<unknown[]>();
let cachedBytes = 0;

function storeOf({ width, height }: Ink, bytes: Uint8Array, bytesPerPixel: number): PixelStore {
  const store = new PixelStore("Font", width, height, bytesPerPixel);
  const length = width * bytesPerPixel;
  store.write(0, 0, width, height, (rows) => {
    for (let y = 0; y < height; y++) rows.set(bytes.subarray(y * length, (y + 1) * length), y * store.pitch);
  });
  return store;
}

export function stored(ink: Ink): Glyph {
  const { left, top, coverage, colors } = ink;
  return { left, top, coverage: storeOf(ink, coverage, 1), colors: colors && storeOf(ink, colors, 4) };
}

/** Puts a glyph into a cache, which is a sparse array by the glyph's index. */
export function keep<Kept extends Glyph>(cache: Kept[], index: number, glyph: Kept): Kept {
  if (cachedBytes > maxCachedBytes) {
    for (const full of caches) full.length = 0;
    caches.clear();
    cachedBytes = 0;
  }
  cachedBytes += glyph.coverage.pitch * glyph.coverage.height * (glyph.colors ? 5 : 1) + glyphOverheadBytes;
  cache[index] = glyph;
  caches.add(cache);
  return glyph;
}

export const corruptGlyph = (call: string, typeface: Typeface, index: number): PygameError =>
  new PygameError(`${call}: glyph number ${index} of ${typeface.name} is corrupt`);
