import { Op } from "../../codes";
import { filter, isFilter } from "./filters";
import { quarterTurn } from "./quarter-turn";
import { rotate } from "./rotate";
import { rotozoom, zoom } from "./rotozoom";
import { scale } from "./scale";
import { scale2x } from "./scale2x";
import { smoothscale } from "./smoothscale";

/** In the order of `Op`. Called through a table, each gets registers of its own. */
const kernels: StaticArray<() => void> = [scale, scale2x, rotate, rotozoom, zoom, smoothscale, quarterTurn];

export function transform(operation: Op): void {
  if (operation === Op.scale && isFilter()) filter();
  else unchecked(kernels[operation - Op.scale])();
}
