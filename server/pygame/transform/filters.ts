// Transforms that make each pixel from its neighbours.
import { MAX_ARGUMENT, Op, Variant } from "../../../protocol/raster/codes.js";
import { variantBits } from "../../../protocol/raster/command.js";
import { readInteger } from "../arguments.js";
import { type Surface, stateOf } from "../surface/surface.js";
import { deliver, runFilter } from "./run.js";

function filtered(call: string, surface: Surface, destination: Surface | null | undefined, flags: number): Surface {
  const source = stateOf(call, surface);
  const size = [source.width, source.height] as const;
  return deliver(call, source, size, destination, (result) => runFilter(call, Op.scale, source, result, [flags]));
}

function blurFlags(call: string, variant: Variant, radius: number, repeats: boolean | number): number {
  return variantBits(variant, readInteger(call, "the radius", radius, 0, MAX_ARGUMENT)) | (repeats ? 1 : 0);
}

/** A copy where each pixel is the mean of a square `2 * radius + 1` across. Beyond the edge, that repeats or all is zero. */
export function box_blur(
  surface: Surface,
  radius: number,
  repeat_edge_pixels: boolean | number = true,
  dest_surface?: Surface | null,
): Surface {
  const call = "transform.box_blur";
  return filtered(call, surface, dest_surface, blurFlags(call, Variant.boxBlur, radius, repeat_edge_pixels));
}

/** Like `box_blur`, but softer and slower: the weights are a bell whose standard deviation is `radius`. */
export function gaussian_blur(
  surface: Surface,
  radius: number,
  repeat_edge_pixels: boolean | number = true,
  dest_surface?: Surface | null,
): Surface {
  const call = "transform.gaussian_blur";
  return filtered(call, surface, dest_surface, blurFlags(call, Variant.gaussianBlur, radius, repeat_edge_pixels));
}

/** The edges in a picture: each channel is eight times itself, less its eight neighbours. */
export function laplacian(surface: Surface, dest_surface?: Surface | null): Surface {
  return filtered("transform.laplacian", surface, dest_surface, variantBits(Variant.laplacian));
}
