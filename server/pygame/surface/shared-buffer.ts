// Keeps a surface and a buffer of the game's equal, for `image.frombuffer`.
//
// The core draws only in its own memory, so the two cannot be the same bytes. Instead each box that is drawn is copied
// out at once, and each box that a call is about to use is first compared with the buffer. Only rows that differ count
// as written, so a buffer that stays as it is costs viewers nothing.
import type { PixelStore } from "./store.js";

export class SharedBuffer {
  readonly #store: PixelStore;
  readonly #bytes: Buffer;
  readonly #pitch: number;
  #takesWrites: boolean;

  constructor(store: PixelStore, bytes: Uint8Array, pitch: number, takesWrites: boolean) {
    this.#store = store;
    this.#bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#pitch = pitch;
    this.#takesWrites = takesWrites;
  }

  /** From the buffer to a box of the store; but while the game has a view of the store, that is the truth. */
  read(x: number, y: number, width: number, height: number): void {
    const [store, bytes] = [this.#store, this.#bytes];
    // A buffer that was transferred or shrunk has no bytes.
    if (bytes.length === 0) return;
    if (store.exposed) {
      this.write(x, y, width, height);
      return;
    }
    const [start, length, rows] = [x * store.bytesPerPixel, width * store.bytesPerPixel, store.peek()];
    const differs = (row: number): boolean => {
      const [own, theirs] = [row * store.pitch + start, row * this.#pitch + start];
      return bytes.compare(rows, own, own + length, theirs, theirs + length) !== 0;
    };
    let [top, bottom] = [y, y + height];
    while (top < bottom && !differs(top)) top++;
    if (top === bottom) return;
    while (!differs(bottom - 1)) bottom--;
    const takesWrites = this.#takesWrites;
    this.#takesWrites = false;
    store.write(x, top, width, bottom - top, (target) => {
      for (let row = top; row < bottom; row++) {
        const theirs = row * this.#pitch + start;
        bytes.copy(target, row * store.pitch + start, theirs, theirs + length);
      }
    });
    this.#takesWrites = takesWrites;
  }

  /** From a box of the store to the buffer. */
  write(x: number, y: number, width: number, height: number): void {
    if (!this.#takesWrites || this.#bytes.length === 0) return;
    const store = this.#store;
    const [start, length, rows] = [x * store.bytesPerPixel, width * store.bytesPerPixel, store.peek()];
    for (let row = y; row < y + height; row++) {
      const own = row * store.pitch + start;
      this.#bytes.set(rows.subarray(own, own + length), row * this.#pitch + start);
    }
  }
}
