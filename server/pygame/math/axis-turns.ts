import type { Point3, Vector3 } from "./vector3.js";

const AXES = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };

/** The rotations of a Vector3 that follow from `rotate` and `rotate_rad`. */
export abstract class AxisTurns {
  protected abstract update(point: Point3): void;
  protected abstract rotate(degrees: number, axis: Point3): Vector3;
  protected abstract rotate_rad(radians: number, axis: Point3): Vector3;

  /** Turns this vector by degrees about an axis. */
  rotate_ip(degrees: number, axis: Point3): void {
    this.update(this.rotate(degrees, axis));
  }

  /** Turns this vector by radians about an axis. */
  rotate_rad_ip(radians: number, axis: Point3): void {
    this.update(this.rotate_rad(radians, axis));
  }

  /** A copy, turned by degrees about the x axis. */
  rotate_x(degrees: number): Vector3 {
    return this.rotate(degrees, AXES.x);
  }

  /** Turns this vector by degrees about the x axis. */
  rotate_x_ip(degrees: number): void {
    this.rotate_ip(degrees, AXES.x);
  }

  /** A copy, turned by radians about the x axis. */
  rotate_x_rad(radians: number): Vector3 {
    return this.rotate_rad(radians, AXES.x);
  }

  /** Turns this vector by radians about the x axis. */
  rotate_x_rad_ip(radians: number): void {
    this.rotate_rad_ip(radians, AXES.x);
  }

  /** A copy, turned by degrees about the y axis. */
  rotate_y(degrees: number): Vector3 {
    return this.rotate(degrees, AXES.y);
  }

  /** Turns this vector by degrees about the y axis. */
  rotate_y_ip(degrees: number): void {
    this.rotate_ip(degrees, AXES.y);
  }

  /** A copy, turned by radians about the y axis. */
  rotate_y_rad(radians: number): Vector3 {
    return this.rotate_rad(radians, AXES.y);
  }

  /** Turns this vector by radians about the y axis. */
  rotate_y_rad_ip(radians: number): void {
    this.rotate_rad_ip(radians, AXES.y);
  }

  /** A copy, turned by degrees about the z axis. */
  rotate_z(degrees: number): Vector3 {
    return this.rotate(degrees, AXES.z);
  }

  /** Turns this vector by degrees about the z axis. */
  rotate_z_ip(degrees: number): void {
    this.rotate_ip(degrees, AXES.z);
  }

  /** A copy, turned by radians about the z axis. */
  rotate_z_rad(radians: number): Vector3 {
    return this.rotate_rad(radians, AXES.z);
  }

  /** Turns this vector by radians about the z axis. */
  rotate_z_rad_ip(radians: number): void {
    this.rotate_rad_ip(radians, AXES.z);
  }
}
