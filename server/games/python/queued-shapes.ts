// The shapes that Python queues: those that lie wholly in the clip, so that it knows their boxes without asking.
import { Op } from "../../../protocol/raster/codes.js";
import { shape } from "../../pygame/draw/shape.js";
import type { SurfaceState } from "../../pygame/surface/state.js";

/** The numbers of `_queue.py`. */
const Kind = { circle: 0, line: 1, frame: 2 } as const;

/** The words from `at` on are a point, two more numbers, the width and the kind. */
export function drawQueuedShape(target: SurfaceState, value: number, words: Int32Array, at: number): void {
  const x = words[at];
  const y = words[at + 1];
  const width = words[at + 4];
  const kind = words[at + 5];
  if (kind === Kind.circle) {
    shape.start("draw.circle", Op.circle, target, value).point(x, y);
    shape.word(words[at + 2]).word(width);
  } else if (kind === Kind.line) {
    shape.start("draw.line", Op.lines, target, value).word(width).word(0);
    shape.point(x, y).point(words[at + 2], words[at + 3]);
  } else {
    shape.start("draw.rect", Op.rectangle, target, value).point(x, y);
    shape.word(words[at + 2]).word(words[at + 3]);
    shape.word(width).word(0).word(0).word(0).word(0);
  }
  shape.run();
}
