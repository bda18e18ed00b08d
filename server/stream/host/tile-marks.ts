import { type Box, wholeOf } from "../../../protocol/frame/box.js";
import { boxesOfTiles, TILE, tilesAcross } from "../../../protocol/frame/tiles.js";
import type { Covering } from "../../../protocol/messages/picture.js";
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

/** The marks within a box whose corner is that of a tile, as a viewer is told of them. */
export function coveringOf(screen: Bitmap, marks: TileMarks, box: Box): Covering {
  const [columns, screenColumns] = [tilesAcross(box.width), tilesAcross(screen.width)];
  const count = columns * tilesAcross(box.height);
  const first = (box.y / TILE) * screenColumns + box.x / TILE;
  const tiles = new Uint8Array(Math.ceil(count / 8));
  for (let tile = 0; tile < count; tile++) {
    tiles[tile >> 3] |= marks[first + Math.floor(tile / columns) * screenColumns + (tile % columns)] << (tile & 7);
  }
  return { x: box.x, y: box.y, width: box.width, height: box.height, tiles };
}

export function countMarks(marks: TileMarks | null): number {
  return marks?.reduce((count, mark) => count + mark, 0) ?? 0;
}

/** A bitmap's pixels, for as long as nothing is allocated. */
export function viewOf(raster: Raster, { address, pitch, bytesPerPixel }: Bitmap): PixelView {
  return { bytes: raster.bytes, address, pitch, bytesPerPixel };
}
