// Arrays whose elements are a surface's own pixels.
import type { NdArray } from "../ndarray.js";
import { type Surface, stateOf } from "../surface/surface.js";
import type { Values } from "../surface/values.js";
import { channelView, colorsView, valuesView } from "../surface/views.js";

/** The surface's own mapped values, indexed `[x][y]`. Not for 24-bit surfaces. */
export function pixels2d(surface: Surface): NdArray<Values> {
  const call = "surfarray.pixels2d";
  return valuesView(call, stateOf(call, surface));
}

/** The surface's own red, green and blue, indexed `[x][y][channel]`. For 24- and 32-bit surfaces. */
export function pixels3d(surface: Surface): NdArray<Uint8Array> {
  const call = "surfarray.pixels3d";
  return colorsView(call, stateOf(call, surface));
}

/** The surface's own red channel, indexed `[x][y]`. For 24- and 32-bit surfaces. */
export function pixels_red(surface: Surface): NdArray<Uint8Array> {
  const call = "surfarray.pixels_red";
  return channelView(call, stateOf(call, surface), 0);
}

/** The surface's own green channel, indexed `[x][y]`. For 24- and 32-bit surfaces. */
export function pixels_green(surface: Surface): NdArray<Uint8Array> {
  const call = "surfarray.pixels_green";
  return channelView(call, stateOf(call, surface), 1);
}

/** The surface's own blue channel, indexed `[x][y]`. For 24- and 32-bit surfaces. */
export function pixels_blue(surface: Surface): NdArray<Uint8Array> {
  const call = "surfarray.pixels_blue";
  return channelView(call, stateOf(call, surface), 2);
}

/** The surface's own alpha channel, indexed `[x][y]`. For 32-bit surfaces that have one. */
export function pixels_alpha(surface: Surface): NdArray<Uint8Array> {
  const call = "surfarray.pixels_alpha";
  return channelView(call, stateOf(call, surface), 3);
}
