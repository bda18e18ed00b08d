import { type Point, readNumber, readPair, wrongKind } from "../rect/coordinates.js";
import { AxisTurns } from "./axis-turns.js";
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

/** Three numbers: an array, a typed array or a Vector3. */
export type Point3 = ArrayLike<number> | Vector3;

/** Nothing for the zero vector, one number for all components, three numbers, or a point. */
type Components = [] | [all: number] | [x: number, y: number, z: number] | [point: Point3];

/** A three-dimensional vector. Methods stand in for Python's operators. */
export class Vector3 extends AxisTurns {
  /** The first component. */
  x = 0;
  /** The second component. */
  y = 0;
  /** The third component. */
  z = 0;
  /** Components closer than this count as equal. It is a millionth until it is set. */
  declare epsilon: number;

  [index: number]: number;

  static {
    Vector3.prototype.epsilon = EPSILON;
  }

  /** A new vector from what `as_spherical` gives. */
  static from_spherical(spherical: Point3): Vector3 {
    const { x: length, y: inclination, z: azimuth } = readVector("Vector3.from_spherical", spherical);
    return new Vector3(0, 0, length).rotate_y(inclination).rotate_z(azimuth);
  }

  /** Takes nothing, one number for all components, three numbers, or a point. */
  constructor(...components: Components) {
    super();
    this.#read("Vector3", components);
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

  /** The same as `z`. */
  get 2(): number {
    return this.z;
  }
  set 2(value: number) {
    this.z = value;
  }

  /** The first two components as an array. */
  get xy(): [number, number] {
    return [this.x, this.y];
  }
  set xy(point: Point) {
    const pair = readPair("Vector3.xy", point);
    this.#read("Vector3.xy", [pair[0], pair[1], this.z]);
  }

  /** All components as an array. */
  get xyz(): [number, number, number] {
    return [this.x, this.y, this.z];
  }
  set xyz(point: Point3) {
    this.#read("Vector3.xyz", [point]);
  }

  /** Sets all components, from what the constructor takes. */
  update(...components: Components): void {
    this.#read("Vector3.update", components);
  }

  /** A new vector with the same components. */
  copy(): Vector3 {
    return new Vector3(this.x, this.y, this.z);
  }

  /** Python's `a == b`: whether the components agree to within `epsilon`. */
  equals(other: Point3): boolean {
    const { x, y, z } = readVector("Vector3.equals", other);
    return (
      Math.abs(this.x - x) < this.epsilon && Math.abs(this.y - y) < this.epsilon && Math.abs(this.z - z) < this.epsilon
    );
  }

  /** Python's `a + b`. */
  add(other: Point3): Vector3 {
    const { x, y, z } = readVector("Vector3.add", other);
    return new Vector3(this.x + x, this.y + y, this.z + z);
  }

  /** Python's `a += b`. */
  add_ip(other: Point3): void {
    this.update(this.add(other));
  }

  /** Python's `a - b`. */
  sub(other: Point3): Vector3 {
    const { x, y, z } = readVector("Vector3.sub", other);
    return new Vector3(this.x - x, this.y - y, this.z - z);
  }

  /** Python's `a -= b`. */
  sub_ip(other: Point3): void {
    this.update(this.sub(other));
  }

  /** Python's `a * factor`. For the product of two vectors, see `dot`. */
  mul(factor: number): Vector3 {
    readNumber("Vector3.mul", factor);
    return new Vector3(this.x * factor, this.y * factor, this.z * factor);
  }

  /** Python's `a *= factor`. */
  mul_ip(factor: number): void {
    this.update(this.mul(factor));
  }

  /** Python's `a / divisor`. */
  div(divisor: number): Vector3 {
    if (readNumber("Vector3.div", divisor) === 0) throw new RangeError("Vector3.div: division by zero");
    return new Vector3(this.x / divisor, this.y / divisor, this.z / divisor);
  }

  /** Python's `a /= divisor`. */
  div_ip(divisor: number): void {
    this.update(this.div(divisor));
  }

  /** Python's `-a`. */
  neg(): Vector3 {
    return new Vector3(0 - this.x, 0 - this.y, 0 - this.z);
  }

  /** Python's `a // divisor`. */
  floordiv(divisor: number): Vector3 {
    return this.elementwise().floordiv(readNumber("Vector3.floordiv", divisor));
  }

  /** Python's `round(a, digits)`. */
  round(digits = 0): Vector3 {
    return this.elementwise().round(digits);
  }

  /** This vector as the left side of an operation on each component: `a.elementwise().mul(b)`. */
  elementwise(): Elementwise<Vector3, Point3> {
    return new Elementwise(this.xyz, (parts) => new Vector3(parts), readVector);
  }

  /** The dot product. */
  dot(other: Point3): number {
    const { x, y, z } = readVector("Vector3.dot", other);
    return this.x * x + this.y * y + this.z * z;
  }

  /** The cross product. */
  cross(other: Point3): Vector3 {
    const { x, y, z } = readVector("Vector3.cross", other);
    return new Vector3(this.y * z - this.z * y, this.z * x - this.x * z, this.x * y - this.y * x);
  }

  /** The Euclidean length. */
  length(): number {
    return Math.sqrt(this.length_squared());
  }

  /** The square of the length, which is cheaper to compare. */
  length_squared(): number {
    return this.x * this.x + this.y * this.y + this.z * this.z;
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
  distance_to(other: Point3): number {
    return this.sub(readVector("Vector3.distance_to", other)).length();
  }

  /** The square of the distance to a point. */
  distance_squared_to(other: Point3): number {
    return this.sub(readVector("Vector3.distance_squared_to", other)).length_squared();
  }

  /** The vector of length 1 in this direction. The zero vector throws a RangeError. */
  normalize(): Vector3 {
    return this.div(nonzeroLength("Vector3.normalize", this));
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
    this.mul_ip(readNumber("Vector3.scale_to_length", length) / nonzeroLength("Vector3.scale_to_length", this));
  }

  /** A copy whose length is kept to `(longest)` or `(shortest, longest)`. */
  clamp_magnitude(...limits: LengthLimits): Vector3 {
    return this.mul(clampFactor("Vector3.clamp_magnitude", this, limits));
  }

  /** Keeps this vector's length to `(longest)` or `(shortest, longest)`. */
  clamp_magnitude_ip(...limits: LengthLimits): void {
    this.update(this.clamp_magnitude(...limits));
  }

  /** The point at most `distance` nearer to a target. A negative distance leads away. */
  move_towards(target: Point3, distance: number): Vector3 {
    const goal = readVector("Vector3.move_towards", target);
    const gap = goal.sub(this);
    const share = stepShare("Vector3.move_towards", gap, distance);
    return share === 1 ? goal.copy() : this.add(gap.mul(share));
  }

  /** Moves this vector at most `distance` towards a target, without passing it. */
  move_towards_ip(target: Point3, distance: number): void {
    this.update(this.move_towards(target, distance));
  }

  /** This vector as it bounces off a surface with the given normal. */
  reflect(normal: Point3): Vector3 {
    const direction = readVector("Vector3.reflect", normal);
    const unit = direction.div(nonzeroLength("Vector3.reflect", direction));
    return this.sub(unit.mul(2 * this.dot(unit)));
  }

  /** Bounces this vector off a surface with the given normal. */
  reflect_ip(normal: Point3): void {
    this.update(this.reflect(normal));
  }

  /** The part of this vector that runs along another. */
  project(onto: Point3): Vector3 {
    const direction = readVector("Vector3.project", onto);
    nonzeroLength("Vector3.project", direction);
    return direction.mul(this.dot(direction) / direction.length_squared());
  }

  /** The point a share `t`, from 0 to 1, of the straight way to another. */
  lerp(other: Point3, t: number): Vector3 {
    readShare("Vector3.lerp", t, 0);
    return this.mul(1 - t).add(readVector("Vector3.lerp", other).mul(t));
  }

  /** Like `lerp`, but it starts and arrives gently, and `t` is clamped. */
  smoothstep(other: Point3, t: number): Vector3 {
    return this.lerp(other, smoothstep(0, 1, t));
  }

  /** Like `lerp`, but turning the short way round while the length changes; the long way if `t` is negative. */
  slerp(other: Point3, t: number): Vector3 {
    readShare("Vector3.slerp", t, -1);
    const goal = readVector("Vector3.slerp", other);
    const growth = nonzeroLength("Vector3.slerp", goal) / nonzeroLength("Vector3.slerp", this) - 1;
    const short = this.angle_to(goal) / DEGREES_PER_RADIAN;
    if (Math.PI - short < EPSILON) throw new RangeError("Vector3.slerp: the vectors are opposite");
    if (short < EPSILON) return this.lerp(goal, Math.abs(t));
    const turn = t < 0 ? short - 2 * Math.PI : short;
    return this.rotate_rad(turn * Math.abs(t), this.cross(goal)).mul(1 + growth * Math.abs(t));
  }

  /** A copy, turned by degrees anticlockwise about an axis that points at the viewer. Quarter turns are exact. */
  rotate(degrees: number, axis: Point3): Vector3 {
    return this.#turned("Vector3.rotate", axis, ...cosineAndSine("Vector3.rotate", degrees));
  }

  /** A copy, turned by radians about an axis. */
  rotate_rad(radians: number, axis: Point3): Vector3 {
    const call = "Vector3.rotate_rad";
    return this.#turned(call, axis, Math.cos(readNumber(call, radians)), Math.sin(radians));
  }

  /** The degrees, from 0 to 180, between this direction and another. */
  angle_to(other: Point3): number {
    const goal = readVector("Vector3.angle_to", other);
    for (const vector of [this, goal]) nonzeroLength("Vector3.angle_to", vector);
    return Math.atan2(this.cross(goal).length(), this.dot(goal)) * DEGREES_PER_RADIAN;
  }

  /** The length, the degrees from the z axis, and the degrees about it. */
  as_spherical(): [length: number, inclination: number, azimuth: number] {
    const { x, y, z } = this;
    return [this.length(), Math.atan2(Math.hypot(x, y), z) * DEGREES_PER_RADIAN, Math.atan2(y, x) * DEGREES_PER_RADIAN];
  }

  /** Sets this vector from what `as_spherical` gives. */
  from_spherical(spherical: Point3): void {
    this.update(Vector3.from_spherical(spherical));
  }

  [Symbol.iterator](): Iterator<number> {
    return this.xyz.values();
  }

  /** For example `[1.5, 2, 0]`. */
  override toString(): string {
    return `[${this.xyz.join(", ")}]`;
  }

  /** Rodrigues' formula: the part along the axis stays, and the rest turns in its plane. */
  #turned(call: string, axis: Point3, cos: number, sin: number): Vector3 {
    const direction = readVector(call, axis);
    const unit = direction.div(nonzeroLength(call, direction));
    const along = unit.mul(this.dot(unit));
    // Adding zero turns -0 into 0.
    return along.add(this.sub(along).mul(cos)).add(unit.cross(this).mul(sin)).add([0, 0, 0]);
  }

  #read(call: string, components: Components): void {
    if (components.length === 3) {
      this.x = readNumber(call, components[0]);
      this.y = readNumber(call, components[1]);
      this.z = readNumber(call, components[2]);
    } else if (components.length === 0 || (components.length === 1 && typeof components[0] === "number")) {
      this.x = this.y = this.z = readNumber(call, components[0] ?? 0);
    } else {
      [this.x, this.y, this.z] = readVector(call, components.length === 1 ? components[0] : components).xyz;
    }
  }
}

function readVector(call: string, value: unknown): Vector3 {
  if (value instanceof Vector3) return value;
  const items = value as ArrayLike<unknown> | null;
  if (typeof items !== "object" || items?.length !== 3) throw wrongKind(call, "three numbers", value);
  return new Vector3(readNumber(call, items[0]), readNumber(call, items[1]), readNumber(call, items[2]));
}
