/** A rectangle of pixels. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Anything with a size, as a box at the origin. */
export function wholeOf({ width, height }: { readonly width: number; readonly height: number }): Box {
  return { x: 0, y: 0, width, height };
}

export function contains(outer: Box, inner: Box): boolean {
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  );
}

export function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** The common part of two boxes that overlap. */
export function intersection(a: Box, b: Box): Box {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.min(a.y + a.height, b.y + b.height) - y };
}

export function union(a: Box, b: Box): Box {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

export function moved(box: Box, dx: number, dy: number): Box {
  return { x: box.x + dx, y: box.y + dy, width: box.width, height: box.height };
}

export function areaOf(boxes: readonly Box[]): number {
  return boxes.reduce((sum, box) => sum + box.width * box.height, 0);
}

/** What is left of the boxes around a hole: up to four pieces of each. */
export function without(boxes: readonly Box[], hole: Box): Box[] {
  const pieces: Box[] = [];
  for (const box of boxes) {
    if (!overlaps(box, hole)) {
      pieces.push(box);
      continue;
    }
    const { x, y, width, height } = intersection(box, hole);
    const [right, below] = [box.x + box.width - x - width, box.y + box.height - y - height];
    if (y > box.y) pieces.push({ x: box.x, y: box.y, width: box.width, height: y - box.y });
    if (x > box.x) pieces.push({ x: box.x, y, width: x - box.x, height });
    if (right > 0) pieces.push({ x: x + width, y, width: right, height });
    if (below > 0) pieces.push({ x: box.x, y: y + height, width: box.width, height: below });
  }
  return pieces;
}

/** Makes boxes of horizontal runs, given from top to bottom, by joining each to an equal run just above it. */
export class BoxStack {
  readonly boxes: Box[] = [];
  readonly #latestAt = new Map<number, { x: number; y: number; width: number; height: number }>();

  addRun(x: number, y: number, width: number): void {
    const above = this.#latestAt.get(x);
    if (above && above.width === width && above.y + above.height === y) {
      above.height++;
      return;
    }
    const box = { x, y, width, height: 1 };
    this.boxes.push(box);
    this.#latestAt.set(x, box);
  }
}
