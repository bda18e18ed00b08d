import { placeRect, type RectAttributes } from "./attributes.js";
import { clipLine } from "./clip-line.js";
import { type Point, readNumber, readPair, wrongKind } from "./coordinates.js";
import { asNumber, asPoint, place, RectEdges } from "./edges.js";
import type { RectArguments, RectStyle } from "./rect-style.js";

/** Two numbers, given apart or as a pair. */
type PointArguments = [x: number, y: number] | [point: Point];
type RectKey<T> = (object: T) => RectStyle;
/** One factor for both sides, or one for each. */
type Factors = [both: number] | PointArguments;

export const make = Symbol("make");
export const fitted = Symbol("fitted");
export const asOwnKind = Symbol("asOwnKind");

/** The methods of a Rect or an FRect. Results are of the same kind, which `Self` stands for. */
export abstract class RectShape<Self extends RectShape<Self>> extends RectEdges {
  /** A new rectangle with the same position and size. */
  copy(): Self {
    return this[make](this.x, this.y, this.w, this.h);
  }

  /** Sets position and size at once. */
  update(...rect: RectArguments): void {
    this.#assign(this.#read("Rect.update", rect));
  }

  /** Whether position and size are the same. It stands in for Python's `==`. */
  equals(...rect: RectArguments): boolean {
    const other = this.#read("Rect.equals", rect);
    return this.x === other.x && this.y === other.y && this.w === other.w && this.h === other.h;
  }

  /** A copy, moved by an offset. */
  move(...offset: PointArguments): Self {
    return this.copy().#move(this.#readPoint("Rect.move", offset));
  }

  /** Moves this rectangle by an offset. */
  move_ip(...offset: PointArguments): void {
    this.#move(this.#readPoint("Rect.move_ip", offset));
  }

  /** A copy with the given attributes assigned: `rect.move_to({ center: [80, 60] })`. */
  move_to(attributes: RectAttributes): Self {
    return placeRect("Rect.move_to", this.copy(), attributes);
  }

  /** A copy, grown about its centre by the given width and height. Negative amounts shrink it. */
  inflate(...amount: PointArguments): Self {
    return this.copy().#inflate(this.#readPoint("Rect.inflate", amount));
  }

  /** Grows or shrinks this rectangle about its centre. */
  inflate_ip(...amount: PointArguments): void {
    this.#inflate(this.#readPoint("Rect.inflate_ip", amount));
  }

  /** A copy whose size is multiplied by one factor or two, about its centre. */
  scale_by(...factors: Factors): Self {
    return this.#scaled("Rect.scale_by", factors);
  }

  /** Multiplies this rectangle's size by one factor or two, about its centre. */
  scale_by_ip(...factors: Factors): void {
    this.#assign(this.#scaled("Rect.scale_by_ip", factors));
  }

  /** A copy, moved to lie inside `bounds`; centred along an axis where it is too large. */
  clamp(...bounds: RectArguments): Self {
    return this.copy().#clamp(this.#read("Rect.clamp", bounds));
  }

  /** Moves this rectangle inside `bounds`, as `clamp` does. */
  clamp_ip(...bounds: RectArguments): void {
    this.#clamp(this.#read("Rect.clamp_ip", bounds));
  }

  /** The area that both rectangles cover. If there is none, the result has this position and no size. */
  clip(...rect: RectArguments): Self {
    const other = this.#read("Rect.clip", rect);
    const x = Math.max(this.x, other.x);
    const y = Math.max(this.y, other.y);
    const w = Math.min(this.right, other.right) - x;
    const h = Math.min(this.bottom, other.bottom) - y;
    return w > 0 && h > 0 ? this[make](x, y, w, h) : this[make](this.x, this.y, 0, 0);
  }

  /** The ends of the part of a line that lies inside, or `[]`. Takes two points or four numbers, loose or in an array. */
  clipline(...line: RectArguments): [[number, number], [number, number]] | [] {
    const [x1, y1, x2, y2] = this.#read("Rect.clipline", line);
    const box = this.copy();
    box.normalize();
    return clipLine(box, [x1, y1], [x2, y2], (slide) => this[asNumber]("Rect.clipline", slide));
  }

