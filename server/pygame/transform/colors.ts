// Transforms that change each colour by itself.
import { Fixed, MAX_ARGUMENT, Overlay, Variant } from "../../../protocol/raster/codes.js";
import { readNumber } from "../rect/coordinates.js";
import { convert } from "../surface/convert.js";
import { ARGB } from "../surface/format.js";
import { recolor } from "../surface/recolor.js";
import { type Paint, type Surface, stateOf } from "../surface/surface.js";
import { deliver } from "./run.js";

function recolored(
  call: string,
  surface: Surface,
  destination: Surface | null | undefined,
  variant: Variant,
  argument = 0,
  key = 0,
): Surface {
  const source = stateOf(call, surface);
  const size = [source.width, source.height] as const;
  return deliver(call, source, size, destination, (result) => recolor(result, source, variant, argument, key));
}

/** A copy in greys as bright as its colours look. Alpha stays. It takes a `dest_surface` as `scale` does. */
export function grayscale(surface: Surface, dest_surface?: Surface | null): Surface {
  return recolored("transform.grayscale", surface, dest_surface, Variant.grayscale);
}

/** A negative. Alpha stays. */
export function invert(surface: Surface, dest_surface?: Surface | null): Surface {
  return recolored("transform.invert", surface, dest_surface, Variant.invert);
}

/** A silhouette: all that is neither clear nor the colour key gets the colour, and its alpha unless `keep_alpha`. */
export function solid_overlay(
  surface: Surface,
  color: Paint,
  dest_surface?: Surface | null,
  keep_alpha: boolean | number = false,
): Surface {
  const call = "transform.solid_overlay";
  const source = stateOf(call, surface);
  const argb = source.unmap(source.readMapped(call, color));
  const flags = (keep_alpha ? Overlay.keepsAlpha : 0) | (source.key === null ? 0 : Overlay.keepsClear);
  return deliver(call, source, [source.width, source.height], dest_surface, (result) => {
    const picture = source.key === null ? source : convert(call, source, ARGB);
    return recolor(result, picture, Variant.overlay, flags, argb);
  });
}

/**
 * A copy with its hues turned by up to ±360 degrees, its saturation changed by up to ±1 times itself, and its lightness
 * moved towards black (-1) or white (1).
 */
export function hsl(surface: Surface, hue = 0, saturation = 0, lightness = 0, dest_surface?: Surface | null): Surface {
  const call = "transform.hsl";
  const within = (what: string, value: number, limit: number): number => {
    if (Math.abs(readNumber(call, value)) <= limit) return value;
    throw new RangeError(`${call}: the ${what} must be from ${-limit} to ${limit}, got ${value}`);
  };
  const gain = (what: string, value: number) => Math.round((1 + within(what, value, 1)) * Fixed.gain);
  const turn = Math.round((within("hue", hue, 360) / 360) * (MAX_ARGUMENT + 1)) & MAX_ARGUMENT;
  const gains = gain("saturation", saturation) | (gain("lightness", lightness) << 16);
  return recolored(call, surface, dest_surface, Variant.hsl, turn, gains);
}
