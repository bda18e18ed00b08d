// Chooses the cheapest command that draws one surface on another.

import { Blend, Format, Mode, OPACITY_SHIFT, Op } from "../../../protocol/raster/codes.js";
import { begin, Word } from "../../../protocol/raster/command.js";
import { wrongKind } from "../arguments.js";
import * as flags from "../constants/blend.js";
import { RLEACCELOK } from "../constants/flags.js";
import { dialect } from "../dialect.js";
import { PygameError } from "../error.js";
import { Rect } from "../rect/rect.js";
import { readWhole, readWideBox } from "../rect/wide.js";
import type { SurfaceState } from "./state.js";
import { command, execute, type PixelStore } from "./store.js";

const MODES = new Map<unknown, number>([
  [0, Blend.over],
  [flags.BLEND_ALPHA_SDL2, Blend.over],
  [flags.BLEND_RGB_ADD, Blend.add],
  [flags.BLEND_RGB_SUB, Blend.subtract],
  [flags.BLEND_RGB_MULT, Blend.multiply],
  [flags.BLEND_RGB_MIN, Blend.min],
  [flags.BLEND_RGB_MAX, Blend.max],
  [flags.BLEND_RGBA_ADD, Blend.add | Mode.withAlpha],
  [flags.BLEND_RGBA_SUB, Blend.subtract | Mode.withAlpha],
  [flags.BLEND_RGBA_MULT, Blend.multiply | Mode.withAlpha],
  [flags.BLEND_RGBA_MIN, Blend.min | Mode.withAlpha],
  [flags.BLEND_RGBA_MAX, Blend.max | Mode.withAlpha],
  [flags.BLEND_PREMULTIPLIED, Blend.premultiplied | Mode.withAlpha],
]);

/** The mode for a `special_flags` argument. */
export function readMode(call: string, specialFlags: unknown): number {
  const mode = MODES.get(specialFlags ?? 0);
  if (mode === undefined) throw new PygameError(`${call}: ${String(specialFlags)} is not one of the BLEND_* flags`);
  return mode;
}

/** Surface.blit: clips, draws, and returns the area drawn. */
export function blit(
  call: string,
  target: SurfaceState,
  source: SurfaceState,
  position: unknown,
  area: unknown,
  specialFlags: unknown,
): Rect {
  const mode = specialFlags === 0 ? Blend.over : readMode(call, specialFlags);
  target.checkDrawable(call);
  if (target.locks || source.locks)
    throw new PygameError(`${call}: the ${target.locks ? "target" : "source"} surface is locked`);

  // Where the source's own corner lands, and the part of the source to draw.
  let originX: number;
  let originY: number;
  if (typeof position !== "object" || position === null) throw wrongKind(call, "a position or a Rect", position);
  const pair = position as ArrayLike<unknown>;
  if (!(position instanceof Rect) && typeof pair[0] === "number" && pair[2] === undefined) {
    originX = readWhole(call, pair[0]);
    originY = readWhole(call, pair[1]);
  } else {
    ({ x: originX, y: originY } = readWideBox(call, position));
  }
  let left = originX;
  let top = originY;
  let right = originX + source.width;
  let bottom = originY + source.height;
  if (area !== undefined && area !== null) {
    const part = readWideBox(call, area);
    originX -= part.x;
    originY -= part.y;
    right = Math.min(originX + source.width, left + part.w);
    bottom = Math.min(originY + source.height, top + part.h);
  }
  left = Math.max(left, originX, target.clipLeft);
  top = Math.max(top, originY, target.clipTop);
  const width = Math.min(right, target.clipRight) - left;
  const height = Math.min(bottom, target.clipBottom) - top;
  if (width <= 0 || height <= 0) return new Rect(left, top, 0, 0);

  drawBox(target, left, top, width, height, source, left - originX, top - originY, mode);
  return new Rect(left, top, width, height);
}

