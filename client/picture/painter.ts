import type { Decoder } from "../../protocol/frame/decoder.js";
import { coveredBy } from "../../protocol/frame/tiles.js";
import type { Covering } from "../../protocol/messages/picture.js";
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

  resize(width: number, height: number): void {
    const { canvas } = this.#context;
    if (canvas.width === width && canvas.height === height) return;
    canvas.width = width;
    canvas.height = height;
  }

  paintScreen(): void {
    const { raster, screen, appearance } = this.#decoder;
    if (!screen || !appearance) return;
    const { width, height } = screen;
    if (this.#rgba?.width !== width || this.#rgba.height !== height) {
      const rgba = raster.allocate(width, height, 4);
      if (this.#rgba) raster.free(this.#rgba);
      this.#rgba = rgba;
    }
    this.resize(width, height);
    present(raster, screen, appearance, this.#rgba, 0, 0, width, height);
    const bytes = new Uint8ClampedArray(raster.bytes.buffer as ArrayBuffer, this.#rgba.address, 4 * width * height);
    this.#context.putImageData(new ImageData(bytes, width, height), 0, 0);
  }

  /** Draws the covered tiles of an image, which a JPEG holds stretched to its own size. */
  paintCover(covering: Covering, image: ImageBitmap | VideoFrame): void {
    const [across, down] = "width" in image ? [image.width / covering.width, image.height / covering.height] : [1, 1];
    for (const { x, y, width, height } of coveredBy(covering)) {
      const [left, top] = [(x - covering.x) * across, (y - covering.y) * down];
      this.#context.drawImage(image, left, top, width * across, height * down, x, y, width, height);
    }
  }
}
