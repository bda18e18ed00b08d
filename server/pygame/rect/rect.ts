// Long because it is one public class: nearly all of it is the attributes and methods that games call.
import { clipLine } from "./clip-line.js";
import { type Point, readCoordinate, readPoint, wrongKind } from "./coordinates.js";
import { type RectArguments, type RectStyle, readRect, readRectArguments } from "./rect-style.js";

/** Two numbers, given apart or as a pair. */
type PointArguments = [x: number, y: number] | [point: Point];

/** A rectangle in whole pixels; fractions are cut towards zero. It iterates and indexes as `[x, y, w, h]`. */
export class Rect {
  #x = 0;
  #y = 0;
  #w = 0;
  #h = 0;

  /** Takes four numbers, a position and a size, or anything rect-style. */
  constructor(...rect: RectArguments) {
    if (rect.length === 4) {
      this.#x = readCoordinate("Rect", rect[0]);
      this.#y = readCoordinate("Rect", rect[1]);
      this.#w = readCoordinate("Rect", rect[2]);
      this.#h = readCoordinate("Rect", rect[3]);
    } else {
      this.#assign(readRectArguments("Rect", rect));
    }
  }

  /** The left edge. */
  get x(): number {
    return this.#x;
  }
  set x(value: number) {
    this.#x = readCoordinate("Rect.x", value);
  }

  /** The top edge. */
  get y(): number {
    return this.#y;
  }
  set y(value: number) {
    this.#y = readCoordinate("Rect.y", value);
  }

  /** The width. */
  get w(): number {
    return this.#w;
  }
  set w(value: number) {
    this.#w = readCoordinate("Rect.w", value);
  }

  /** The height. */
  get h(): number {
    return this.#h;
  }
  set h(value: number) {
    this.#h = readCoordinate("Rect.h", value);
  }

  /** The first column inside. Like every position, setting it moves the rectangle. */
  get left(): number {
    return this.#x;
  }
  set left(value: number) {
    this.#x = readCoordinate("Rect.left", value);
  }

  /** The first row inside. */
  get top(): number {
    return this.#y;
  }
  set top(value: number) {
    this.#y = readCoordinate("Rect.top", value);
  }

  /** The first column beyond the rectangle. */
  get right(): number {
    return this.#x + this.#w;
  }
  set right(value: number) {
    this.#x = (readCoordinate("Rect.right", value) - this.#w) | 0;
  }

  /** The first row below the rectangle. */
  get bottom(): number {
    return this.#y + this.#h;
  }
  set bottom(value: number) {
    this.#y = (readCoordinate("Rect.bottom", value) - this.#h) | 0;
  }

  /** The width. Setting it leaves the left edge in place. */
  get width(): number {
    return this.#w;
  }
  set width(value: number) {
    this.#w = readCoordinate("Rect.width", value);
  }

  /** The height. Setting it leaves the top edge in place. */
  get height(): number {
    return this.#h;
  }
  set height(value: number) {
    this.#h = readCoordinate("Rect.height", value);
  }

  /** The middle column, rounded down. */
  get centerx(): number {
    return this.#x + (this.#w >> 1);
  }
  set centerx(value: number) {
    this.#x = (readCoordinate("Rect.centerx", value) - (this.#w >> 1)) | 0;
  }

  /** The middle row, rounded down. */
  get centery(): number {
    return this.#y + (this.#h >> 1);
  }
  set centery(value: number) {
    this.#y = (readCoordinate("Rect.centery", value) - (this.#h >> 1)) | 0;
  }

  /** `[width, height]`. */
  get size(): [number, number] {
    return [this.w, this.h];
  }
  set size(value: Point) {
    [this.w, this.h] = readPoint("Rect.size", value);
  }

  /** `[centerx, centery]`. */
  get center(): [number, number] {
    return [this.centerx, this.centery];
  }
  set center(value: Point) {
    [this.centerx, this.centery] = readPoint("Rect.center", value);
  }

