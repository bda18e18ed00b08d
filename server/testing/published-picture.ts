import type { Appearance } from "../../protocol/raster/present.js";
// What a viewer would see, for a game that runs with none.
import type { Journal, Pixels } from "../pygame/surface/journal.js";

/** Opaque pixels: red, green, blue and 255, row by row. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8Array;
}

/** One channel of a pixel value, moved to the top of a byte. */
function channelReader(mask: number): (value: number) => number {
  const shift = Math.clz32(mask);
  return (value) => ((value & mask) << shift) >>> 24;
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
    const { width, height, pitch, bytesPerPixel } = display;
    const { masks, palette, gamma } = appearance;
    const source = Buffer.from(bytes.buffer);
    const channels = masks.map((mask, c) =>
      palette ? (value: number) => palette[value * 3 + c] : channelReader(mask),
    );
    const rgba = new Uint8Array(width * height * 4).fill(255);
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at += 4) {
        const value = source.readUIntLE(y * pitch + x * bytesPerPixel, bytesPerPixel);
        for (let c = 0; c < 3; c++) rgba[at + c] = gamma ? gamma[c * 256 + channels[c](value)] : channels[c](value);
      }
    }
    return { width, height, rgba };
  }
}
