// The raster core's entry points. It allocates nothing and checks nothing: see ../raster.ts and ../operations.ts.
import { Op } from "../codes";
import { blend, blendFill } from "./blend";
import { setCommand, setSource, setTarget, word } from "./command";
import { copy, copyKeyed, lookUp } from "./copy";
import { fill } from "./fill";
import { forRows } from "./rows";
import { drawShape } from "./shapes/index";
import { stamp } from "./text";
import { transform } from "./transforms/index";

export { writeArray } from "./arrays";
export { blittedIndex } from "./nearest";
export { present, presentTables } from "./present";
export { inkAddress } from "./shapes/pen";
export { sumChannels } from "./sums";
export { mergeCoverage, tintCoverage } from "./text";
export { compareTiles } from "./tiles";
export { fromYuv, toYuv } from "./yuv";

/** The first address that is free for bitmaps. */
export function heapBase(): usize {
  return __heap_base;
}

export function run(
  command: usize,
  length: i32,
  target: usize,
  targetPitch: i32,
  targetDepth: i32,
  source: usize,
  sourcePitch: i32,
  sourceDepth: i32,
  table: usize,
): void {
  setCommand(command, length, table);
  setTarget(target, targetPitch, targetDepth);
  setSource(source, sourcePitch, sourceDepth);
  const operation = word(0);
  if (operation === Op.fill) fill();
  else if (operation === Op.blendFill) blendFill();
  else if (operation === Op.copy) forRows(copy);
  else if (operation === Op.copyKeyed) forRows(copyKeyed);
  else if (operation === Op.lookUp) forRows(lookUp);
  else if (operation === Op.blend) blend();
  else if (operation === Op.stamp) stamp();
  else if (operation >= Op.scale) transform(operation);
  else if (operation >= Op.lines) drawShape(operation);
}
