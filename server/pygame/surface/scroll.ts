import { Blend } from "../../../protocol/raster/codes.js";
import { SCROLL_ERASE, SCROLL_REPEAT } from "../constants/flags.js";
import { runCopy, setBoxes } from "./blit.js";
import { fillBox } from "./fill.js";
import type { SurfaceState } from "./state.js";

const CALL = "Surface.scroll";

/** Copies the clip of `source`, moved, into that of a target whose clip has the same size. */
function copyMoved(target: SurfaceState, source: SurfaceState, dx: number, dy: number): void {
  const width = target.clipRight - target.clipLeft - Math.abs(dx);
  const height = target.clipBottom - target.clipTop - Math.abs(dy);
  if (width <= 0 || height <= 0) return;
  const [x, y] = [Math.max(dx, 0), Math.max(dy, 0)];
  const [sourceX, sourceY] = [source.clipLeft + x - dx, source.clipTop + y - dy];
  setBoxes(target, target.clipLeft + x, target.clipTop + y, width, height, source, sourceX, sourceY);
  runCopy(target, source);
}

/** Surface.scroll: moves what is inside the clip. */
export function scroll(state: SurfaceState, dx: number, dy: number, flag: unknown): void {
  if (flag !== 0 && flag !== SCROLL_ERASE && flag !== SCROLL_REPEAT) {
    throw new RangeError(`${CALL}: the flag must be 0, SCROLL_ERASE or SCROLL_REPEAT, not ${String(flag)}`);
  }
  const { clipLeft: left, clipTop: top } = state;
  const [width, height] = [state.clipRight - left, state.clipBottom - top];
  if (width === 0 || height === 0 || (dx === 0 && dy === 0)) return;
  if (flag === SCROLL_REPEAT) {
    const before = state.createAlike(CALL, width, height, true);
    copyMoved(before, state, 0, 0);
    const [x, y] = [((dx % width) + width) % width, ((dy % height) + height) % height];
    for (const across of [x, x - width]) for (const down of [y, y - height]) copyMoved(state, before, across, down);
    return;
  }
  copyMoved(state, state, dx, dy);
  if (flag !== SCROLL_ERASE) return;
  const [across, down] = [Math.min(Math.abs(dx), width), Math.min(Math.abs(dy), height)];
  if (across) fillBox(state, dx > 0 ? left : left + width - across, top, across, height, 0, Blend.over);
  if (down) fillBox(state, left, dy > 0 ? top : top + height - down, width, down, 0, Blend.over);
}
