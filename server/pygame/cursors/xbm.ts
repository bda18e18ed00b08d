import { PygameError } from "../error.js";
import { type FileSource, readFile } from "../files.js";
import { formats } from "../image/codecs.js";
import type { XBitmap } from "../image/formats/xbm.js";
import type { Cursor } from "./shapes.js";

const CALL = "cursors.load_xbm";

function readBitmap(source: FileSource): XBitmap & { readonly name: string } {
  const { name, bytes } = readFile(CALL, source);
  try {
    return { name, ...formats().readXbm(bytes) };
  } catch (cause) {
    throw new PygameError(`${CALL}: cannot load ${name} as XBM: ${(cause as Error).message}`, { cause });
  }
}

/** Reads a cursor and its mask from two XBM files. A width that is no multiple of 8 is padded with clear pixels. */
export function load_xbm(cursorfile: FileSource, maskfile: FileSource): Cursor {
  const [cursor, mask] = [readBitmap(cursorfile), readBitmap(maskfile)];
  const [cursorSize, maskSize] = [cursor, mask].map(({ width, height }) => `${width}x${height}`);
  if (cursorSize !== maskSize) {
    throw new PygameError(
      `${CALL}: the cursor in ${cursor.name} is ${cursorSize}, but the mask in ${mask.name} is ${maskSize}`,
    );
  }
  return [[Math.ceil(cursor.width / 8) * 8, cursor.height], cursor.hotspot, [...cursor.bits], [...mask.bits]];
}
