import type { NdArray } from "../ndarray.js";
import type { Channels } from "./format.js";
import type { SurfaceState } from "./state.js";
import type { Values } from "./values.js";
import { bytesView, type ViewKind, viewOf } from "./views.js";

export const ownState: unique symbol = Symbol("state");

/** The part of `Surface` that is about how its pixels lie in memory. */
export abstract class SurfaceMemory {
  protected abstract [ownState](): SurfaceState;

  /** The bits in a pixel. */
  get_bitsize(): number {
    return this[ownState]().format.bits;
  }

  /** The bytes that a pixel takes up. */
  get_bytesize(): number {
    return this[ownState]().format.bytes;
  }

  /** The bytes from one row of pixels to the next. */
  get_pitch(): number {
    return this[ownState]().store.pitch;
  }

  /** The bits of a mapped value that hold red, green, blue and alpha. */
  get_masks(): Channels {
    return [...this[ownState]().format.masks];
  }

  /** How far each channel is shifted left in a mapped value. */
  get_shifts(): Channels {
    return [...this[ownState]().format.shifts];
  }

  /** How many of its 8 bits each channel loses; 8 for one that is absent. */
  get_losses(): Channels {
    return [...this[ownState]().format.losses];
  }

  /** Locks the surface, which makes blits to and from it fail. Pixel access never needs it. Locks nest. */
  lock(): void {
    this[ownState]().locks++;
  }

  /** Undoes one `lock`. */
  unlock(): void {
    if (this[ownState]().locks > 0) this[ownState]().locks--;
  }

  /** Whether a `lock` is still to be undone. */
  get_locked(): boolean {
    return this[ownState]().locks > 0;
  }

  /** Whether pixel access needs a lock, which it never does. */
  mustlock(): boolean {
    return false;
  }

  /** The bytes of the pixels themselves, `get_pitch()` to a row, as a reference array. */
  get_buffer(): NdArray<Uint8Array> {
    return bytesView("Surface.get_buffer", this[ownState]());
  }

  /** A reference array: "0" bytes, "1" values, "2" values `[x][y]`, "3" colours, or the channel "r", "g", "b" or "a". */
  get_view(kind: ViewKind = "2"): NdArray<Values> {
    return viewOf("Surface.get_view", this[ownState](), kind);
  }
}
