// The addresses of pixels, for Python's views of them.
import { loadKoffi } from "../../../koffi.js";
import type { Point } from "../../../pygame/arguments.js";
import { frombytes, type StringFormat, stateOnBuffer } from "../../../pygame/image/raw.js";
import { core, type PixelStore } from "../../../pygame/surface/store.js";
import { type Surface, stateOf, surfaceOf } from "../../../pygame/surface/surface.js";

export const addressOf = (memory: ArrayBufferLike): number => Number(loadKoffi().address(new Uint8Array(memory)));

/** Keeps a surface's pixels in place for as long as Python holds this. */
class Pin implements Disposable {
  constructor(readonly store: PixelStore) {}

  [Symbol.dispose](): void {
    this.store.unpin();
  }
}

/** The address stays good: the core's memory may grow, but it never moves. */
export function pin(surface: Surface): [pin: Pin, address: number, pitch: number] {
  const { store, offset } = stateOf("Surface", surface);
  const { address, pitch } = store.pin();
  return [new Pin(store), addressOf(core().bytes.buffer) + address + offset, pitch];
}

/** Bytes of Python's. */
type Block = [address: number, length: number];

const bytesAt = ([address, length]: Block) => new Uint8Array(length ? loadKoffi().view(BigInt(address), length) : []);

/** Python holds this for as long as it keeps the memory that a store is shared with. */
class Sharing implements Disposable {
  constructor(readonly store: PixelStore) {}

  [Symbol.dispose](): void {
    this.store.shared = null;
  }
}

export function surfaceFromBytes(block: Block, size: Point, format: StringFormat, flipped: boolean, pitch: number) {
  return frombytes(bytesAt(block), size, format, flipped, pitch);
}

export function surfaceOnBuffer(
  block: Block,
  size: Point,
  format: StringFormat,
  pitch: number,
  sharing: "copy" | "follow" | "share",
): [Surface, Sharing] {
  const state = stateOnBuffer(bytesAt(block), size, format, pitch, sharing);
  return [surfaceOf(state), new Sharing(state.store)];
}
