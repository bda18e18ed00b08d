import { Blend, Mode, Op } from "../../../protocol/raster/codes.js";
import { begin, fillCommand } from "../../../protocol/raster/command.js";
import { dialect } from "../dialect.js";
import { PygameError } from "../error.js";
import { Rect } from "../rect/rect.js";
import { readWideBox } from "../rect/wide.js";
import { readMode } from "./blit.js";
import type { SurfaceState } from "./state.js";
import { command, execute } from "./store.js";

const CALL = "Surface.fill";

/** Surface.fill: clips, fills, and returns the area filled. */
export function fill(target: SurfaceState, color: unknown, rect: unknown, specialFlags: unknown): Rect {
  const value = target.readMapped(CALL, color);
  const mode = specialFlags === 0 ? Blend.over : readMode(CALL, specialFlags);
  if ((mode & Mode.blend) === Blend.premultiplied)
    throw new PygameError(`${CALL}: BLEND_PREMULTIPLIED is for blits only`);
  target.checkDrawable(CALL);

  let { clipLeft: left, clipTop: top, clipRight: right, clipBottom: bottom } = target;
  if (rect !== undefined && rect !== null) {
    const box = readWideBox(CALL, rect);
    const x = dialect.fillStart(box.x, box.w);
    const y = dialect.fillStart(box.y, box.h);
    left = Math.max(left, x);
    top = Math.max(top, y);
    right = Math.min(right, x + box.w);
    bottom = Math.min(bottom, y + box.h);
  }
  const width = right - left;
  const height = bottom - top;
  if (width <= 0 || height <= 0) return new Rect(left, top, 0, 0);

  fillBox(target, left, top, width, height, value, mode);
  return new Rect(left, top, width, height);
}

/** Fills a box that is clipped already, and not empty, with a mapped value. */
export function fillBox(
  target: SurfaceState,
  left: number,
  top: number,
  width: number,
  height: number,
  value: number,
  mode: number,
): void {
  target.follow(left, top, width, height);
  if (mode === Blend.over) {
    execute(
      command,
      fillCommand(command, target.x + left, target.y + top, width, height, value),
      target.store,
      null,
      null,
    );
  } else {
    begin(command, Op.blendFill, target.x + left, target.y + top, width, height);
    command[5] = target.unmap(value);
    command[6] = target.format.word;
    command[7] = mode | dialect.widening | dialect.mixing;
    execute(command, 8, target.store, null, target.palette?.table ?? null);
  }
}
