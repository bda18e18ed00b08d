// Pixels for the steps in the middle of one call. New ones would have to be copied out of the core when they age, which
// costs more than most of those steps.
import { ARGB } from "./format.js";
import { SurfaceState } from "./state.js";
import { PixelStore } from "./store.js";

/** A store may stay at up to this many pixels, to serve calls of other sizes. */
const KEPT_PIXELS = 1 << 20;

const stores: (PixelStore | undefined)[] = [];

/** An ARGB surface with anything in it, which holds until the same `slot` is asked for again. */
export function scratch(call: string, slot: 0 | 1, width: number, height: number): SurfaceState {
  let store = stores[slot];
  const [wide, high] = [Math.max(width, store?.width ?? 0), Math.max(height, store?.height ?? 0)];
  if (wide * high > Math.max(KEPT_PIXELS, width * height))
    store = new PixelStore(call, width, height, ARGB.bytes, true);
  else if (wide !== store?.width || high !== store.height) store = new PixelStore(call, wide, high, ARGB.bytes, true);
  stores[slot] = store;
  return new SurfaceState(store, ARGB, 0, 0, width, height);
}
