import { readCoordinate } from "./coordinates.js";
import { asNumber, middleOf, place, type RectEdges } from "./edges.js";
import { type RectArguments, readRect } from "./rect-style.js";
import { asOwnKind, fitted, make, RectShape } from "./shape.js";

/** A rectangle in whole pixels; fractions are cut towards zero. */
export class Rect extends RectShape<Rect> {
  /** Takes four numbers, a position and a size, or anything rect-style. */
  constructor(...rect: RectArguments) {
    super();
    if (rect.length === 4) {
      this[place](
        readCoordinate("Rect", rect[0]),
        readCoordinate("Rect", rect[1]),
        readCoordinate("Rect", rect[2]),
        readCoordinate("Rect", rect[3]),
      );
    } else {
      const { x, y, w, h } = readRect("Rect", rect.length === 1 ? rect[0] : rect);
      this[place](x, y, w, h);
    }
  }

  /** For example `<rect(1, 2, 30, 40)>`. */
  override toString(): string {
    return `<rect(${this.toJSON().join(", ")})>`;
  }

  [asNumber](call: string, value: unknown): number {
    return readCoordinate(call, value);
  }

  [middleOf](length: number): number {
    return length >> 1;
  }

  [make](x: number, y: number, w: number, h: number): Rect {
    return new Rect(x, y, w, h);
  }

  [asOwnKind](call: string, value: unknown): Rect {
    return readRect(call, value);
  }

  [fitted](bounds: RectEdges): [w: number, h: number] {
    // Single precision, because sizes that land on a whole number must round as pygame's do.
    const ratio = Math.fround(Math.max(this.w / bounds.w, this.h / bounds.h));
    return [Math.fround(this.w / ratio) | 0, Math.fround(this.h / ratio) | 0];
  }
}
