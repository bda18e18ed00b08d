// Blits and fills between any two formats. A row is decoded to 0xAARRGGBB, blended, and encoded again; a side that is
// already stored that way, as most are, is used in place.
import { Blend, Format, Mode, OPACITY_SHIFT, Variant } from "../codes";
import {
  areaHeight,
  areaWidth,
  areaX,
  areaY,
  ROW_BYTES,
  sourceDepth,
  sourcePitch,
  table,
  targetAt,
  targetDepth,
  targetPitch,
  targetRow,
  variantOf,
  word,
} from "./command";
import { fillSpan } from "./fill";
import { chooseWidening, colorMask, decodeRow, encodeIndices, encodeRow, hasAlpha } from "./formats";
import { combineRow, fadeOpaque, fadeOverOpaque, overOpaque, overTranslucent, scaleAlpha } from "./mix";
import { choosePalette, storeIndices } from "./nearest";
import { loadFour } from "./pixels";
import { recolorRow } from "./recolor";
import { forRows } from "./rows";
import { tallyRow } from "./sums";

// The words of a blend.
const SOURCE_FORMAT = 7;
const TARGET_FORMAT = 8;
const MODE = 9;
const KEY = 10;

const colorRow: usize = memory.data(ROW_BYTES + 64, 16);

function isNative(format: u32, depth: i32): bool {
  return depth === 4 && (format === Format.argb || format === Format.xrgb);
}

function isRecoloring(variant: Variant): bool {
  return variant !== Variant.none && variant < Variant.distance;
}

/** A variant has its argument there instead. */
function opacity(): i32 {
  return variantOf(word(MODE)) ? 255 : (word(MODE) >>> OPACITY_SHIFT) & 0xff;
}

/** Clears the alpha of the decoded colours whose pixels match the key. */
function clearKeyed(colors: usize, from: usize, count: i32, key: u32, mask: u32): void {
  const depth = sourceDepth;
  const masks = i32x4.splat(mask);
  const keys = i32x4.splat(key & mask);
  const end = colors + (count << 2);
  do {
    const clear = i32x4.eq(v128.and(inline.always(loadFour(from, depth)), masks), keys);
    v128.store(colors, v128.andnot(v128.load(colors), i32x4.shl(clear, 24)));
    colors += 16;
    from += depth << 2;
  } while (colors < end);
}

/** Blends a row of colours into the target at `to`. */
function applyRow(to: usize, colors: usize, count: i32, format: u32, palette: usize, mode: i32, key: u32): void {
  const blend = mode & Mode.blend;
  const replaces = blend === Blend.replace;
  const likePygame = (mode & Mode.likePygame) !== 0;
  let result = colors;
  if (!replaces) {
    result = isNative(format, targetDepth) ? to : targetRow;
    if (result !== to) decodeRow(result, to, count, targetDepth, format, palette, 255);
    const translucent = hasAlpha(format);
    if (variantOf(mode) >= Variant.distance) tallyRow(result, colors, count, mode, key);
    else if (blend !== Blend.over)
      combineRow(blend, result, colors, count, translucent && (mode & Mode.withAlpha) !== 0);
    else if (translucent) overTranslucent(result, colors, count, (mode & Mode.keyed) !== 0, likePygame);
    else overOpaque(result, colors, count);
    if (result === to) return;
  }
  if (format === Format.indexed)
    encodeIndices(to, result, count, targetDepth, replaces ? 0 : palette, likePygame && !replaces);
  else encodeRow(to, result, count, targetDepth, format);
}

function blendAnyRows(to: usize, from: usize, rows: i32): void {
  const width = areaWidth();
  const sourceFormat: u32 = word(SOURCE_FORMAT);
  const targetFormat: u32 = word(TARGET_FORMAT);
  const mode = word(MODE);
  const targetPalette = table + (sourceFormat === Format.indexed ? 1024 : 0);
  if (targetFormat === Format.indexed) choosePalette(targetPalette);
  const blend = mode & Mode.blend;
  const keyMask = mode & Mode.keyed ? colorMask(sourceFormat) : 0;
  const recolors = isRecoloring(variantOf(mode));
  const readsAlpha = recolors || blend === Blend.over || blend === Blend.premultiplied || hasAlpha(targetFormat);
  const fades = blend === Blend.over && hasAlpha(sourceFormat) && opacity() < 255;
  const isPlain = !keyMask && (sourceFormat === Format.argb || !readsAlpha);
  const inPlace = isPlain && isNative(sourceFormat, sourceDepth);
  for (; rows > 0; rows--, to += targetPitch, from += sourcePitch) {
    if (!inPlace) decodeRow(colorRow, from, width, sourceDepth, sourceFormat, table, opacity());
    const colors = inPlace ? from : colorRow;
    if (fades) scaleAlpha(colorRow, colors, width, opacity());
    if (recolors) recolorRow(colorRow, colors, width, mode, word(KEY));
    if (keyMask) clearKeyed(colorRow, from, width, word(KEY), keyMask);
    applyRow(to, fades || recolors ? colorRow : colors, width, targetFormat, targetPalette, mode, word(KEY));
  }
}

