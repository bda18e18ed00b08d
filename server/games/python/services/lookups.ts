import { colorTable } from "../../../pygame/color/names.js";
import * as constants from "../../../pygame/constants/index.js";
import { save } from "../../../pygame/image/index.js";
import type { Surface } from "../../../pygame/surface/surface.js";

/** Does nothing: the crossing has run the queue. */
export function flush(): void {}

/** Node remembers its working directory, and does not hear of Python's `os.chdir`. */
export function noticeDirectory(): void {
  process.chdir(".");
}

/** The core's own numbers for the constants, which are not all pygame 2's. */
export const constantValues = (): object => ({ ...constants });

export function encodeImage(surface: Surface, namehint: string): Uint8Array {
  const parts: Uint8Array[] = [];
  save(surface, { write: (bytes) => parts.push(bytes) }, namehint);
  return Buffer.concat(parts);
}

export const namedColors = (): object => Object.fromEntries(colorTable());
