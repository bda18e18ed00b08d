// Blits and fills between any two formats. A row is decoded to 0xAARRGGBB, blended, and encoded again; a side that is
// already stored that way, as most are, is used in place.
import { Blend, Format, Mode, OPACITY_SHIFT } from "../codes";
import {
  areaHeight,
  areaWidth,
  areaX,
  areaY,
  ROW_BYTES,
  sourceDepth,
  table,
  targetAt,
  targetDepth,
  targetPitch,
  targetRow,
  word,
} from "./command";
import { fillSpan } from "./fill";
import { colorMask, decodeRow, encodeIndices, encodeRow, hasAlpha } from "./formats";
import { combineRow, fadeOpaque, overOpaque, overTranslucent } from "./mix";
import { choosePalette } from "./nearest";
import { loadFour } from "./pixels";
import { nextRow, rowSource, rowTarget, startRows } from "./rows";

const colorRow: usize = memory.data(ROW_BYTES + 64, 16);

function isNative(format: u32, depth: i32): bool {
  return depth === 4 && (format === Format.argb || format === Format.xrgb);
}

/** Clears the alpha of the decoded colours whose pixels match the key. */
function clearKeyed(colors: usize, from: usize, count: i32, key: u32, mask: u32): void {
  const depth = sourceDepth;
  const masks = i32x4.splat(mask);
  const keys = i32x4.splat(key & mask);
  for (const end = colors + (count << 2); colors < end; colors += 16, from += depth << 2) {
    const clear = i32x4.eq(v128.and(inline.always(loadFour(from, depth)), masks), keys);
    v128.store(colors, v128.andnot(v128.load(colors), i32x4.shl(clear, 24)));
  }
}

/** Blends a row of colours into the target at `to`. */
function applyRow(to: usize, colors: usize, count: i32, format: u32, palette: usize, mode: i32): void {
  const blend = mode & Mode.blend;
  const keyed = (mode & Mode.keyed) !== 0;
  const replaces = blend === Blend.replace;
  let result = colors;
  if (!replaces) {
    result = isNative(format, targetDepth) ? to : targetRow;
    if (result !== to) decodeRow(result, to, count, targetDepth, format, palette, 255);
    const translucent = hasAlpha(format);
    if (blend !== Blend.over) {
      combineRow(blend, result, colors, count, translucent && (mode & Mode.withAlpha) !== 0);
    } else if (translucent) {
      overTranslucent(result, colors, count, keyed);
    } else {
      overOpaque(result, colors, count);
    }
    if (result === to) return;
  }
  if (format === Format.indexed) encodeIndices(to, result, count, targetDepth, replaces ? 0 : palette);
  else encodeRow(to, result, count, targetDepth, format);
}

export function blend(): void {
  const width = areaWidth();
  const sourceFormat: u32 = word(7);
  const targetFormat: u32 = word(8);
  const mode = word(9);
  const opacity = (mode >>> OPACITY_SHIFT) & 0xff;
  const inPlace = isNative(sourceFormat, sourceDepth) && !(mode & Mode.keyed);
  startRows();

  if (inPlace && (mode & Mode.blend) === Blend.over && targetFormat === Format.xrgb && targetDepth === 4) {
    if (sourceFormat === Format.argb)
      while (nextRow()) inline.always(overOpaque(rowTarget(), inline.always(rowSource()), width));
    else while (nextRow()) inline.always(fadeOpaque(rowTarget(), inline.always(rowSource()), width, opacity));
    return;
  }

  const replaces = (mode & (Mode.blend | Mode.keyed)) === Blend.replace;
  if (replaces && sourceFormat !== Format.indexed && isNative(targetFormat, targetDepth)) {
    const translucent = targetFormat === Format.argb;
    const format = translucent ? sourceFormat : sourceFormat | (Format.absent << 24);
    while (nextRow()) decodeRow(rowTarget(), rowSource(), width, sourceDepth, format, 0, translucent ? opacity : 0);
    return;
  }

  const targetPalette = table + (sourceFormat === Format.indexed ? 1024 : 0);
  if (targetFormat === Format.indexed) choosePalette(targetPalette);
  const kind = mode & Mode.blend;
  const readsAlpha = kind === Blend.over || kind === Blend.premultiplied || hasAlpha(targetFormat);
  const keyMask = colorMask(sourceFormat);
  while (nextRow()) {
    const from = rowSource();
    let colors = from;
    if (!inPlace || (readsAlpha && sourceFormat === Format.xrgb)) {
      colors = colorRow;
      decodeRow(colors, from, width, sourceDepth, sourceFormat, table, opacity);
      if (mode & Mode.keyed) clearKeyed(colors, from, width, word(10), keyMask);
    }
    applyRow(rowTarget(), colors, width, targetFormat, targetPalette, mode);
  }
}

export function blendFill(): void {
  const width = areaWidth();
  const format: u32 = word(6);
  if (format === Format.indexed) choosePalette(table);
  fillSpan(colorRow, width, 4, word(5));
  let to = targetAt(areaX(), areaY());
  for (let rows = areaHeight(); rows > 0; rows--, to += targetPitch)
    applyRow(to, colorRow, width, format, table, word(7));
}
