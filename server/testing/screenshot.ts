import { writeFileSync } from "node:fs";
import { fromstring, save } from "../pygame/image/index.js";
import type { Picture } from "./published-picture.js";

/** Red, green and blue. An alpha after them is ignored. */
export type Rgb = ArrayLike<number>;

/** What a viewer saw at one moment. Two screenshots of the same picture are deeply equal. */
export class Screenshot implements Picture {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** Red, green, blue and 255 for each pixel, row by row. */
  readonly rgba: Uint8Array;

  constructor({ width, height, rgba }: Picture) {
    this.width = width;
    this.height = height;
    this.rgba = rgba;
  }

  /** The colour of one pixel, as `Surface.get_at` gives it. */
  at([x, y]: Iterable<number>): [r: number, g: number, b: number, a: number] {
    if (!(x >= 0 && x < this.width && y >= 0 && y < this.height)) {
      throw new RangeError(`Screenshot.at: [${x}, ${y}] is outside the ${this.width}x${this.height} picture`);
    }
    const at = 4 * (Math.trunc(y) * this.width + Math.trunc(x));
    return [this.rgba[at], this.rgba[at + 1], this.rgba[at + 2], 255];
  }

  /** How many pixels have exactly this colour. */
  count(color: Rgb): number {
    let count = 0;
    this.#eachOf(color, () => count++);
    return count;
  }

  /** The smallest box around all pixels of exactly this colour, or null if there are none. */
  find(color: Rgb): { x: number; y: number; width: number; height: number } | null {
    let [left, top, right, bottom] = [this.width, this.height, 0, 0];
    this.#eachOf(color, (x, y) => {
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), y + 1];
    });
    return right === 0 ? null : { x: left, y: top, width: right - left, height: bottom - top };
  }

  /** Writes a PNG file, or BMP, TGA or JPEG if the name ends that way. */
  save(path: string): void {
    const surface = fromstring(this.rgba, [this.width, this.height], "RGBX");
    const format = /\.(bmp|tga|jpe?g)$/i.test(path) ? path : ".png";
    save(surface, { write: (bytes) => writeFileSync(path, bytes) }, format);
  }

  #eachOf(color: Rgb, visit: (x: number, y: number) => void): void {
    const { rgba, width } = this;
    for (let at = 0; at < rgba.length; at += 4) {
      if (rgba[at] !== color[0] || rgba[at + 1] !== color[1] || rgba[at + 2] !== color[2]) continue;
      visit((at / 4) % width, Math.floor(at / 4 / width));
    }
  }
}
