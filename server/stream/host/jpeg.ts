// Lossy pictures, made by sharp in the thread pool. sharp loads on first use: most rooms never need it.
import type { Sharp } from "sharp";
import { type Box, union, wholeOf } from "../../../protocol/frame/box.js";
import { TILE, tilesAcross } from "../../../protocol/frame/tiles.js";
import type { Bitmap } from "../../../protocol/raster/command.js";
import { type Appearance, present } from "../../../protocol/raster/present.js";
import type { Raster } from "../../../protocol/raster/raster.js";
import { type FrameOutput, JPEG_QUALITIES } from "../picture-link.js";
import { boxesOfMarks, type TileMarks } from "./tile-marks.js";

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

/** An overlay of the marked tiles, at each grade. */
export async function overlaysOf(
  shown: Shown,
  marks: TileMarks,
  grades: readonly number[],
): Promise<NonNullable<FrameOutput["overlays"]>> {
  const parts = boxesOfMarks(shown.bitmap, marks);
  const box = parts.reduce(union);
  const [columns, screenColumns] = [tilesAcross(box.width), tilesAcross(shown.bitmap.width)];
  const count = columns * tilesAcross(box.height);
  const first = (box.y / TILE) * screenColumns + box.x / TILE;
  const tiles = new Uint8Array(Math.ceil(count / 8));
  for (let tile = 0; tile < count; tile++) {
    tiles[tile >> 3] |= marks[first + Math.floor(tile / columns) * screenColumns + (tile % columns)] << (tile & 7);
  }
  const encode = async (picture: () => Sharp, grade: number) => {
    // Tuned Huffman tables save a seventh of the bytes for half as much time again: worth it on thin links only.
    const jpeg = await picture()
      .jpeg({ quality: JPEG_QUALITIES[grade], optimiseCoding: grade > 0 })
      .toBuffer();
    return { grade, overlay: { ...box, tiles, jpeg } };
  };
  return withCapture(shown, box, parts, (picture) => Promise.all(grades.map((grade) => encode(picture, grade))));
}

/** A small picture for the lobby. */
export function thumbnailOf(shown: Shown): Promise<Uint8Array> {
  const box = wholeOf(shown.bitmap);
  return withCapture(shown, box, [box], (picture) =>
    picture().resize(THUMBNAIL_SIDE, THUMBNAIL_SIDE, { fit: "inside" }).jpeg().toBuffer(),
  );
}
