import { type Point, readPair } from "./coordinates.js";

// The names of protected members are symbols, so that they cannot clash with those of a game's subclass.
export const asNumber = Symbol("asNumber");
export const asPoint = Symbol("asPoint");
export const place = Symbol("place");
export const middleOf = Symbol("middleOf");

/** The attributes of a Rect or an FRect. Either iterates and indexes as `[x, y, w, h]`. */
export abstract class RectEdges {
  #x = 0;
  #y = 0;
  #w = 0;
  #h = 0;

  /** The left edge. */
  get x(): number {
    return this.#x;
  }
  set x(value: number) {
    this.#x = this[asNumber]("Rect.x", value);
  }

  /** The top edge. */
  get y(): number {
    return this.#y;
  }
  set y(value: number) {
    this.#y = this[asNumber]("Rect.y", value);
  }

  /** The width. */
  get w(): number {
    return this.#w;
  }
  set w(value: number) {
    this.#w = this[asNumber]("Rect.w", value);
  }

  /** The height. */
  get h(): number {
    return this.#h;
  }
  set h(value: number) {
    this.#h = this[asNumber]("Rect.h", value);
  }

  /** The first column inside. Like every position, setting it moves the rectangle. */
  get left(): number {
    return this.#x;
  }
  set left(value: number) {
    this.#x = this[asNumber]("Rect.left", value);
  }

  /** The first row inside. */
  get top(): number {
    return this.#y;
  }
  set top(value: number) {
    this.#y = this[asNumber]("Rect.top", value);
  }

  /** The first column beyond the rectangle. */
  get right(): number {
    return this.#x + this.#w;
  }
  set right(value: number) {
    this.#x = this[asNumber]("Rect.right", this[asNumber]("Rect.right", value) - this.#w);
  }

  /** The first row below the rectangle. */
  get bottom(): number {
    return this.#y + this.#h;
  }
  set bottom(value: number) {
    this.#y = this[asNumber]("Rect.bottom", this[asNumber]("Rect.bottom", value) - this.#h);
  }

  /** The width. Setting it leaves the left edge in place. */
  get width(): number {
    return this.#w;
  }
  set width(value: number) {
    this.#w = this[asNumber]("Rect.width", value);
  }

  /** The height. Setting it leaves the top edge in place. */
  get height(): number {
    return this.#h;
  }
  set height(value: number) {
    this.#h = this[asNumber]("Rect.height", value);
  }

  /** The middle column. A Rect rounds it down. */
  get centerx(): number {
    return this.#x + this[middleOf](this.#w);
  }
  set centerx(value: number) {
    this.#x = this[asNumber]("Rect.centerx", this[asNumber]("Rect.centerx", value) - this[middleOf](this.#w));
  }

  /** The middle row. A Rect rounds it down. */
  get centery(): number {
    return this.#y + this[middleOf](this.#h);
  }
  set centery(value: number) {
    this.#y = this[asNumber]("Rect.centery", this[asNumber]("Rect.centery", value) - this[middleOf](this.#h));
  }

  /** `[width, height]`. */
  get size(): [number, number] {
    return [this.w, this.h];
  }
  set size(value: Point) {
    [this.w, this.h] = this[asPoint]("Rect.size", value);
  }

  /** `[centerx, centery]`. */
  get center(): [number, number] {
    return [this.centerx, this.centery];
  }
  set center(value: Point) {
    [this.centerx, this.centery] = this[asPoint]("Rect.center", value);
  }

  /** `[left, top]`. */
  get topleft(): [number, number] {
    return [this.left, this.top];
  }
  set topleft(value: Point) {
    [this.left, this.top] = this[asPoint]("Rect.topleft", value);
  }

  /** `[right, top]`. */
  get topright(): [number, number] {
    return [this.right, this.top];
  }
  set topright(value: Point) {
    [this.right, this.top] = this[asPoint]("Rect.topright", value);
  }

  /** `[left, bottom]`. */
  get bottomleft(): [number, number] {
    return [this.left, this.bottom];
  }
  set bottomleft(value: Point) {
    [this.left, this.bottom] = this[asPoint]("Rect.bottomleft", value);
  }

  /** `[right, bottom]`. */
  get bottomright(): [number, number] {
    return [this.right, this.bottom];
  }
  set bottomright(value: Point) {
    [this.right, this.bottom] = this[asPoint]("Rect.bottomright", value);
  }

  /** `[left, centery]`. */
  get midleft(): [number, number] {
    return [this.left, this.centery];
  }
  set midleft(value: Point) {
    [this.left, this.centery] = this[asPoint]("Rect.midleft", value);
  }

  /** `[right, centery]`. */
  get midright(): [number, number] {
    return [this.right, this.centery];
  }
  set midright(value: Point) {
    [this.right, this.centery] = this[asPoint]("Rect.midright", value);
  }

  /** `[centerx, top]`. */
  get midtop(): [number, number] {
    return [this.centerx, this.top];
  }
  set midtop(value: Point) {
    [this.centerx, this.top] = this[asPoint]("Rect.midtop", value);
  }

  /** `[centerx, bottom]`. */
  get midbottom(): [number, number] {
    return [this.centerx, this.bottom];
  }
  set midbottom(value: Point) {
    [this.centerx, this.bottom] = this[asPoint]("Rect.midbottom", value);
  }

  /** Always 4. */
  get length(): 4 {
    return 4;
  }

  [index: number]: number;

  static {
    for (const [index, name] of ["x", "y", "w", "h"].entries()) {
      Object.defineProperty(RectEdges.prototype, index, {
        ...Object.getOwnPropertyDescriptor(RectEdges.prototype, name),
      });
    }
  }

  [Symbol.iterator](): Iterator<number> {
    return this.toJSON().values();
  }

  /** `[x, y, w, h]`, which is how a Rect is saved as JSON. */
  toJSON(): [x: number, y: number, w: number, h: number] {
    return [this.#x, this.#y, this.#w, this.#h];
  }

  /** Checks a number, and gives it as this kind of rectangle stores it. */
  protected abstract [asNumber](call: string, value: unknown): number;

  /** How far the middle of a length is from its start. */
  protected abstract [middleOf](length: number): number;

  /** Stores numbers that have been checked. */
  protected [place](x: number, y: number, w: number, h: number): void {
    this.#x = x;
    this.#y = y;
    this.#w = w;
    this.#h = h;
  }

  protected [asPoint](call: string, value: unknown): [number, number] {
    const pair = readPair(call, value);
    return [this[asNumber](call, pair[0]), this[asNumber](call, pair[1])];
  }
}
