// Commands that take all of one surface to another of its size, with a variant of the blend.
import { Blend, Variant } from "../../../protocol/raster/codes.js";
import { variantBits } from "../../../protocol/raster/command.js";
import { runMode, setBoxes } from "./blit.js";
import type { SurfaceState } from "./state.js";

/** Blends all of `source` into `target`, whatever its clip. */
export function blendWhole(target: SurfaceState, source: SurfaceState, mode: number, key = 0): SurfaceState {
  setBoxes(target, 0, 0, source.width, source.height, source, 0, 0);
  if (source.width > 0 && source.height > 0) runMode(target, source, source.format.word, mode, key);
  return target;
}

/** Replaces `target` with the colours of `source`, changed. The two may be the same. */
export function recolor(
  target: SurfaceState,
  source: SurfaceState,
  variant: Variant,
  argument = 0,
  key = 0,
): SurfaceState {
  return blendWhole(target, source, Blend.replace | variantBits(variant, argument), key);
}

/** Surface.premul_alpha and its kin: the result is a new surface, or else the source itself. */
export function premultiply(call: string, source: SurfaceState, inPlace: boolean): SurfaceState {
  if (!source.format.hasAlpha) throw new RangeError(`${call}: the surface has no alpha channel`);
  const result = inPlace ? source : source.createAlike(call, source.width, source.height, true);
  return recolor(result, source, Variant.premultiply);
}
