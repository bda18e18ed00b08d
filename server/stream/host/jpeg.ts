// Lossy pictures, made by sharp in the thread pool. sharp loads on first use: most rooms never need it.
import type { Sharp } from "sharp";
import { type Box, union, wholeOf } from "../../../protocol/frame/box.js";
import type { Overlay } from "../../../protocol/messages/picture.js";
import type { Bitmap } from "../../../protocol/raster/command.js";
import { type Appearance, present } from "../../../protocol/raster/present.js";
import type { Raster } from "../../../protocol/raster/raster.js";
import { boxesOfMarks, coveringOf, type TileMarks } from "./tile-marks.js";

const THUMBNAIL_SIDE = 400;

/** A picture as it is shown. */
export interface Shown {
  readonly raster: Raster;
  readonly bitmap: Bitmap;
  readonly appearance: Appearance;
}

/** The last picture's buffer. A new one for each frame would cost a page fault for every 4 kB. */
let spare: Uint8Array | null = null;

/** Copies the parts of a box out at once, black between them, and lets `encode` work on them once sharp has loaded. */
async function withCapture<Result>(
  { raster, bitmap, appearance }: Shown,
  box: Box,
  parts: readonly Box[],
  encode: (picture: () => Sharp) => Promise<Result>,
): Promise<Result> {
  const output = raster.allocate(box.width, box.height, 4, parts.length > 1);
  for (const { x, y, width, height } of parts) {
    present(raster, bitmap, appearance, output, x, y, width, height, x - box.x, y - box.y);
  }
  const rows = raster.rows(output);
  const rgba = spare && spare.length >= rows.length ? spare : new Uint8Array(rows.length);
  spare = null;
  rgba.set(rows);
  raster.free(output);

  const raw = { width: box.width, height: box.height, channels: 4 } as const;
  const { sharp } = await import("../../media/sharp.js");
  const result = await encode(() =>
    sharp(rgba.subarray(0, 4 * box.width * box.height), { raw, limitInputPixels: false }).removeAlpha(),
  );
  spare = rgba;
  return result;
}

export interface JpegOptions {
  readonly quality: number;
  /** How much smaller than its box it is. Only previews may be. */
  readonly scale?: number;
  /** Tuned Huffman tables save a seventh of the bytes for half as much time again: worth it on thin links only. */
  readonly tuned: boolean;
}

/** An overlay of the marked tiles, for each of some options. */
export function overlaysOf(shown: Shown, marks: TileMarks, variants: readonly JpegOptions[]): Promise<Overlay[]> {
  const parts = boxesOfMarks(shown.bitmap, marks);
  const box = parts.reduce(union);
  const covering = coveringOf(shown.bitmap, marks, box);
  const encode = async (picture: Sharp, { quality, scale = 1, tuned }: JpegOptions): Promise<Overlay> => {
    if (scale < 1)
      picture.resize(Math.ceil(box.width * scale), Math.ceil(box.height * scale), { fit: "fill", kernel: "linear" });
    return { ...covering, jpeg: await picture.jpeg({ quality, optimiseCoding: tuned }).toBuffer() };
  };
  // Shrinking would smear the black between the parts into them.
  const captured = variants.some(({ scale = 1 }) => scale < 1) ? [box] : parts;
  return withCapture(shown, box, captured, (picture) =>
    Promise.all(variants.map((options) => encode(picture(), options))),
  );
}

/** A small picture for the lobby. */
export function thumbnailOf(shown: Shown): Promise<Uint8Array> {
  const box = wholeOf(shown.bitmap);
  return withCapture(shown, box, [box], (picture) =>
    picture().resize(THUMBNAIL_SIDE, THUMBNAIL_SIDE, { fit: "inside" }).jpeg().toBuffer(),
  );
}
