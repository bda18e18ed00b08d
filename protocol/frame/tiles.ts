import { type Box, BoxStack, intersection } from "./box.js";

/** The side of a tile in pixels: one JPEG block, and a whole number of vectors at every depth. */
export const TILE = 16;

export const tilesAcross = (pixels: number): number => Math.ceil(pixels / TILE);

/** Covers the marked tiles of an area with boxes of pixels. Tiles are numbered row by row from the area's corner. */
export function boxesOfTiles(area: Box, isMarked: (tile: number) => boolean): Box[] {
  const columns = tilesAcross(area.width);
  const stack = new BoxStack();
  for (let row = 0; row < tilesAcross(area.height); row++) {
    for (let column = 0; column < columns; column++) {
      const start = column;
      while (column < columns && isMarked(row * columns + column)) column++;
      if (column > start) stack.addRun(start, row, column - start);
    }
  }
  return stack.boxes.map(({ x, y, width, height }) =>
    intersection(area, { x: area.x + x * TILE, y: area.y + y * TILE, width: width * TILE, height: height * TILE }),
  );
}

/** The parts of the screen that an overlay covers. */
export function coveredBy(overlay: Box & { readonly tiles: Uint8Array }): Box[] {
  return boxesOfTiles(overlay, (tile) => (overlay.tiles[tile >> 3] & (1 << (tile & 7))) !== 0);
}
