import { readNumber } from "./coordinates.js";
import { asNumber, middleOf, place, type RectEdges } from "./edges.js";
import { type RectArguments, readFRect } from "./rect-style.js";
import { asOwnKind, fitted, make, RectShape } from "./shape.js";

/** A rectangle that keeps fractions of a pixel. It is accepted wherever a Rect is. */
export class FRect extends RectShape<FRect> {
  /** Takes four numbers, a position and a size, or anything rect-style. */
  constructor(...rect: RectArguments) {
    super();
    if (rect.length === 4) {
      this[place](
        readNumber("FRect", rect[0]),
        readNumber("FRect", rect[1]),
        readNumber("FRect", rect[2]),
        readNumber("FRect", rect[3]),
      );
    } else {
      const { x, y, w, h } = readFRect("FRect", rect.length === 1 ? rect[0] : rect);
      this[place](x, y, w, h);
    }
  }

  /** For example `FRect(1.5, 2, 30, 40)`. */
  override toString(): string {
    return `FRect(${this.toJSON().join(", ")})`;
  }

  [asNumber](call: string, value: unknown): number {
    return readNumber(call, value);
  }

  [middleOf](length: number): number {
    return length / 2;
  }

  [make](x: number, y: number, w: number, h: number): FRect {
    return new FRect(x, y, w, h);
  }

  [asOwnKind](call: string, value: unknown): FRect {
    return readFRect(call, value);
  }

  [fitted](bounds: RectEdges): [w: number, h: number] {
    const ratio = Math.max(this.w / bounds.w, this.h / bounds.h);
    return ratio ? [this.w / ratio, this.h / ratio] : [0, 0];
  }
}