  /** `[left, top]`. */
  get topleft(): [number, number] {
    return [this.left, this.top];
  }
  set topleft(value: Point) {
    [this.left, this.top] = readPoint("Rect.topleft", value);
  }

  /** `[right, top]`. */
  get topright(): [number, number] {
    return [this.right, this.top];
  }
  set topright(value: Point) {
    [this.right, this.top] = readPoint("Rect.topright", value);
  }

  /** `[left, bottom]`. */
  get bottomleft(): [number, number] {
    return [this.left, this.bottom];
  }
  set bottomleft(value: Point) {
    [this.left, this.bottom] = readPoint("Rect.bottomleft", value);
  }

  /** `[right, bottom]`. */
  get bottomright(): [number, number] {
    return [this.right, this.bottom];
  }
  set bottomright(value: Point) {
    [this.right, this.bottom] = readPoint("Rect.bottomright", value);
  }

  /** `[left, centery]`. */
  get midleft(): [number, number] {
    return [this.left, this.centery];
  }
  set midleft(value: Point) {
    [this.left, this.centery] = readPoint("Rect.midleft", value);
  }

  /** `[right, centery]`. */
  get midright(): [number, number] {
    return [this.right, this.centery];
  }
  set midright(value: Point) {
    [this.right, this.centery] = readPoint("Rect.midright", value);
  }

  /** `[centerx, top]`. */
  get midtop(): [number, number] {
    return [this.centerx, this.top];
  }
  set midtop(value: Point) {
    [this.centerx, this.top] = readPoint("Rect.midtop", value);
  }

  /** `[centerx, bottom]`. */
  get midbottom(): [number, number] {
    return [this.centerx, this.bottom];
  }
  set midbottom(value: Point) {
    [this.centerx, this.bottom] = readPoint("Rect.midbottom", value);
  }

  /** Always 4. */
  get length(): 4 {
    return 4;
  }

  [index: number]: number;

  static {
    for (const [index, name] of ["x", "y", "w", "h"].entries()) {
      Object.defineProperty(Rect.prototype, index, { ...Object.getOwnPropertyDescriptor(Rect.prototype, name) });
    }
  }

