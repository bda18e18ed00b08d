import { type Point, readNumber, readPair } from "../rect/coordinates.js";
import { Elementwise } from "./elementwise.js";
import {
  clampFactor,
  cosineAndSine,
  DEGREES_PER_RADIAN,
  EPSILON,
  type LengthLimits,
  nonzeroLength,
  readShare,
  stepShare,
} from "./measures.js";
import { smoothstep } from "./scalars.js";

/** Nothing for the zero vector, one number for both components, two numbers, or a point. */
type Components = [] | [both: number] | [x: number, y: number] | [point: Point];

/** A two-dimensional vector, accepted wherever a point is. Methods stand in for Python's operators. */
export class Vector2 {
  /** The horizontal component. */
  x = 0;
  /** The vertical component. */
  y = 0;

  /** Components closer than this count as equal. It is a millionth until it is set. */
  declare epsilon: number;

  [index: number]: number;

  static {
    Vector2.prototype.epsilon = EPSILON;
  }

  /** A new vector from `[length, degrees]`. */
  static from_polar(polar: Point): Vector2 {
    const vector = new Vector2();
    vector.from_polar(polar);
    return vector;
  }

  /** Takes nothing, one number for both components, two numbers, or a point. */
  constructor(...components: Components) {
    this.#read("Vector2", components);
  }

  /** The same as `x`. */
  get 0(): number {
    return this.x;
  }
  set 0(value: number) {
    this.x = value;
  }

  /** The same as `y`. */
  get 1(): number {
    return this.y;
  }
  set 1(value: number) {
    this.y = value;
  }

  /** Both components as an array. */
  get xy(): [number, number] {
    return [this.x, this.y];
  }
  set xy(point: Point) {
    this.#read("Vector2.xy", [point]);
  }

  /** Both components as an array, exchanged. */
  get yx(): [number, number] {
    return [this.y, this.x];
  }
  set yx(point: Point) {
    [this.y, this.x] = readVector("Vector2.yx", point).xy;
  }

  /** Sets both components, from what the constructor takes. */
  update(...components: Components): void {
    this.#read("Vector2.update", components);
  }

  /** A new vector with the same components. */
  copy(): Vector2 {
    return new Vector2(this.x, this.y);
  }

  /** Python's `a == b`: whether the components agree to within `epsilon`. */
  equals(other: Point): boolean {
    const { x, y } = readVector("Vector2.equals", other);
    return Math.abs(this.x - x) < this.epsilon && Math.abs(this.y - y) < this.epsilon;
  }

  /** Python's `a + b`. */
  add(other: Point): Vector2 {
    const { x, y } = readVector("Vector2.add", other);
    return new Vector2(this.x + x, this.y + y);
  }

  /** Python's `a += b`. */
  add_ip(other: Point): void {
    this.update(this.add(other));
  }

  /** Python's `a - b`. */
  sub(other: Point): Vector2 {
    const { x, y } = readVector("Vector2.sub", other);
    return new Vector2(this.x - x, this.y - y);
  }

  /** Python's `a -= b`. */
  sub_ip(other: Point): void {
    this.update(this.sub(other));
  }

  /** Python's `a * factor`. For the product of two vectors, see `dot`. */
  mul(factor: number): Vector2 {
    readNumber("Vector2.mul", factor);
    return new Vector2(this.x * factor, this.y * factor);
  }

  /** Python's `a *= factor`. */
  mul_ip(factor: number): void {
    this.update(this.mul(factor));
  }

  /** Python's `a / divisor`. */
  div(divisor: number): Vector2 {
    if (readNumber("Vector2.div", divisor) === 0) throw new RangeError("Vector2.div: division by zero");
    return new Vector2(this.x / divisor, this.y / divisor);
  }

  /** Python's `a /= divisor`. */
  div_ip(divisor: number): void {
    this.update(this.div(divisor));
  }

  /** Python's `-a`. */
  neg(): Vector2 {
    return new Vector2(0 - this.x, 0 - this.y);
  }

