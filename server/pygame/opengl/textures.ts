// The one everyday call that hands OpenGL a block of memory. Too short a block would crash the game, so it is checked.
import { GL_RGB, GL_RGBA, GL_UNPACK_ALIGNMENT, GL_UNSIGNED_BYTE } from "./enums.js";
import { glFunction } from "./gl-function.js";

const getIntegers = glFunction("glGetIntegerv", ["uint", "pointer"]);
const upload = glFunction("glTexImage2D", ["uint", "int", "int", "int", "int", "int", "uint", "uint", "pointer"]);

/** Fills the current texture: target, level, inner format, width, height, border, format, type, pixels. */
export function glTexImage2D(...args: Parameters<typeof upload>): void {
  const [, , , width, height, , format, type, pixels] = args;
  if (ArrayBuffer.isView(pixels) && type === GL_UNSIGNED_BYTE && (format === GL_RGB || format === GL_RGBA)) {
    const alignment = new Int32Array(1);
    getIntegers(GL_UNPACK_ALIGNMENT, alignment);
    const rowBytes = width * (format === GL_RGB ? 3 : 4);
    const needed = Math.ceil(rowBytes / alignment[0]) * alignment[0] * (height - 1) + rowBytes;
    if (pixels.byteLength < needed) {
      const size = `${width}x${height} pixels take ${needed} bytes with GL_UNPACK_ALIGNMENT ${alignment[0]}`;
      throw new RangeError(`glTexImage2D: ${size}, not ${pixels.byteLength}`);
    }
  }
  upload(...args);
}
