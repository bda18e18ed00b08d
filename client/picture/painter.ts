import type { Decoder } from "../../protocol/frame/decoder.js";
import { coveredBy } from "../../protocol/frame/tiles.js";
import type { Covering } from "../../protocol/messages/picture.js";
import type { Bitmap } from "../../protocol/raster/command.js";
import { present } from "../../protocol/raster/present.js";
import { Planes } from "./planes.js";

export type Image = ImageBitmap | VideoFrame | Planes;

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

  /** Draws the screen, and the covered tiles of an image over it. */
  paintScreen(covering: Covering | undefined, image: Image | undefined): void {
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
    if (covering && image instanceof Planes)
      for (const box of coveredBy(covering)) image.drawOn(this.#rgba, covering, box);
    const bytes = new Uint8ClampedArray(raster.bytes.buffer as ArrayBuffer, this.#rgba.address, 4 * width * height);
    this.#context.putImageData(new ImageData(bytes, width, height), 0, 0);
    if (covering && image && !(image instanceof Planes)) this.paintCover(covering, image);
  }

  /** Draws the covered tiles of an image on what the canvas shows. A JPEG is stretched to its box. */
  paintCover(covering: Covering, image: ImageBitmap | VideoFrame): void {
    const context = this.#context;
    context.save();
    context.beginPath();
    for (const { x, y, width, height } of coveredBy(covering)) context.rect(x, y, width, height);
    context.clip();
    if (image instanceof ImageBitmap) context.drawImage(image, covering.x, covering.y, covering.width, covering.height);
    else context.drawImage(image, covering.x, covering.y);
    context.restore();
  }
}
