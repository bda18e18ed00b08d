import { convert } from "../surface/convert.js";
import { PixelFormat } from "../surface/format.js";
import { type Surface, stateOf } from "../surface/surface.js";
import type { RgbaPicture } from "../window/icon.js";
import { showIcon } from "../window/window.js";

/** A surface's pixels, with its colour key or alpha. They are good until the next drawing call. */
export function rgbaOf(call: string, surface: Surface): RgbaPicture {
  const rgbaBytes = PixelFormat.custom(call, 32, [0xff, 0xff00, 0xff0000, 0xff000000]);
  const { width, height, store } = convert(call, stateOf(call, surface), rgbaBytes);
  return { width, height, rgba: width > 0 && height > 0 ? store.peek() : new Uint8Array() };
}

/** Makes a surface, with its colour key or alpha, the icon of the viewers' tabs. */
export function set_icon(icon: Surface): void {
  const { width, height, rgba } = rgbaOf("display.set_icon", icon);
  if (rgba.length > 0) showIcon(width, height, rgba);
}