  /** Python's `a // divisor`. */
  floordiv(divisor: number): Vector2 {
    return this.elementwise().floordiv(readNumber("Vector2.floordiv", divisor));
  }

  /** Python's `round(a, digits)`. */
  round(digits = 0): Vector2 {
    return this.elementwise().round(digits);
  }

  /** This vector as the left side of an operation on each component: `a.elementwise().mul(b)`. */
  elementwise(): Elementwise<Vector2, Point> {
    return new Elementwise(this.xy, (parts) => new Vector2(parts), readVector);
  }

  /** The dot product. */
  dot(other: Point): number {
    const { x, y } = readVector("Vector2.dot", other);
    return this.x * x + this.y * y;
  }

  /** The z component of the cross product. */
  cross(other: Point): number {
    const { x, y } = readVector("Vector2.cross", other);
    return this.x * y - this.y * x;
  }

  /** The Euclidean length. */
  length(): number {
    return Math.sqrt(this.length_squared());
  }

  /** The square of the length, which is cheaper to compare. */
  length_squared(): number {
    return this.x * this.x + this.y * this.y;
  }

  /** Another name for `length`. */
  magnitude(): number {
    return this.length();
  }

  /** Another name for `length_squared`. */
  magnitude_squared(): number {
    return this.length_squared();
  }

  /** The distance to a point. */
  distance_to(other: Point): number {
    return this.sub(readVector("Vector2.distance_to", other)).length();
  }

  /** The square of the distance to a point. */
  distance_squared_to(other: Point): number {
    return this.sub(readVector("Vector2.distance_squared_to", other)).length_squared();
  }

  /** The vector of length 1 in this direction. The zero vector throws a RangeError. */
  normalize(): Vector2 {
    return this.div(nonzeroLength("Vector2.normalize", this));
  }

  /** Gives this vector the length 1. */
  normalize_ip(): void {
    this.update(this.normalize());
  }

  /** Whether the length is 1. */
  is_normalized(): boolean {
    return Math.abs(this.length_squared() - 1) < this.epsilon;
  }

  /** Gives this vector another length, keeping its direction. The zero vector throws a RangeError. */
  scale_to_length(length: number): void {
    this.mul_ip(readNumber("Vector2.scale_to_length", length) / nonzeroLength("Vector2.scale_to_length", this));
  }

  /** A copy whose length is kept to `(longest)` or `(shortest, longest)`. */
  clamp_magnitude(...limits: LengthLimits): Vector2 {
    return this.mul(clampFactor("Vector2.clamp_magnitude", this, limits));
  }

  /** Keeps this vector's length to `(longest)` or `(shortest, longest)`. */
  clamp_magnitude_ip(...limits: LengthLimits): void {
    this.update(this.clamp_magnitude(...limits));
  }

  /** The point at most `distance` nearer to a target. A negative distance leads away. */
  move_towards(target: Point, distance: number): Vector2 {
    const goal = readVector("Vector2.move_towards", target);
    const gap = goal.sub(this);
    const share = stepShare("Vector2.move_towards", gap, distance);
    return share === 1 ? goal.copy() : this.add(gap.mul(share));
  }

  /** Moves this vector at most `distance` towards a target, without passing it. */
  move_towards_ip(target: Point, distance: number): void {
    this.update(this.move_towards(target, distance));
  }

  /** This vector as it bounces off a surface with the given normal. */
  reflect(normal: Point): Vector2 {
    const direction = readVector("Vector2.reflect", normal);
    const unit = direction.div(nonzeroLength("Vector2.reflect", direction));
    return this.sub(unit.mul(2 * this.dot(unit)));
  }

  /** Bounces this vector off a surface with the given normal. */
  reflect_ip(normal: Point): void {
    this.update(this.reflect(normal));
  }

  /** The part of this vector that runs along another. */
  project(onto: Point): Vector2 {
    const direction = readVector("Vector2.project", onto);
    nonzeroLength("Vector2.project", direction);
    return direction.mul(this.dot(direction) / direction.length_squared());
  }

