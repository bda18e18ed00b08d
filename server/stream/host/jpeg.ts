// Lossy pictures, made by sharp in the thread pool. sharp loads on first use: most rooms never need it.
import type { Sharp } from "sharp";
import { type Box, union } from "../../../protocol/frame/box.js";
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

/** Copies the parts of a box out at once, black between them, and gives them to sharp once it has loaded. */
async function capture({ raster, bitmap, appearance }: Shown, box: Box, parts: readonly Box[]): Promise<Sharp> {
  const output = raster.allocate(box.width, box.height, 4, parts.length > 1);
  for (const { x, y, width, height } of parts) {
    present(raster, bitmap, appearance, output, x, y, width, height, x - box.x, y - box.y);
  }
  const rgba = raster.rows(output).slice();
  raster.free(output);
  const { default: sharp } = await import("sharp");
  // Rooms are the unit of parallelism; more threads for one picture only add overhead.
  sharp.concurrency(1);
  sharp.cache(false);
  return sharp(rgba, { raw: { width: box.width, height: box.height, channels: 4 }, limitInputPixels: false });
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
  const picture = await capture(shown, box, parts);
  return Promise.all(
    grades.map(async (grade, index) => {
      // Tuned Huffman tables save a seventh of the bytes for half as much time again: worth it on thin links only.
      const options = { quality: JPEG_QUALITIES[grade], optimiseCoding: grade > 0 };
      const jpeg = await (index === grades.length - 1 ? picture : picture.clone())
        .removeAlpha()
        .jpeg(options)
        .toBuffer();
      return { grade, overlay: { ...box, tiles, jpeg } };
    }),
  );
}

/** A small picture for the lobby. */
export async function thumbnailOf(shown: Shown): Promise<Uint8Array> {
  const box = { x: 0, y: 0, width: shown.bitmap.width, height: shown.bitmap.height };
  const picture = await capture(shown, box, [box]);
  return picture.removeAlpha().resize(THUMBNAIL_SIDE, THUMBNAIL_SIDE, { fit: "inside" }).jpeg().toBuffer();
}
