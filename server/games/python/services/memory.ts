// The addresses of pixels, for Python's views of them.
import { loadKoffi } from "../../../koffi.js";
import { core, type PixelStore } from "../../../pygame/surface/store.js";
import { type Surface, stateOf } from "../../../pygame/surface/surface.js";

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