// The commonest cases skip the scratch rows and the choices above.

function spriteRows(to: usize, from: usize, rows: i32): void {
  const width = areaWidth();
  for (; rows > 0; rows--, to += targetPitch, from += sourcePitch) inline.always(overOpaque(to, from, width));
}

function fadeRows(to: usize, from: usize, rows: i32): void {
  const width = areaWidth();
  const share = opacity();
  for (; rows > 0; rows--, to += targetPitch, from += sourcePitch) inline.always(fadeOpaque(to, from, width, share));
}

function fadedSpriteRows(to: usize, from: usize, rows: i32): void {
  const width = areaWidth();
  const share = opacity();
  for (; rows > 0; rows--, to += targetPitch, from += sourcePitch)
    inline.always(fadeOverOpaque(to, from, width, share));
}

function decodeRows(to: usize, from: usize, rows: i32): void {
  const translucent = word(TARGET_FORMAT) === Format.argb;
  const format = word(SOURCE_FORMAT) | (translucent ? 0 : Format.absent << 24);
  const alpha = translucent ? opacity() : 0;
  for (; rows > 0; rows--, to += targetPitch, from += sourcePitch)
    decodeRow(to, from, areaWidth(), sourceDepth, format, 0, alpha);
}

function recolorRows(to: usize, from: usize, rows: i32): void {
  const whole = areaWidth() & ~3;
  const rest = areaWidth() & 3;
  for (; rows > 0; rows--, to += targetPitch, from += sourcePitch) {
    if (whole) recolorRow(to, from, whole, word(MODE), word(KEY));
    if (!rest) continue;
    recolorRow(colorRow, from + (whole << 2), rest, word(MODE), word(KEY));
    memory.copy(to + (whole << 2), colorRow, rest << 2);
  }
}

function indexRows(to: usize, from: usize, rows: i32): void {
  const width = areaWidth();
  const format = word(SOURCE_FORMAT);
  const inPlace = isNative(format, sourceDepth);
  choosePalette(table);
  for (; rows > 0; rows--, to += targetPitch, from += sourcePitch) {
    if (!inPlace) decodeRow(colorRow, from, width, sourceDepth, format, 0, 0);
    inline.always(storeIndices(to, inPlace ? from : colorRow, width));
  }
}

export function blend(): void {
  const sourceFormat = word(SOURCE_FORMAT);
  const targetFormat = word(TARGET_FORMAT);
  const unkeyed = variantOf(word(MODE)) ? -1 : word(MODE) & (Mode.blend | Mode.keyed);
  chooseWidening((word(MODE) & Mode.widens) !== 0);
  let kernel = blendAnyRows;
  if (unkeyed === Blend.replace && sourceFormat !== Format.indexed) {
    if (isNative(targetFormat, targetDepth)) kernel = decodeRows;
    else if (targetFormat === Format.indexed && targetDepth === 1) kernel = indexRows;
  } else if (unkeyed === Blend.over && targetFormat === Format.xrgb && targetDepth === 4) {
    if (sourceDepth === 4 && sourceFormat === Format.xrgb) kernel = fadeRows;
    else if (sourceDepth === 4 && sourceFormat === Format.argb)
      kernel = opacity() === 255 ? spriteRows : fadedSpriteRows;
  } else if (isRecoloring(variantOf(word(MODE))) && (word(MODE) & (Mode.blend | Mode.keyed)) === Blend.replace) {
    if (sourceFormat === Format.argb && targetFormat === Format.argb && sourceDepth === 4 && targetDepth === 4)
      kernel = recolorRows;
  }
  forRows(kernel);
}

export function blendFill(): void {
  const width = areaWidth();
  const format: u32 = word(6);
  if (format === Format.indexed) choosePalette(table);
  chooseWidening((word(7) & Mode.widens) !== 0);
  fillSpan(colorRow, width, 4, word(5));
  let to = targetAt(areaX(), areaY());
  for (let rows = areaHeight(); rows > 0; rows--, to += targetPitch) {
    applyRow(to, colorRow, width, format, table, word(7), 0);
  }
}
