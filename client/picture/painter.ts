import type { Decoder } from "../../protocol/frame/decoder.js";
import { coveredBy } from "../../protocol/frame/tiles.js";
import type { Overlay } from "../../protocol/messages/picture.js";
import type { Bitmap } from "../../protocol/raster/command.js";
import { present } from "../../protocol/raster/present.js";

/** Puts a decoder's screen on a canvas. All of a picture is drawn in one task, so the browser never shows half. */
export class Painter {
  readonly #context: CanvasRenderingContext2D;
  readonly #decoder: Decoder;
  #rgba: Bitmap | null = null;

  constructor(canvas: HTMLCanvasElement, decoder: Decoder) {
    const context = canvas.getContext("2d", { alpha: false });
    if (!context) throw new Error("The canvas already has a context of another kind.");
    this.#context = context;
    this.#decoder = decoder;
  }

  /** Draws the screen, and gives the canvas its size. */
  paintScreen(): void {
    const { raster, screen, appearance } = this.#decoder;
    if (!screen || !appearance) return;
    const { width, height } = screen;
    const { canvas } = this.#context;
    const resized = !this.#rgba || this.#rgba.width !== width || this.#rgba.height !== height;
    if (!this.#rgba || resized) {
      const rgba = raster.allocate(width, height, 4);
      if (this.#rgba) raster.free(this.#rgba);
      this.#rgba = rgba;
      canvas.width = width;
      canvas.height = height;
    }
    present(raster, screen, appearance, this.#rgba, 0, 0, width, height);
    const bytes = new Uint8ClampedArray(raster.bytes.buffer as ArrayBuffer, this.#rgba.address, 4 * width * height);
    this.#context.putImageData(new ImageData(bytes, width, height), 0, 0);
  }

  paintOverlay(overlay: Overlay, image: ImageBitmap): void {
    for (const { x, y, width, height } of coveredBy(overlay)) {
      this.#context.drawImage(image, x - overlay.x, y - overlay.y, width, height, x, y, width, height);
    }
  }
}
