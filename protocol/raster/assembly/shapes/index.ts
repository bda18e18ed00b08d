import { Op } from "../../codes";
import { arc } from "./arc";
import { ellipse } from "./ellipse";
import { lines } from "./lines";
import { startShape } from "./pen";
import { polygon } from "./polygon";
import { circle, rectangle } from "./rounded";
import { smoothLines } from "./smooth-lines";

/** In the order of `Op`. Called through a table, each gets registers of its own. */
const kernels: StaticArray<() => void> = [lines, polygon, rectangle, circle, ellipse, arc, smoothLines];

export function drawShape(operation: Op): void {
  startShape();
  unchecked(kernels[operation - Op.lines])();
}
