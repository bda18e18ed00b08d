import type { Box } from "../../../protocol/frame/box.js";
import { addressOf, COST_OF_CHANGED, type PixelView, spreadAcross } from "../survey.js";

const SAMPLES = 1024;

/** A few pixels of what was uploaded to a bitmap: enough to guess what uploading over it would cost. */
export class Sketch {
  readonly #width: number;
  readonly #height: number;
  readonly #bytes = new Uint8Array(4 * SAMPLES);

  constructor({ width, height }: Box) {
    this.#width = width;
    this.#height = height;
  }

  remember(view: PixelView, boxes: readonly Box[]): void {
    this.#forEachByte(view, boxes, (own, value) => {
      this.#bytes[own] = value;
    });
  }

  /** The guessed size of the boxes, as changes. */
  costOf(view: PixelView, boxes: readonly Box[]): number {
    let changed = 0;
    this.#forEachByte(view, boxes, (own, value) => {
      if (this.#bytes[own] !== value) changed++;
    });
    return (COST_OF_CHANGED * changed * this.#width * this.#height) / SAMPLES;
  }

  #forEachByte(view: PixelView, boxes: readonly Box[], visit: (own: number, value: number) => void): void {
    const rowsEach = this.#height / SAMPLES;
    for (const box of boxes) {
      for (let sample = Math.ceil(box.y / rowsEach); sample * rowsEach < box.y + box.height; sample++) {
        const x = spreadAcross(sample, this.#width);
        if (x < box.x || x >= box.x + box.width) continue;
        const at = addressOf(view, x, Math.floor(sample * rowsEach));
        for (let byte = 0; byte < view.bytesPerPixel; byte++) visit(4 * sample + byte, view.bytes[at + byte]);
      }
    }
  }
}
