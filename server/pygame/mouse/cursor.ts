import { LARGEST_CURSOR } from "../../../protocol/input-limits.js";
import type { WindowState } from "../../../protocol/messages/window.js";
import { type Point, readCoordinate, readPoint, wrongKind } from "../arguments.js";

const CALL = "mouse.set_cursor";

/** The arguments of `mouse.set_cursor`. */
export type CursorArguments = readonly [
  size: Point,
  hotspot: Point,
  xormasks: ArrayLike<number>,
  andmasks: ArrayLike<number>,
];

function readMask(name: string, mask: ArrayLike<number>, length: number): Uint8Array {
  if (typeof mask !== "object" || typeof mask?.length !== "number") throw wrongKind(CALL, `${name} as bytes`, mask);
  if (mask.length !== length) throw new RangeError(`${CALL}: ${name} must have ${length} bytes, not ${mask.length}`);
  return Uint8Array.from(mask, (byte) => readCoordinate(CALL, byte));
}

export function readCursor([size, hotspot, xormasks, andmasks]: CursorArguments): NonNullable<WindowState["cursor"]> {
  const [width, height] = readPoint(CALL, size);
  const [hotX, hotY] = readPoint(CALL, hotspot);
  if (width % 8 !== 0) throw new RangeError(`${CALL}: the width must be a multiple of 8, not ${width}`);
  if (Math.min(width, height) < 1 || Math.max(width, height) > LARGEST_CURSOR) {
    throw new RangeError(`${CALL}: a cursor has 1 to ${LARGEST_CURSOR} pixels a side, not ${width}x${height}`);
  }
  if (hotX < 0 || hotY < 0 || hotX >= width || hotY >= height) {
    throw new RangeError(`${CALL}: the hotspot (${hotX}, ${hotY}) lies outside the ${width}x${height} cursor`);
  }
  const length = (width * height) / 8;
  const [data, mask] = [readMask("xormasks", xormasks, length), readMask("andmasks", andmasks, length)];
  return { width, height, hotX, hotY, data, mask };
}