/** Blits a box that is clipped already, and not empty. */
export function drawBox(
  target: SurfaceState,
  x: number,
  y: number,
  width: number,
  height: number,
  source: SurfaceState,
  sourceX: number,
  sourceY: number,
  mode: number,
): void {
  setBoxes(target, x, y, width, height, source, sourceX, sourceY);
  if (source.flags & RLEACCELOK) source.flags |= dialect.acceleratedFlag;
  if (mode === Blend.over) drawOver(target, source);
  else {
    const isOpaque = source.alpha === null && source.format.hasAlpha && !dialect.blendsUnusedAlpha;
    runBlend(target, source, source.format.word | (isOpaque ? Format.absent << 24 : 0), mode, 255, null);
  }
}

/** Starts a command from a box of the source to one of the target, each in its surface's own coordinates. */
export function setBoxes(
  target: SurfaceState,
  x: number,
  y: number,
  width: number,
  height: number,
  source: SurfaceState,
  sourceX: number,
  sourceY: number,
): void {
  target.follow(x, y, width, height);
  source.follow(sourceX, sourceY, width, height);
  begin(command, Op.copy, target.x + x, target.y + y, width, height);
  command[Word.sourceX] = source.x + sourceX;
  command[Word.sourceY] = source.y + sourceY;
}

function drawOver(target: SurfaceState, source: SurfaceState): void {
  const { format, alpha } = source;
  const key = source.ignoresKey ? null : source.key;
  if (format.hasAlpha ? alpha !== null && target.palette === null : alpha !== null && alpha < 255) {
    const opacity = format.hasAlpha ? dialect.opacityOverChannel(alpha as number) : alpha;
    if (opacity || (dialect.blitsUnseen && target.format.hasAlpha))
      runBlend(target, source, format.word, Blend.over, opacity ?? 0, key);
  } else {
    runOpaque(target, source, key);
  }
}

/** Finishes the command as a copy of the mapped values. */
export function runCopy(target: SurfaceState, source: SurfaceState): void {
  if (!source.store.forward(command, target.store)) execute(command, 7, target.store, source.store, null);
}

/** Finishes the command so that the source's colours replace the target's, except where they equal the key. */
export function runOpaque(target: SurfaceState, source: SurfaceState, key: number | null): void {
  const table = source.palette === null ? null : source.palette.lookUpTable(target.palette ?? target.format);
  if (table !== null) {
    command[Word.operation] = Op.lookUp;
    command[7] = key ?? -1;
    execute(command, 8, target.store, source.store, table);
  } else if (source.format !== target.format) {
    if (key === null) runBlend(target, source, source.format.word, Blend.replace, 255, null);
    else runBlend(target, source, source.format.word | (Format.absent << 24), Blend.over, 255, key);
  } else if (key === null) {
    runCopy(target, source);
  } else {
    command[Word.operation] = Op.copyKeyed;
    command[7] = key;
    command[8] = source.format.colorMask;
    execute(command, 9, target.store, source.store, null);
  }
}

/** Finishes the command as a blend, the general case. */
export function runBlend(
  target: SurfaceState,
  source: SurfaceState,
  sourceFormat: number,
  mode: number,
  opacity: number,
  key: number | null,
): void {
  runMode(target, source, sourceFormat, mode | (key === null ? 0 : Mode.keyed) | (opacity << OPACITY_SHIFT), key ?? 0);
}

/** The same, given the words for the mode and the key as they are. */
export function runMode(
  target: SurfaceState,
  source: SurfaceState,
  sourceFormat: number,
  mode: number,
  key: number,
  targetFormat = target.format.word,
): void {
  command[Word.operation] = Op.blend;
  command[7] = sourceFormat;
  command[8] = targetFormat;
  command[9] = mode | dialect.widening | dialect.mixing;
  command[10] = key;
  execute(command, 11, target.store, source.store, palettesOf(target, source));
}

function palettesOf(target: SurfaceState, source: SurfaceState): PixelStore | null {
  if (source.palette && target.palette) return source.palette.pairTable(target.palette);
  return (source.palette ?? target.palette)?.table ?? null;
}
