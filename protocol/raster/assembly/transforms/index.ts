import { Op } from "../../codes";
import { rotate } from "./rotate";
import { rotozoom, zoom } from "./rotozoom";
import { scale } from "./scale";
import { scale2x } from "./scale2x";
import { smoothscale } from "./smoothscale";

export function transform(operation: Op): void {
  if (operation === Op.scale) scale();
  else if (operation === Op.scale2x) scale2x();
  else if (operation === Op.rotate) rotate();
  else if (operation === Op.rotozoom) rotozoom();
  else if (operation === Op.zoom) zoom();
  else if (operation === Op.smoothscale) smoothscale();
}
