// What a viewer would see, for a game that runs with none.
import { type Appearance, present } from "../../protocol/raster/present.js";
import type { Journal, Pixels } from "../pygame/surface/journal.js";
import { core } from "../pygame/surface/store.js";

/** Opaque pixels: red, green, blue and 255, row by row. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8Array;
}

/** A journal that keeps a copy of what `flip` and `update` published. It outlives `pygame.quit`. */
export class PublishedPicture implements Journal {
  /** How often the game has published. */
  frames = 0;
  readonly #onFrame: () => void;
  #shown: { display: Pixels; appearance: Appearance; bytes: Uint8Array } | undefined;

  constructor(onFrame: () => void) {
    this.#onFrame = onFrame;
  }

  created(): void {}
  willWrite(): void {}
  drew(): void {}
  plotted(): void {}
  wrote(): void {}

  presented(display: Pixels, appearance: Appearance): void {
    const bytes = this.#shown?.display === display ? this.#shown.bytes : new Uint8Array(display.pitch * display.height);
    this.#shown = { display, appearance, bytes };
  }

  published(display: Pixels, boxes: readonly number[] | null): void {
    const { pitch, bytesPerPixel } = display;
    const [source, all] = [display.peek(), boxes ?? [0, 0, display.width, display.height]];
    for (let i = 0; i < all.length; i += 4) {
      const [x, y, width, height] = all.slice(i, i + 4);
      for (let row = y, at = y * pitch + x * bytesPerPixel; row < y + height; row++, at += pitch) {
        this.#shown?.bytes.set(source.subarray(at, at + width * bytesPerPixel), at);
      }
    }
    this.frames++;
    this.#onFrame();
  }

  /** The picture with palette and gamma applied, or null if no mode was ever set. */
  read(): Picture | null {
    if (!this.#shown) return null;
    const { display, appearance, bytes } = this.#shown;
    const { width, height } = display;
    const raster = core();
    const [source, output] = [display.bytesPerPixel, 4].map((depth) => raster.allocate(width, height, depth));
    raster.rows(source).set(bytes);
    present(raster, source, appearance, output, 0, 0, width, height);
    const rgba = raster.rows(output).slice();
    for (const bitmap of [source, output]) raster.free(bitmap);
    return { width, height, rgba };
  }
}
