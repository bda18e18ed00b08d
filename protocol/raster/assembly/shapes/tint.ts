// Mixing a colour into the target, for `Op.smoothLines` and its variants. A translucent pen moves each channel, alpha
// too, towards the colour's by as many 256ths as that alpha says, as pygame's gfxdraw does; but it never lowers alpha.
import { Format, Pen } from "../../codes";
import { between, channels, packed } from "../channels";
import { sourceRow, table, targetDepth, word } from "../command";
import { chooseWidening, decodeRow, encodeIndices, encodeRow } from "../formats";
import { choosePalette } from "../nearest";
import { storeBefore } from "../pixels";

/** The share of a pixel that is wholly covered. */
export const FULL_SHARE = 65536;

const COLOR = 5;
const FORMAT = 6;
export const PEN = 7;

let color: u32 = 0;
let translucent = false;
/** The bits of a colour that the target stores, if it stores colours as they are. Otherwise 0. */
let nativeBits: u32 = 0;

export function startTinting(): void {
  const format = word(FORMAT);
  color = word(COLOR);
  translucent = (word(PEN) & Pen.translucent) !== 0;
  nativeBits = targetDepth !== 4 ? 0 : format === Format.argb ? 0xffffffff : format === Format.xrgb ? 0xffffff : 0;
  chooseWidening((word(PEN) & Pen.widens) !== 0);
  if (format === Format.indexed) choosePalette(table);
}

/** The 256ths by which an alpha moves a channel. An opaque colour goes all the way. */
function weightOf(alpha: u32): u32 {
  return alpha + ((alpha + 1) >>> 8);
}

function tinted(under: u32, share: i32): u32 {
  if (!translucent) {
    const below = inline.always(channels(word(PEN) & Pen.blends ? under : 0));
    return inline.always(packed(inline.always(between(below, inline.always(channels(color)), i32x4.splat(share)))));
  }
  const alpha = ((color >>> 24) * share) >>> 16;
  const weight = weightOf(alpha);
  const outer = (color & 0xff00ff) * weight + (under & 0xff00ff) * (256 - weight);
  const inner = (((color >>> 8) & 0xff) | (alpha << 16)) * weight + ((under >>> 8) & 0xff00ff) * (256 - weight);
  return ((outer >>> 8) & 0xff00ff) | (inner & 0xff00) | max(inner & 0xff000000, under & 0xff000000);
}

function encode(at: usize, count: i32): void {
  if (word(FORMAT) === Format.indexed) encodeIndices(at, sourceRow, count, targetDepth, translucent ? table : 0);
  else encodeRow(at, sourceRow, count, targetDepth, word(FORMAT));
}

function tintEncoded(at: usize, share: i32): void {
  decodeRow(sourceRow, at, 1, targetDepth, word(FORMAT), table, 255);
  store<u32>(sourceRow, tinted(load<u32>(sourceRow), share));
  encode(at, 1);
}

export function tintPixel(at: usize, share: i32): void {
  if (nativeBits) store<u32>(at, inline.always(tinted(load<u32>(at), share)) & nativeBits);
  else tintEncoded(at, share);
}

/** What `tinted` does with a full share, four colours at a time. */
function tintColors(at: usize, count: i32, bits: u32): void {
  const weight = translucent ? weightOf(color >>> 24) : 256;
  const outer = i32x4.splat((color & 0xff00ff) * weight);
  const inner = i32x4.splat(((color >>> 8) & 0xff00ff) * weight);
  const rest = i16x8.splat(<i16>(256 - weight));
  const low = i16x8.splat(0xff);
  const neverLower = i32x4.splat(translucent ? 0xff000000 : 0);
  const stored = i32x4.splat(bits);
  const end = at + (count << 2);
  do {
    const under = v128.load(at);
    const even = i16x8.shr_u(i16x8.add(outer, i16x8.mul(v128.and(under, low), rest)), 8);
    const odd = v128.andnot(i16x8.add(inner, i16x8.mul(i16x8.shr_u(under, 8), rest)), low);
    inline.always(storeBefore(end, at, v128.and(i8x16.max_u(v128.or(even, odd), v128.and(under, neverLower)), stored)));
    at += 16;
  } while (at < end);
}

/** Covers `count` pixels wholly. */
export function tintSpan(at: usize, count: i32): void {
  if (count === 1) {
    inline.always(tintPixel(at, FULL_SHARE));
  } else if (nativeBits) {
    inline.always(tintColors(at, count, nativeBits));
  } else {
    decodeRow(sourceRow, at, count, targetDepth, word(FORMAT), table, 255);
    tintColors(sourceRow, count, 0xffffffff);
    encode(at, count);
  }
}