  /** The smallest rectangle that covers both. */
  union(...rect: RectArguments): Self {
    return this.copy().#cover(this.#read("Rect.union", rect));
  }

  /** Grows this rectangle to cover another. */
  union_ip(...rect: RectArguments): void {
    this.#cover(this.#read("Rect.union_ip", rect));
  }

  /** The smallest rectangle that covers this one and all the others. */
  unionall(rects: Iterable<RectStyle>): Self {
    return this.#coverAll("Rect.unionall", rects);
  }

  /** Grows this rectangle to cover all the others. */
  unionall_ip(rects: Iterable<RectStyle>): void {
    this.#assign(this.#coverAll("Rect.unionall_ip", rects));
  }

  /** The largest rectangle of this one's proportions that fits in `bounds`, centred there. */
  fit(...bounds: RectArguments): Self {
    const other = this.#read("Rect.fit", bounds);
    const [w, h] = this[fitted](other);
    return this[make](other.x + this.#half(other.w - w), other.y + this.#half(other.h - h), w, h);
  }

  /** Makes a negative width or height positive, keeping the area covered. */
  normalize(): void {
    this.x += Math.min(this.w, 0);
    this.y += Math.min(this.h, 0);
    this.w = Math.abs(this.w);
    this.h = Math.abs(this.h);
  }

  /** Whether the other rectangle lies wholly inside this one. */
  contains(...rect: RectArguments): boolean {
    const other = this.#read("Rect.contains", rect);
    return this.#holds(other.x, other.y) && other.right <= this.right && other.bottom <= this.bottom;
  }

  /** Whether a point is inside. Points at `right` or `bottom` are not. */
  collidepoint(...point: PointArguments): boolean {
    const pixel = this.#readPoint("Rect.collidepoint", point);
    return this.#holds(pixel[0], pixel[1]);
  }

  /** Whether the rectangles share any area. Touching edges do not count. */
  colliderect(...rect: RectArguments): boolean {
    return this.#overlaps(this.#read("Rect.colliderect", rect));
  }

  /** The index of the first rectangle that overlaps this one, or -1. */
  collidelist(rects: Iterable<RectStyle>): number {
    const list = readList("Rect.collidelist", rects);
    for (let index = 0; index < list.length; index++) {
      if (this.#overlaps(this[asOwnKind]("Rect.collidelist", list[index]))) return index;
    }
    return -1;
  }

  /** The indexes of all rectangles that overlap this one. */
  collidelistall(rects: Iterable<RectStyle>): number[] {
    const list = readList("Rect.collidelistall", rects);
    const hits = [];
    for (let index = 0; index < list.length; index++) {
      if (this.#overlaps(this[asOwnKind]("Rect.collidelistall", list[index]))) hits.push(index);
    }
    return hits;
  }

  /** The first object that overlaps this rectangle, or null. `key` gives an object's rectangle. */
  collideobjects<T>(objects: Iterable<T>, key?: RectKey<T> | { key?: RectKey<T> }): T | null {
    return readList("Rect.collideobjects", objects).find(this.#hitTest("Rect.collideobjects", key)) ?? null;
  }

  /** All the objects that overlap this rectangle. `key` gives an object's rectangle. */
  collideobjectsall<T>(objects: Iterable<T>, key?: RectKey<T> | { key?: RectKey<T> }): T[] {
    return readList("Rect.collideobjectsall", objects).filter(this.#hitTest("Rect.collideobjectsall", key));
  }

  /** The first `[key, value]` whose key overlaps this rectangle, or null. With `use_values`, values are tested. */
  collidedict<K, V>(dict: ReadonlyMap<K, V>, use_values: boolean | number = false): [K, V] | null {
    return this.#entriesHit("Rect.collidedict", dict, use_values).next().value ?? null;
  }

  /** Every `[key, value]` whose key overlaps this rectangle. With `use_values`, values are tested. */
  collidedictall<K, V>(dict: ReadonlyMap<K, V>, use_values: boolean | number = false): [K, V][] {
    return [...this.#entriesHit("Rect.collidedictall", dict, use_values)];
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  protected abstract [make](x: number, y: number, w: number, h: number): Self;

  /** Reads a rect-style argument. The result may be the argument itself, so it must not be changed or kept. */
  protected abstract [asOwnKind](call: string, value: unknown): Self;

  /** The largest size of these proportions within the other's. */
  protected abstract [fitted](bounds: RectEdges): [w: number, h: number];

  #read(call: string, values: readonly unknown[]): Self {
    return this[asOwnKind](call, values.length === 1 ? values[0] : values);
  }

  #readPoint(call: string, values: PointArguments): [number, number] {
    return this[asPoint](call, values.length === 1 ? values[0] : values);
  }

  #half(length: number): number {
    return this[asNumber]("Rect", length / 2);
  }

  #assign(other: RectEdges): void {
    this[place](other.x, other.y, other.w, other.h);
  }

  #move(offset: Point): this {
    this.x += offset[0];
    this.y += offset[1];
    return this;
  }

  #inflate(amount: Point): this {
    this.x -= this.#half(amount[0]);
    this.y -= this.#half(amount[1]);
    this.w += amount[0];
    this.h += amount[1];
    return this;
  }

  #clamp(bounds: RectEdges): this {
    this.x = this.#clampSpan(this.x, this.w, bounds.x, bounds.w);
    this.y = this.#clampSpan(this.y, this.h, bounds.y, bounds.h);
    return this;
  }

