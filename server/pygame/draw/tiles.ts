// Textures. No operation has both a source and a list of points, so a texture is laid out on a layer of its own.
import { Blend, Format } from "../../../protocol/raster/codes.js";
import { dialect } from "../dialect.js";
import type { Rect } from "../rect/rect.js";
import { runBlend, runCopy, setBoxes } from "../surface/blit.js";
import { ARGB } from "../surface/format.js";
import { scratch } from "../surface/scratch.js";
import { SurfaceState } from "../surface/state.js";

/** One lap of a texture along an axis from `phase` on, within a length: where each piece is, and goes, and its length. */
function piecesOf(phase: number, side: number, length: number): number[][] {
  const first = Math.min(side - phase, length);
  const pieces = [
    [phase, 0, first],
    [0, first, Math.min(phase, length - first)],
  ];
  return pieces.filter(([, , size]) => size > 0);
}

/**
 * A layer for a box of a target, covered with a texture whose pixel `shiftX`, `shiftY` lies on the target's corner. It
 * has the target's coordinates, and the box for its clip.
 */
export function tiledLayer(
  call: string,
  texture: SurfaceState,
  box: Rect,
  shiftX: number,
  shiftY: number,
): SurfaceState {
  const { width, height, format } = texture;
  if (width === 0 || height === 0) throw new RangeError(`${call}: a texture of ${width}x${height} has no pixels`);
  const { x, y, w, h } = box;
  const layer = new SurfaceState(scratch(call, 0, w, h).store, ARGB, -x, -y, x + w, y + h);
  layer.clipLeft = x;
  layer.clipTop = y;

  const word = format.hasAlpha && texture.alpha === null ? format.word | (Format.absent << 24) : format.word;
  for (const [fromY, toY, down] of piecesOf(((shiftY % height) + height + y) % height, height, h)) {
    for (const [fromX, toX, across] of piecesOf(((shiftX % width) + width + x) % width, width, w)) {
      setBoxes(layer, x + toX, y + toY, across, down, texture, fromX, fromY);
      runBlend(layer, texture, word, Blend.replace, 255, texture.key);
    }
  }
  for (let done = width; done < w; done *= 2) {
    setBoxes(layer, x + done, y, Math.min(done, w - done), Math.min(height, h), layer, x, y);
    runCopy(layer, layer);
  }
  for (let done = height; done < h; done *= 2) {
    setBoxes(layer, x, y + done, w, Math.min(done, h - done), layer, x, y);
    runCopy(layer, layer);
  }
  return layer;
}

/** Blends a box of a layer into its target, as opaque as its texture is. */
export function blitLayer(
  target: SurfaceState,
  layer: SurfaceState,
  texture: SurfaceState,
  { x, y, w, h }: Rect,
): void {
  const alpha = texture.alpha ?? 255;
  setBoxes(target, x, y, w, h, layer, x, y);
  runBlend(
    target,
    layer,
    ARGB.word,
    Blend.over,
    texture.format.hasAlpha ? dialect.opacityOverChannel(alpha) : alpha,
    null,
  );
}
