import { Op } from "../../codes";
import { arc } from "./arc";
import { ellipse } from "./ellipse";
import { figure } from "./figures";
import { lines } from "./lines";
import { startShape } from "./pen";
import { polygon } from "./polygon";
import { circle, rectangle } from "./rounded";

/** In the order of `Op`. Called through a table, each gets registers of its own. */
const kernels: StaticArray<() => void> = [lines, polygon, rectangle, circle, ellipse, arc, figure];

export function drawShape(operation: Op): void {
  startShape(false);
  unchecked(kernels[operation - Op.lines])();
}
