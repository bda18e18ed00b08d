// The outline of a circle that lies wholly in the area, by the midpoint algorithm itself. It sets the pixels that
// `oval` would, several times as fast: one eighth is walked, and mirrored with no test for each pixel.
import { sourceRow, targetAt, targetPitch } from "../command";
import { noteInk, penValue } from "./pen";
import { hasStarted, hasStopped, isInSector, isWhole } from "./sector";

/** For each step along the eighth, how far out the outline is. */
const heights = sourceRow;

function heightAt(step: i32): i32 {
  return load<i32>(step << 2, heights);
}

/** An offset along x, given how a step and a height each move along it; likewise along y. */
function offset(step: i32, perStep: i32, perHeight: i32): i32 {
  return step * perStep + heightAt(step) * perHeight;
}

function eighth(x: i32, y: i32, first: i32, last: i32, stepX: i32, stepY: i32, heightX: i32, heightY: i32): void {
  if (first > last) return;
  const x0 = offset(first, stepX, heightX);
  const y0 = offset(first, stepY, heightY);
  const x1 = offset(last, stepX, heightX);
  const y1 = offset(last, stepY, heightY);
  if (!isWhole()) {
    if (hasStarted(x0, y0) !== hasStarted(x1, y1) || hasStopped(x0, y0) !== hasStopped(x1, y1)) {
      const middle = (first + last) >> 1;
      eighth(x, y, first, middle, stepX, stepY, heightX, heightY);
      eighth(x, y, middle + 1, last, stepX, stepY, heightX, heightY);
      return;
    }
    if (!isInSector(x0, y0)) return;
  }
  noteInk(x + min(x0, x1), y + min(y0, y1), x + max(x0, x1), y + max(y0, y1));
  const value = penValue();
  const along = 4 * stepX + targetPitch * stepY;
  const outwards = 4 * heightX + targetPitch * heightY;
  for (let step = first, at = targetAt(x, y) + first * along; step <= last; step++, at += along) {
    store<u32>(at + heightAt(step) * outwards, value);
  }
}

/** For a mapped value of four bytes, and a radius from 1 on. */
export function circleByOctants(x: i32, y: i32, radius: i32): void {
  let last = -1;
  for (let height = radius; last + 1 <= height; ) {
    store<i32>(++last << 2, height, heights);
    if ((last + 1) * (last + 1) + height * height - height >= radius * radius) height--;
  }
  for (let quadrant = 0; quadrant < 4; quadrant++) {
    const across = quadrant & 1 ? -1 : 1;
    const down = quadrant & 2 ? -1 : 1;
    eighth(x, y, 0, last, across, 0, 0, down);
    eighth(x, y, 0, last, 0, down, across, 0);
  }
}
