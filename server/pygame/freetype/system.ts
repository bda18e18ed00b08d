import { choose, type FontNames } from "../font/system.js";
import { Font } from "./font.js";
import type { PointSize } from "./size.js";

/** An installed font by name, or the bundled one if none is found. A style that its file lacks is imitated. */
export function SysFont(
  name: FontNames,
  size: PointSize,
  bold: boolean | number = false,
  italic: boolean | number = false,
): Font {
  const choice = choose("freetype.SysFont", name, bold, italic);
  const font = new Font(choice.path, size);
  if (font.scalable) {
    font.strong = bold && !(choice.path && choice.bold);
    font.oblique = italic && !choice.italic;
  }
  return font;
}