  /** A new Rect with the same position and size. */
  copy(): Rect {
    return new Rect(this.#x, this.#y, this.#w, this.#h);
  }

  /** Sets position and size at once. */
  update(...rect: RectArguments): void {
    this.#assign(readRectArguments("Rect.update", rect));
  }

  /** Whether position and size are the same. It stands in for Python's `==`. */
  equals(...rect: RectArguments): boolean {
    const other = readRectArguments("Rect.equals", rect);
    return this.#x === other.#x && this.#y === other.#y && this.#w === other.#w && this.#h === other.#h;
  }

  /** A copy, moved by an offset. */
  move(...offset: PointArguments): Rect {
    return this.copy().#move(readPointArguments("Rect.move", offset));
  }

  /** Moves this rectangle by an offset. */
  move_ip(...offset: PointArguments): void {
    this.#move(readPointArguments("Rect.move_ip", offset));
  }

  /** A copy, grown about its centre by the given width and height. Negative amounts shrink it. */
  inflate(...amount: PointArguments): Rect {
    return this.copy().#inflate(readPointArguments("Rect.inflate", amount));
  }

  /** Grows or shrinks this rectangle about its centre. */
  inflate_ip(...amount: PointArguments): void {
    this.#inflate(readPointArguments("Rect.inflate_ip", amount));
  }

  /** A copy, moved to lie inside `bounds`; centred along an axis where it is too large. */
  clamp(...bounds: RectArguments): Rect {
    return this.copy().#clamp(readRectArguments("Rect.clamp", bounds));
  }

  /** Moves this rectangle inside `bounds`, as `clamp` does. */
  clamp_ip(...bounds: RectArguments): void {
    this.#clamp(readRectArguments("Rect.clamp_ip", bounds));
  }

  /** The area that both rectangles cover. If there is none, the result has this position and no size. */
  clip(...rect: RectArguments): Rect {
    const other = readRectArguments("Rect.clip", rect);
    const x = Math.max(this.#x, other.#x);
    const y = Math.max(this.#y, other.#y);
    const w = Math.min(this.right, other.right) - x;
    const h = Math.min(this.bottom, other.bottom) - y;
    return w > 0 && h > 0 ? new Rect(x, y, w, h) : new Rect(this.#x, this.#y, 0, 0);
  }

  /** The ends of the part of a line that lies inside, or `[]`. Takes two points or four numbers, loose or in an array. */
  clipline(...line: RectArguments): [[number, number], [number, number]] | [] {
    const [x1, y1, x2, y2] = readRectArguments("Rect.clipline", line);
    const box = this.copy();
    box.normalize();
    return clipLine(box, [x1, y1], [x2, y2]);
  }

  /** The smallest rectangle that covers both. */
  union(...rect: RectArguments): Rect {
    return this.copy().#cover(readRectArguments("Rect.union", rect));
  }

  /** Grows this rectangle to cover another. */
  union_ip(...rect: RectArguments): void {
    this.#cover(readRectArguments("Rect.union_ip", rect));
  }

  /** The smallest rectangle that covers this one and all the others. */
  unionall(rects: Iterable<RectStyle>): Rect {
    return this.#coverAll("Rect.unionall", rects);
  }

  /** Grows this rectangle to cover all the others. */
  unionall_ip(rects: Iterable<RectStyle>): void {
    this.#assign(this.#coverAll("Rect.unionall_ip", rects));
  }

  /** The largest rectangle of this one's proportions that fits in `bounds`, centred there. */
  fit(...bounds: RectArguments): Rect {
    const other = readRectArguments("Rect.fit", bounds);
    // Single precision, because sizes that land on a whole number must round as pygame's do.
    const ratio = Math.fround(Math.max(this.#w / other.#w, this.#h / other.#h));
    const w = Math.fround(this.#w / ratio) | 0;
    const h = Math.fround(this.#h / ratio) | 0;
    return new Rect(other.#x + Math.trunc((other.#w - w) / 2), other.#y + Math.trunc((other.#h - h) / 2), w, h);
  }

  /** Makes a negative width or height positive, keeping the area covered. */
  normalize(): void {
    this.#x += Math.min(this.#w, 0);
    this.#y += Math.min(this.#h, 0);
    this.#w = Math.abs(this.#w);
    this.#h = Math.abs(this.#h);
  }

  /** Whether the other rectangle lies wholly inside this one. */
  contains(...rect: RectArguments): boolean {
    const other = readRectArguments("Rect.contains", rect);
    return this.#holds(other.#x, other.#y) && other.right <= this.right && other.bottom <= this.bottom;
  }

  /** Whether a point is inside. Points at `right` or `bottom` are not. */
  collidepoint(...point: PointArguments): boolean {
    const pixel = readPointArguments("Rect.collidepoint", point);
    return this.#holds(pixel[0], pixel[1]);
  }

  /** Whether the rectangles share any area. Touching edges do not count. */
  colliderect(...rect: RectArguments): boolean {
    return this.#overlaps(readRectArguments("Rect.colliderect", rect));
  }

  /** The index of the first rectangle that overlaps this one, or -1. */
  collidelist(rects: Iterable<RectStyle>): number {
    const list = readList("Rect.collidelist", rects);
    for (let index = 0; index < list.length; index++) {
      if (this.#overlaps(readRect("Rect.collidelist", list[index]))) return index;
    }
    return -1;
  }

  /** The indexes of all rectangles that overlap this one. */
  collidelistall(rects: Iterable<RectStyle>): number[] {
    const list = readList("Rect.collidelistall", rects);
    const hits = [];
    for (let index = 0; index < list.length; index++) {
      if (this.#overlaps(readRect("Rect.collidelistall", list[index]))) hits.push(index);
    }
    return hits;
  }

  /** The first `[key, value]` whose key overlaps this rectangle, or null. With `use_values`, values are tested. */
  collidedict<K, V>(dict: ReadonlyMap<K, V>, use_values: boolean | number = false): [K, V] | null {
    return this.#entriesHit("Rect.collidedict", dict, use_values).next().value ?? null;
  }

  /** Every `[key, value]` whose key overlaps this rectangle. With `use_values`, values are tested. */
  collidedictall<K, V>(dict: ReadonlyMap<K, V>, use_values: boolean | number = false): [K, V][] {
    return [...this.#entriesHit("Rect.collidedictall", dict, use_values)];
  }

  [Symbol.iterator](): Iterator<number> {
    return this.toJSON().values();
  }

  /** `[x, y, w, h]`, which is how a Rect is saved as JSON. */
  toJSON(): [x: number, y: number, w: number, h: number] {
    return [this.#x, this.#y, this.#w, this.#h];
  }

  /** For example `<rect(1, 2, 30, 40)>`. */
  toString(): string {
    return `<rect(${this.toJSON().join(", ")})>`;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  #assign(other: Rect): void {
    this.#x = other.#x;
    this.#y = other.#y;
    this.#w = other.#w;
    this.#h = other.#h;
  }

  #move(offset: Point): this {
    this.x += offset[0];
    this.y += offset[1];
    return this;
  }

  #inflate(amount: Point): this {
    this.x -= (amount[0] / 2) | 0;
    this.y -= (amount[1] / 2) | 0;
    this.w += amount[0];
    this.h += amount[1];
    return this;
  }

  #clamp(bounds: Rect): this {
    this.x = clampSpan(this.#x, this.#w, bounds.#x, bounds.#w);
    this.y = clampSpan(this.#y, this.#h, bounds.#y, bounds.#h);
    return this;
  }

  #cover(other: Rect): this {
    const right = Math.max(this.right, other.right);
    const bottom = Math.max(this.bottom, other.bottom);
    this.#x = Math.min(this.#x, other.#x);
    this.#y = Math.min(this.#y, other.#y);
    this.w = right - this.#x;
    this.h = bottom - this.#y;
    return this;
  }

  #coverAll(call: string, rects: Iterable<RectStyle>): Rect {
    const all = this.copy();
    for (const rect of readList(call, rects)) all.#cover(readRect(call, rect));
    return all;
  }

  #holds(x: number, y: number): boolean {
    return x >= this.#x && x < this.#x + this.#w && y >= this.#y && y < this.#y + this.#h;
  }

  #overlaps(other: Rect): boolean {
    return spansOverlap(this.#x, this.#w, other.#x, other.#w) && spansOverlap(this.#y, this.#h, other.#y, other.#h);
  }

  *#entriesHit<K, V>(call: string, dict: ReadonlyMap<K, V>, byValue: boolean | number): Generator<[K, V], undefined> {
    if (!(dict instanceof Map)) throw wrongKind(call, "a Map", dict);
    for (const entry of dict) if (this.#overlaps(readRect(call, entry[byValue ? 1 : 0]))) yield entry;
  }
}

/** A span of negative length runs backwards from its start; one of no length overlaps nothing. */
function spansOverlap(a: number, aLength: number, b: number, bLength: number): boolean {
  if (aLength > 0 && bLength > 0) return a < b + bLength && b < a + aLength;
  if (aLength === 0 || bLength === 0) return false;
  return spansOverlap(a + Math.min(aLength, 0), Math.abs(aLength), b + Math.min(bLength, 0), Math.abs(bLength));
}

function clampSpan(start: number, length: number, boundsStart: number, boundsLength: number): number {
  if (length >= boundsLength) return boundsStart + Math.trunc(boundsLength / 2) - Math.trunc(length / 2);
  return Math.min(Math.max(start, boundsStart), boundsStart + boundsLength - length);
}

function readPointArguments(call: string, values: PointArguments): [number, number] {
  return readPoint(call, values.length === 1 ? values[0] : values);
}

function readList(call: string, rects: Iterable<RectStyle>): readonly RectStyle[] {
  if (Array.isArray(rects)) return rects;
  if (typeof rects !== "object" || !rects?.[Symbol.iterator]) throw wrongKind(call, "a list of rectangles", rects);
  return [...rects];
}
