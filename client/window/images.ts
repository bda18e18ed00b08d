// The game's icon and cursor, as the image URLs that browsers want.
import { SYSTEM_CURSORS } from "../../protocol/input-limits.js";
import type { WindowState } from "../../protocol/messages/window.js";

export function imageUrl({ width, height, rgba }: NonNullable<WindowState["icon"]>): string {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.putImageData(new ImageData(Uint8ClampedArray.from(rgba), width, height), 0, 0);
  return canvas.toDataURL();
}

/** Black where `data` is set, and white where only `mask` is. Data without mask should invert, which CSS cannot. */
export function cursorCss({ cursor, cursorVisible, systemCursor, colorCursor }: WindowState): string {
  if (!cursorVisible) return "none";
  if (systemCursor !== null) return SYSTEM_CURSORS[systemCursor];
  if (colorCursor) return `url("${imageUrl(colorCursor)}") ${colorCursor.hotX} ${colorCursor.hotY}, default`;
  if (!cursor) return "";
  const { width, height, hotX, hotY, data, mask } = cursor;
  const rgba = new Uint8Array(width * height * 4);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const bit = 0x80 >> (pixel & 7);
    if (data[pixel >> 3] & bit) rgba[pixel * 4 + 3] = 255;
    else if (mask[pixel >> 3] & bit) rgba.fill(255, pixel * 4, pixel * 4 + 4);
  }
  return `url("${imageUrl({ width, height, rgba })}") ${hotX} ${hotY}, default`;
}
