import { LARGEST_CURSOR, SYSTEM_CURSORS } from "../../../protocol/input-limits.js";
import type { WindowState } from "../../../protocol/messages/window.js";
import { type Point, readCoordinate, readInteger, readPoint, wrongKind } from "../arguments.js";
import type { BitmapData, Cursor } from "../cursors/cursor.js";
import { rgbaOf } from "../display/icon.js";
import type { Surface } from "../surface/surface.js";
import { shrink } from "../window/icon.js";

const CALL = "mouse.set_cursor";

function readMask(name: string, mask: ArrayLike<number>, length: number): Uint8Array {
  if (typeof mask !== "object" || typeof mask?.length !== "number") throw wrongKind(CALL, `${name} as bytes`, mask);
  if (mask.length !== length) throw new RangeError(`${CALL}: ${name} must have ${length} bytes, not ${mask.length}`);
  return Uint8Array.from(mask, (byte) => readCoordinate(CALL, byte));
}

export function readCursor([size, hotspot, xormasks, andmasks]: BitmapData): NonNullable<WindowState["cursor"]> {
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

type ColorCursor = NonNullable<WindowState["colorCursor"]>;

/** A picture too large for browsers is scaled down. */
function readColorCursor(hotspot: Point, surface: Surface): ColorCursor {
  const [x, y] = readPoint(CALL, hotspot);
  const full = rgbaOf(CALL, surface);
  if (x < 0 || y < 0 || x >= full.width || y >= full.height) {
    throw new RangeError(`${CALL}: the hotspot (${x}, ${y}) lies outside the ${full.width}x${full.height} cursor`);
  }
  const small = shrink(full, LARGEST_CURSOR);
  return {
    ...small,
    hotX: Math.floor((x * small.width) / full.width),
    hotY: Math.floor((y * small.height) / full.height),
  };
}

/** For viewers that know no colour cursors. */
function inBlackAndWhite({ width, height, hotX, hotY, rgba }: ColorCursor): WindowState["cursor"] {
  const pitch = Math.ceil(width / 8);
  const [data, mask] = [new Uint8Array(pitch * height), new Uint8Array(pitch * height)];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      const [byte, bit] = [y * pitch + (x >> 3), rgba[at + 3] < 128 ? 0 : 0x80 >> (x & 7)];
      mask[byte] |= bit;
      if (rgba[at] + 2 * rgba[at + 1] + rgba[at + 2] < 512) data[byte] |= bit;
    }
  }
  return { width: pitch * 8, height, hotX, hotY, data, mask };
}

/** What the window must be told for a cursor to show. */
export function cursorWishes({ data }: Cursor): Pick<WindowState, "cursor" | "systemCursor" | "colorCursor"> {
  const none = { cursor: null, systemCursor: null, colorCursor: null };
  if (data.length === 4) return { ...none, cursor: readCursor(data) };
  if (data.length === 1) {
    return { ...none, systemCursor: readInteger(CALL, "a system cursor", data[0], 0, SYSTEM_CURSORS.length - 1) };
  }
  const colorCursor = readColorCursor(...data);
  return { ...none, colorCursor, cursor: inBlackAndWhite(colorCursor) };
}
