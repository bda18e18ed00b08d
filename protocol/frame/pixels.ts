import type { Bitmap } from "../raster/command.js";
import type { Box } from "./box.js";
import { Filter, MalformedFrame } from "./format.js";
import { type Destination, readPredicted } from "./prediction.js";
import type { Reader } from "./reader.js";

/** Reads a filter and its bytes into a box of a bitmap that lies in `memory`. */
export function readPixels(reader: Reader, memory: Uint8Array, bitmap: Bitmap, box: Box): void {
  const filter = reader.byte();
  const { bytesPerPixel, pitch } = bitmap;
  const address = bitmap.address + box.y * pitch + box.x * bytesPerPixel;
  const to = { memory, address, pitch, bytesPerPixel, width: box.width, height: box.height };
  if (filter <= Filter.zero) readRows(reader, filter, to);
  else if (filter === Filter.predicted) readPredicted(reader, to);
  else if (filter === Filter.indexed) readIndexed(reader, to);
  else throw new MalformedFrame(`there is no pixel filter ${filter}`);
}

function readIndexed(reader: Reader, { memory, address, pitch, bytesPerPixel, width, height }: Destination): void {
  const values = new Uint8Array(256 * bytesPerPixel);
  values.set(reader.bytes(reader.unsigned(256) * bytesPerPixel));
  const indices = reader.bytes(width * height);
  for (let y = 0, from = 0; y < height; y++) {
    for (let x = 0, to = address + y * pitch; x < width; x++) {
      const at = indices[from++] * bytesPerPixel;
      for (let byte = 0; byte < bytesPerPixel; byte++) memory[to++] = values[at + byte];
    }
  }
}

function readRows(
  reader: Reader,
  filter: number,
  { memory, address, pitch, bytesPerPixel, width, height }: Destination,
): void {
  const rowBytes = width * bytesPerPixel;
  const bytes = reader.bytes(filter === Filter.zero ? 0 : rowBytes * height);

  for (let y = 0; y < height; y++) {
    const to = address + y * pitch;
    const from = y * rowBytes;
    if (filter === Filter.zero) {
      memory.fill(0, to, to + rowBytes);
    } else if (filter === Filter.rows) {
      memory.set(bytes.subarray(from, from + rowBytes), to);
    } else if (filter === Filter.changes) {
      for (let byte = 0; byte < rowBytes; byte++) memory[to + byte] ^= bytes[from + byte];
    } else {
      for (let plane = 0; plane < bytesPerPixel; plane++) {
        addUp(bytes, (plane * height + y) * width, width, memory, to + plane, bytesPerPixel);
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