  /** The point a share `t`, from 0 to 1, of the straight way to another. */
  lerp(other: Point, t: number): Vector2 {
    readShare("Vector2.lerp", t, 0);
    return this.mul(1 - t).add(readVector("Vector2.lerp", other).mul(t));
  }

  /** Like `lerp`, but it starts and arrives gently, and `t` is clamped. */
  smoothstep(other: Point, t: number): Vector2 {
    return this.lerp(other, smoothstep(0, 1, t));
  }

  /** Like `lerp`, but turning the short way round while the length changes; the long way if `t` is negative. */
  slerp(other: Point, t: number): Vector2 {
    readShare("Vector2.slerp", t, -1);
    const goal = readVector("Vector2.slerp", other);
    const growth = nonzeroLength("Vector2.slerp", goal) / nonzeroLength("Vector2.slerp", this) - 1;
    const short = Math.atan2(this.cross(goal), this.dot(goal));
    if (Math.PI - Math.abs(short) < EPSILON) throw new RangeError("Vector2.slerp: the vectors are opposite");
    const turn = t < 0 ? short - 2 * Math.PI * Math.sign(short) : short;
    return this.rotate_rad(turn * Math.abs(t)).mul(1 + growth * Math.abs(t));
  }

  /** A copy, turned by degrees from the x axis towards the y axis: clockwise on screen. Quarter turns are exact. */
  rotate(degrees: number): Vector2 {
    return this.#turned(...cosineAndSine("Vector2.rotate", degrees));
  }

  /** Turns this vector by degrees. */
  rotate_ip(degrees: number): void {
    this.update(this.rotate(degrees));
  }

  /** A copy, turned by radians. */
  rotate_rad(radians: number): Vector2 {
    return this.#turned(Math.cos(readNumber("Vector2.rotate_rad", radians)), Math.sin(radians));
  }

  /** Turns this vector by radians. */
  rotate_rad_ip(radians: number): void {
    this.update(this.rotate_rad(radians));
  }

  /** The degrees, from -360 to 360, by which `rotate` would turn this vector to the direction of another. */
  angle_to(other: Point): number {
    const { x, y } = readVector("Vector2.angle_to", other);
    return (Math.atan2(y, x) - Math.atan2(this.y, this.x)) * DEGREES_PER_RADIAN;
  }

  /** The length, and the angle from the x axis in degrees. */
  as_polar(): [length: number, degrees: number] {
    return [this.length(), Math.atan2(this.y, this.x) * DEGREES_PER_RADIAN];
  }

  /** Sets this vector from `[length, degrees]`. */
  from_polar(polar: Point): void {
    const { x: length, y: degrees } = readVector("Vector2.from_polar", polar);
    this.update(new Vector2(length, 0).rotate(degrees));
  }

  [Symbol.iterator](): Iterator<number> {
    return this.xy.values();
  }

  /** For example `[1.5, 2]`. */
  toString(): string {
    return `[${this.x}, ${this.y}]`;
  }

  #turned(cos: number, sin: number): Vector2 {
    // Adding zero turns -0 into 0.
    return new Vector2(this.x * cos - this.y * sin + 0, this.x * sin + this.y * cos + 0);
  }

  #read(call: string, components: Components): void {
    if (components.length === 2) {
      this.x = readNumber(call, components[0]);
      this.y = readNumber(call, components[1]);
    } else if (components.length === 0 || (components.length === 1 && typeof components[0] === "number")) {
      this.x = this.y = readNumber(call, components[0] ?? 0);
    } else {
      const { x, y } = readVector(call, components.length === 1 ? components[0] : components);
      this.x = x;
      this.y = y;
    }
  }
}

function readVector(call: string, value: unknown): Vector2 {
  if (value instanceof Vector2) return value;
  const pair = readPair(call, value);
  return new Vector2(readNumber(call, pair[0]), readNumber(call, pair[1]));
}
