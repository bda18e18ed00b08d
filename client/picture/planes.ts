// A video picture in the raster core's memory. A browser without a GPU takes several times as long to draw a frame
// itself, and browsers differ in the colours that they make of one.
import type { Box } from "../../protocol/frame/box.js";
import type { Bitmap } from "../../protocol/raster/command.js";
import type { Raster } from "../../protocol/raster/raster.js";

export class Planes {
  readonly #raster: Raster;
  readonly #memory: Bitmap;
  readonly #height: number;
  /** The offsets of Y, U and V. */
  readonly #starts: readonly [number, number, number];

  /** Frames of a hardware decoder come in other forms, and are best left where they are. */
  static suits({ format, visibleRect }: VideoFrame, box: Box): boolean {
    return (
      format === "I420" &&
      visibleRect !== null &&
      visibleRect.width >= Math.max(box.width, 16) &&
      visibleRect.height >= box.height
    );
  }

  /** Takes the frame's place, or gives it back if the browser will not copy it out. The caller must close the result. */
  static async of(frame: VideoFrame, raster: Raster): Promise<Planes | VideoFrame> {
    const { width, height } = frame.visibleRect as DOMRectReadOnly;
    const planes = new Planes(raster, width, height);
    try {
      await planes.#fill(frame, width);
    } catch {
      planes.close();
      return frame;
    }
    frame.close();
    return planes;
  }

  private constructor(raster: Raster, width: number, height: number) {
    this.#raster = raster;
    this.#height = height;
    this.#memory = raster.allocate(width, height + 2 * (Math.ceil(height / 2) + 1), 1, false);
    const { pitch } = this.#memory;
    // A spare row before each plane of colours has room for what lies left of its first.
    this.#starts = [0, (height + 1) * pitch, (height + Math.ceil(height / 2) + 2) * pitch];
  }

  /** Draws a box of the picture on a bitmap of RGBA, on which the picture's corner lies at `corner`. */
  drawOn(target: Bitmap, corner: Box, { x, y, width, height }: Box): void {
    const { address, pitch } = this.#memory;
    const planes = this.#starts.map((start) => address + start);
    const to = target.address + y * target.pitch + 4 * x;
    this.#raster.exports.fromYuv(
      to,
      target.pitch,
      ...planes,
      pitch,
      Math.ceil(this.#height / 2),
      x - corner.x,
      y - corner.y,
      width,
      height,
    );
  }

  close(): void {
    this.#raster.free(this.#memory);
  }

  async #fill(frame: VideoFrame, width: number): Promise<void> {
    const { pitch: stride } = this.#memory;
    await frame.copyTo(this.#raster.rows(this.#memory), { layout: this.#starts.map((offset) => ({ offset, stride })) });
    const [bytes, columns] = [this.#raster.rows(this.#memory), Math.ceil(width / 2)];
    for (const start of this.#starts.slice(1)) {
      for (let row = 0, at = start; row < this.#height / 2; row++, at += stride) {
        bytes[at - 1] = bytes[at];
        bytes[at + columns] = bytes[at + columns - 1];
      }
    }
  }
}
