import { Rect } from "../rect/rect.js";
import type { SurfaceState } from "./state.js";

/** The smallest rectangle around the pixels that are not the key and have at least that alpha. */
export function boundingRect(state: SurfaceState, minAlpha: number): Rect {
  const shows = (x: number, y: number) => {
    const value = state.store.get(state.x + x, state.y + y);
    return !state.isKey(value) && state.unmap(value) >>> 24 >= minAlpha;
  };
  let left = state.width;
  let right = 0;
  let top = -1;
  let bottom = 0;
  for (let y = 0; y < state.height; y++) {
    let first = 0;
    while (first < state.width && !shows(first, y)) first++;
    if (first === state.width) continue;
    let end = state.width;
    while (end > right && !shows(end - 1, y)) end--;
    left = Math.min(left, first);
    right = end;
    if (top < 0) top = y;
    bottom = y + 1;
  }
  return top < 0 ? new Rect(0, 0, 0, 0) : new Rect(left, top, right - left, bottom - top);
}
