import { type ColorValue, readColor } from "../color/argb.js";
import { wrongKind } from "../rect/coordinates.js";
import { ARGB } from "../surface/format.js";
import { SurfaceState } from "../surface/state.js";
import { type Surface, surfaceOf } from "../surface/surface.js";
import type { BitGrid } from "./bit-grid.js";

/** Python's keyword arguments of `Mask.to_surface`. */
export interface MaskPainting {
  setcolor?: ColorValue | null;
  unsetcolor?: ColorValue | null;
}

export function paintGrid(grid: BitGrid, colors: MaskPainting): Surface {
  const call = "Mask.to_surface";
  if (colors?.constructor !== Object) throw wrongKind(call, "{ setcolor, unsetcolor }", colors);
  const { setcolor = "white", unsetcolor = "black", ...others } = colors;
  for (const name in others)
    throw new TypeError(`${call}: there is no option "${name}"; there are setcolor, unsetcolor`);
  const [set, unset] = [setcolor, unsetcolor].map((color) => (color === null ? 0 : readColor(call, color)));
  const picture = SurfaceState.create(call, grid.width, grid.height, ARGB, true);
  picture.write((bytes) => {
    const pixels = new Int32Array(bytes.buffer, bytes.byteOffset, grid.width * grid.height).fill(unset);
    grid.forEach((x, y) => {
      pixels[y * grid.width + x] = set;
    });
  });
  return surfaceOf(picture);
}
