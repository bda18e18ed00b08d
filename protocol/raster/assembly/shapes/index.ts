import { Op } from "../../codes";
import { arc } from "./arc";
import { ellipse } from "./ellipse";
import { lines } from "./lines";
import { startShape } from "./pen";
import { polygon } from "./polygon";
import { circle, rectangle } from "./rounded";
import { smoothLines } from "./smooth-lines";

export function drawShape(operation: Op): void {
  startShape();
  if (operation === Op.lines) lines();
  else if (operation === Op.polygon) polygon();
  else if (operation === Op.rectangle) rectangle();
  else if (operation === Op.circle) circle();
  else if (operation === Op.ellipse) ellipse();
  else if (operation === Op.arc) arc();
  else if (operation === Op.smoothLines) smoothLines();
}
