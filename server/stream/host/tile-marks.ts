import { type Box, wholeOf } from "../../../protocol/frame/box.js";
import { boxesOfTiles, tilesAcross } from "../../../protocol/frame/tiles.js";
import type { Bitmap } from "../../../protocol/raster/command.js";
import type { Raster } from "../../../protocol/raster/raster.js";
import type { PixelView } from "../survey.js";

/** One byte for each tile of the screen, row by row: 1 where it is marked. */
export type TileMarks = Uint8Array;

/** Marks the tiles in which two bitmaps of one shape differ, or gives null if there are none. */
export function differingTiles(raster: Raster, a: Bitmap, b: Bitmap): TileMarks | null {
  const [columns, rows] = [tilesAcross(a.width), tilesAcross(a.height)];
  const scratch = raster.allocate(columns, rows, 1, false);
  const { compareTiles } = raster.exports;
  const count = compareTiles(a.address, b.address, a.pitch, a.bytesPerPixel, a.width, a.height, scratch.address);
  const marks = count === 0 ? null : raster.bytes.slice(scratch.address, scratch.address + columns * rows);
  raster.free(scratch);
  return marks;
}

export function boxesOfMarks(screen: Bitmap, marks: TileMarks | null): Box[] {
  return marks ? boxesOfTiles(wholeOf(screen), (tile) => marks[tile] === 1) : [];
}

export function countMarks(marks: TileMarks | null): number {
  return marks?.reduce((count, mark) => count + mark, 0) ?? 0;
}

/** A bitmap's pixels, for as long as nothing is allocated. */
export function viewOf(raster: Raster, { address, pitch, bytesPerPixel }: Bitmap): PixelView {
  return { bytes: raster.bytes, address, pitch, bytesPerPixel };
}
