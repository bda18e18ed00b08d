// The pixels that are near a colour become a stencil of all ones and zeros, through which the destination is painted.
import { Blend, Mode, Variant } from "../../../protocol/raster/codes.js";
import { variantBits } from "../../../protocol/raster/command.js";
import { readInteger } from "../arguments.js";
import { type ColorValue, readColor } from "../color/argb.js";
import { fill } from "../surface/fill.js";
import { blendWhole, recolor } from "../surface/recolor.js";
import { scratch } from "../surface/scratch.js";
import type { SurfaceState } from "../surface/state.js";
import { type Paint, type Surface, stateOf } from "../surface/surface.js";
import { sumsOf } from "./averages.js";
import { convertInto, wideCopy } from "./run.js";

const CALL = "transform.threshold";
const Behavior = { count: 0, setColor: 1, copy: 2 } as const;

/** Fills an ARGB surface with a colour as another surface would store it. */
function paintAs(model: SurfaceState, target: SurfaceState, color: Paint): void {
  fill(target, model.unmap(model.readMapped(CALL, color)), null, 0);
}

function readAlike(what: string, surface: Surface, { width, height }: SurfaceState): SurfaceState {
  const state = stateOf(CALL, surface);
  if (state.width === width && state.height === height) return state;
  throw new TypeError(`${CALL}: ${what} is ${state.width}x${state.height}, not ${width}x${height}`);
}

/** Replaces the target with `paint`, except where `kept` is all ones. */
function paintThrough(target: SurfaceState, paint: SurfaceState, kept: SurfaceState): void {
  // A palette need not have the black that lies between the steps.
  const canvas = target.palette ? wideCopy(CALL, target) : target;
  blendWhole(paint, kept, Blend.subtract | Mode.withAlpha);
  blendWhole(canvas, kept, Blend.min | Mode.withAlpha);
  blendWhole(canvas, paint, Blend.max | Mode.withAlpha);
  if (canvas !== target) convertInto(target, canvas);
}

/**
 * Counts the pixels whose red, green and blue are each within `threshold` of `search_color`, or of `search_surf`. In
 * `dest_surface` the others, or with `inverse_set` these, get `set_color` (behaviour 1) or the pixel of
 * `search_surf`, or else of `surface` (2).
 */
export function threshold(
  dest_surface: Surface | null,
  surface: Surface,
  search_color: Paint | null,
  threshold: ColorValue = [0, 0, 0, 0],
  set_color: Paint | null = null,
  set_behavior = 1,
  search_surf: Surface | null = null,
  inverse_set: boolean | number = false,
): number {
  const source = stateOf(CALL, surface);
  const limits = readColor(CALL, threshold);
  const behavior = readInteger(CALL, "set_behavior", set_behavior, Behavior.count, Behavior.copy);
  const problem =
    (Boolean(dest_surface) === (behavior === Behavior.count) && "a dest_surface goes with set_behavior 1 and 2 only") ||
    (set_color !== null && behavior !== Behavior.setColor && "a set_color goes with set_behavior 1 only") ||
    (Boolean(search_surf) === ((search_color ?? null) !== null) && "needs one of search_color and search_surf");
  if (problem) throw new TypeError(`${CALL}: ${problem}`);
  const target = dest_surface && readAlike("dest_surface", dest_surface, source);
  target?.checkDrawable(CALL);
  const searched = search_surf && readAlike("search_surf", search_surf, source);

  const kept = scratch(CALL, 0, source.width, source.height);
  if (searched) convertInto(kept, searched);
  else paintAs(source, kept, search_color as Paint);
  blendWhole(kept, source, Blend.subtract | variantBits(Variant.distance));
  recolor(kept, kept, Variant.within, inverse_set ? 1 : 0, limits);
  const keptCount = sumsOf(kept, false)[0] / 255;
  if (target) {
    const paint = scratch(CALL, 1, source.width, source.height);
    if (behavior === Behavior.copy) convertInto(paint, searched ?? source);
    else paintAs(target, paint, set_color ?? "black");
    paintThrough(target, paint, kept);
  }
  return inverse_set ? source.width * source.height - keptCount : keptCount;
}
