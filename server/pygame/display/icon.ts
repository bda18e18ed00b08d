import { convert } from "../surface/convert.js";
import { PixelFormat } from "../surface/format.js";
import { type Surface, stateOf } from "../surface/surface.js";
import { showIcon } from "../window/window.js";

/** Makes a surface, with its colour key or alpha, the icon of the viewers' tabs. */
export function set_icon(icon: Surface): void {
  const call = "display.set_icon";
  const rgbaBytes = PixelFormat.custom(call, 32, [0xff, 0xff00, 0xff0000, 0xff000000]);
  const { width, height, store } = convert(call, stateOf(call, icon), rgbaBytes);
  if (width > 0 && height > 0) showIcon(width, height, store.peek());
}
