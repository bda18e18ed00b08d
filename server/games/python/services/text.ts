// What `pygame.sysfont` tells of the installed fonts, and freetype's drawing into Python's arrays.
import { installedFamilies } from "../../../pygame/font/installed.js";
import { standInsFor, wellKnownNames } from "../../../pygame/font/stand-ins.js";
import { choose } from "../../../pygame/font/system.js";
import type { Font } from "../../../pygame/freetype/font.js";
import { NdArray } from "../../../pygame/ndarray.js";
import type { Rect } from "../../../pygame/rect/rect.js";
import { type Elements, memoryOf } from "../elements.js";

type FontFile = [name: string, bold: boolean, italic: boolean, path: string];

const filesOf = (name: string, family = ""): FontFile[] =>
  (installedFamilies().get(family) ?? []).map(({ bold, italic, path }) => [name, bold, italic, path]);

export const installedFonts = (): FontFile[] => [...installedFamilies().keys()].flatMap((name) => filesOf(name, name));

/** The files that stand in for each well-known family that is not installed. */
export function standInFonts(): FontFile[] {
  const isInstalled = (name: string): boolean => installedFamilies().has(name);
  return wellKnownNames().flatMap((name) =>
    isInstalled(name) ? [] : filesOf(name, standInsFor(name).find(isInstalled)),
  );
}

/** The file for a system font, and the styles that are still to be imitated. */
export function chooseFont(names: string, bold: boolean, italic: boolean): [string | null, boolean, boolean] {
  const choice = choose("SysFont", names, bold, italic);
  return [choice.path, bold && !(choice.path && choice.bold), italic && !choice.italic];
}

type AfterFirst<List> = List extends [unknown, ...infer Rest] ? Rest : never;

/** The coverage goes into the lowest byte of each element. */
export function renderRawTo(font: Font, array: Elements, ...rest: AfterFirst<Parameters<Font["render_raw_to"]>>): Rect {
  const [, shape, strides, size, isBigEndian] = array;
  const [memory, offset] = memoryOf(array);
  const lowest = new NdArray(new Uint8Array(memory), shape, strides, offset + (isBigEndian ? size - 1 : 0));
  return font.render_raw_to(lowest, ...rest);
}
