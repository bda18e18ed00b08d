import { type Point, readNumber, readPair } from "../rect/coordinates.js";

/** Nothing for the zero vector, one number for both components, two numbers, or a point. */
type Components = [] | [both: number] | [x: number, y: number] | [point: Point];

/** Components closer than this count as equal. */
const EPSILON = 1e-6;
const DEGREES_PER_RADIAN = 180 / Math.PI;

/** A two-dimensional vector, accepted wherever a point is. Methods stand in for Python's operators. */
export class Vector2 {
  /** The horizontal component. */
  x = 0;
  /** The vertical component. */
  y = 0;

  [index: number]: number;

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

  /** Sets both components, from what the constructor takes. */
  update(...components: Components): void {
    this.#read("Vector2.update", components);
  }

  /** A new vector with the same components. */
  copy(): Vector2 {
    return new Vector2(this.x, this.y);
  }

  /** Python's `a == b`: whether the components agree to within a millionth. */
  equals(other: Point): boolean {
    const { x, y } = readVector("Vector2.equals", other);
    return Math.abs(this.x - x) < EPSILON && Math.abs(this.y - y) < EPSILON;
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
    return Math.abs(this.length_squared() - 1) < EPSILON;
  }

  /** Gives this vector another length, keeping its direction. The zero vector throws a RangeError. */
  scale_to_length(length: number): void {
    this.mul_ip(readNumber("Vector2.scale_to_length", length) / nonzeroLength("Vector2.scale_to_length", this));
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
    if (!(t >= 0 && t <= 1)) throw new RangeError(`Vector2.lerp: t must be from 0 to 1, got ${t}`);
    return this.mul(1 - t).add(readVector("Vector2.lerp", other).mul(t));
  }

  /** Like `lerp`, but turning the short way round while the length changes; the long way if `t` is negative. */
  slerp(other: Point, t: number): Vector2 {
    if (!(Math.abs(t) <= 1)) throw new RangeError(`Vector2.slerp: t must be from -1 to 1, got ${t}`);
    const goal = readVector("Vector2.slerp", other);
    const growth = nonzeroLength("Vector2.slerp", goal) / nonzeroLength("Vector2.slerp", this) - 1;
    const short = Math.atan2(this.cross(goal), this.dot(goal));
    if (Math.PI - Math.abs(short) < EPSILON) throw new RangeError("Vector2.slerp: the vectors are opposite");
    const turn = t < 0 ? short - 2 * Math.PI * Math.sign(short) : short;
    return this.rotate_rad(turn * Math.abs(t)).mul(1 + growth * Math.abs(t));
  }

  /** A copy, turned by degrees from the x axis towards the y axis: clockwise on screen. Quarter turns are exact. */
  rotate(degrees: number): Vector2 {
    const radians = (readNumber("Vector2.rotate", degrees) % 360) / DEGREES_PER_RADIAN;
    if (degrees % 90 !== 0) return this.rotate_rad(radians);
    return this.#turned(Math.round(Math.cos(radians)), Math.round(Math.sin(radians)));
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

function nonzeroLength(call: string, vector: Vector2): number {
  const length = vector.length();
  if (length === 0) throw new RangeError(`${call}: a vector of length zero has no direction`);
  return length;
}