  #clampSpan(start: number, length: number, boundsStart: number, boundsLength: number): number {
    if (length >= boundsLength) return boundsStart + this.#half(boundsLength) - this.#half(length);
    return Math.min(Math.max(start, boundsStart), boundsStart + boundsLength - length);
  }

  #scaled(call: string, factors: Factors): Self {
    const [first] = factors;
    const pair = readPair(call, factors.length > 1 ? factors : typeof first === "number" ? [first, first] : first);
    const w = this.w * Math.abs(readNumber(call, pair[0]));
    const h = this.h * Math.abs(readNumber(call, pair[1]));
    return this[make](this.centerx - w / 2, this.centery - h / 2, w, h);
  }

  #cover(other: RectEdges): this {
    const right = Math.max(this.right, other.right);
    const bottom = Math.max(this.bottom, other.bottom);
    this.x = Math.min(this.x, other.x);
    this.y = Math.min(this.y, other.y);
    this.w = right - this.x;
    this.h = bottom - this.y;
    return this;
  }

  #coverAll(call: string, rects: Iterable<RectStyle>): Self {
    const all = this.copy();
    for (const rect of readList(call, rects)) all.#cover(this[asOwnKind](call, rect));
    return all;
  }

  #holds(x: number, y: number): boolean {
    return x >= this.x && x < this.x + this.w && y >= this.y && y < this.y + this.h;
  }

  #overlaps(other: RectEdges): boolean {
    return spansOverlap(this.x, this.w, other.x, other.w) && spansOverlap(this.y, this.h, other.y, other.h);
  }

  #hitTest<T>(call: string, given: RectKey<T> | { key?: RectKey<T> } | undefined): (object: T) => boolean {
    const key = (typeof given === "object" ? given?.key : given) ?? ((object: T) => object);
    if (typeof key !== "function") throw wrongKind(call, "a function for key", key);
    return (object) => this.#overlaps(this[asOwnKind](call, key(object)));
  }

  *#entriesHit<K, V>(call: string, dict: ReadonlyMap<K, V>, byValue: boolean | number): Generator<[K, V], undefined> {
    if (!(dict instanceof Map)) throw wrongKind(call, "a Map", dict);
    for (const entry of dict) if (this.#overlaps(this[asOwnKind](call, entry[byValue ? 1 : 0]))) yield entry;
  }
}

/** A span of negative length runs backwards from its start; one of no length overlaps nothing. */
function spansOverlap(a: number, aLength: number, b: number, bLength: number): boolean {
  if (aLength > 0 && bLength > 0) return a < b + bLength && b < a + aLength;
  if (aLength === 0 || bLength === 0) return false;
  return spansOverlap(a + Math.min(aLength, 0), Math.abs(aLength), b + Math.min(bLength, 0), Math.abs(bLength));
}

function readList<T>(call: string, rects: Iterable<T>): readonly T[] {
  if (Array.isArray(rects)) return rects;
  if (typeof rects !== "object" || !rects?.[Symbol.iterator]) throw wrongKind(call, "a list of rectangles", rects);
  return [...rects];
}
