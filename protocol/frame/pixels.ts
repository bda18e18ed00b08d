import type { Bitmap } from "../raster/command.js";
import type { Box } from "./box.js";
import { Filter, MalformedFrame } from "./format.js";
import type { Reader } from "./reader.js";

/** Reads a filter and its bytes into a box of a bitmap that lies in `memory`. */
export function readPixels(reader: Reader, memory: Uint8Array, bitmap: Bitmap, box: Box): void {
  const filter = reader.byte();
  if (filter > Filter.zero) throw new MalformedFrame(`there is no pixel filter ${filter}`);
  const { bytesPerPixel, pitch } = bitmap;
  const rowBytes = box.width * bytesPerPixel;
  const bytes = reader.bytes(filter === Filter.zero ? 0 : rowBytes * box.height);

  for (let y = 0; y < box.height; y++) {
    const to = bitmap.address + (box.y + y) * pitch + box.x * bytesPerPixel;
    const from = y * rowBytes;
    if (filter === Filter.zero) {
      memory.fill(0, to, to + rowBytes);
    } else if (filter === Filter.rows) {
      memory.set(bytes.subarray(from, from + rowBytes), to);
    } else if (filter === Filter.changes) {
      for (let byte = 0; byte < rowBytes; byte++) memory[to + byte] ^= bytes[from + byte];
    } else {
      for (let plane = 0; plane < bytesPerPixel; plane++) {
        addUp(bytes, (plane * box.height + y) * box.width, box.width, memory, to + plane, bytesPerPixel);
      }
    }
  }
}

function addUp(steps: Uint8Array, from: number, count: number, memory: Uint8Array, to: number, stride: number): void {
  for (let index = 0, sum = 0; index < count; index++) {
    sum = (sum + steps[from + index]) & 255;
    memory[to + index * stride] = sum;
  }
}
