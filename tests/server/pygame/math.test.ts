import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { math, Vector2, Vector3 } from "../../../server/index.js";

const expectNear = (vector, parts) => expect([...vector]).toEqual(parts.map((part) => expect.closeTo(part, 6)));

describe("plain numbers", () => {
  test("are clamped and interpolated", () => {
    expect([math.clamp(5, 0, 3), math.clamp(-1, 0, Infinity), math.clamp(2, 0, 3)]).toEqual([3, 0, 2]);
    expect([math.lerp(10, 20, 0.25), math.lerp(10, 20, 2), math.lerp(10, 20, 2, false)]).toEqual([12.5, 20, 30]);
    expect([math.smoothstep(0, 32, 0.25), math.invlerp(10, 20, 25), math.remap(0, 4, 10, 2, 5)]).toEqual([5, 1.5, 0]);
  });

  test("are refused with the name of the call", () => {
    expect(() => math.clamp("1", 0, 2)).toThrow(/^math.clamp: expected a number/);
    expect(() => math.remap(1, 1, 0, 2, 1)).toThrow(/^math.remap: the two ends/);
  });
});

describe.each([
  [Vector2, [3, 4]],
  [Vector3, [0, 3, 4]],
])("%o", (Vector, five) => {
  const times = (factor) => five.map((part) => part * factor);

  test("moves towards a target without passing it", () => {
    const vector = new Vector();
    expectNear(vector.move_towards(five, -5), times(-1));
    vector.move_towards_ip(five, 2.5);
    expectNear(vector, times(0.5));
    expect([...vector.move_towards(five, 100)]).toEqual(five);
    expect([...new Vector(five).move_towards(five, -1)]).toEqual(five);
  });

  test("clamps its length", () => {
    const vector = new Vector(five);
    expectNear(vector.clamp_magnitude(1), times(0.2));
    expectNear(vector.clamp_magnitude(10, 20), times(2));
    expectNear(new Vector().clamp_magnitude(3), times(0));
    expect(() => vector.clamp_magnitude_ip(2, 1)).toThrow(RangeError);
    expect(() => new Vector().clamp_magnitude(1, 2)).toThrow(/length zero/);
  });

  test("works on each component, as Python does", () => {
    const vector = new Vector(five);
    expect([...vector.elementwise().mul(five)]).toEqual(five.map((part) => part * part));
    expect(
      vector
        .neg()
        .elementwise()
        .mod(5)
        .equals(five.map((part) => (5 - part) % 5)),
    ).toBe(true);
    expect([...vector.floordiv(2)].slice(-2)).toEqual([1, 2]);
    expect([...vector.sub(new Vector(0.5)).round()].slice(-2)).toEqual([2, 4]);
    expect([vector.elementwise().lt(5), vector.elementwise().lt(4)]).toEqual([true, false]);
    expect(() => vector.elementwise().div(0)).toThrow(RangeError);
  });

  test("has an epsilon of its own", () => {
    const vector = Object.assign(new Vector(five), { epsilon: 0.5 });
    expect([vector.equals(times(1.1)), new Vector(five).equals(times(1.1))]).toEqual([true, false]);
  });
});

describe("a Vector3", () => {
  const part = fc.integer({ min: -20, max: 20 });
  const vector = fc
    .tuple(part, part, part)
    .filter((parts) => parts.some(Boolean))
    .map((parts) => new Vector3(parts));

  test("does arithmetic on three components", () => {
    const a = new Vector3(1, 2, 3);
    expect([...a.add([1, 1, 2]).mul(2).sub(a).div(2).neg()]).toEqual([-1.5, -2, -3.5]);
    expect([a.dot([4, 5, 6]), ...a.cross([4, 5, 6])]).toEqual([32, -3, 6, -3]);
    expect([a.distance_to([3, 5, 9]), `${a.reflect([0, 0, 2])}`]).toEqual([7, "[1, 2, -3]"]);
    expect(() => a.add([1, 2])).toThrow(/^Vector3.add: expected three numbers/);
  });

  test("turns exactly by quarters, anticlockwise", () => {
    const a = new Vector3(1, 2, 3);
    expect([a.rotate_x(90), a.rotate_y(90), a.rotate_z(90)].join()).toBe("[1, -3, 2],[3, 2, -1],[-2, 1, 3]");
    expectNear(a.rotate(120, [1, 1, 1]), [3, 1, 2]);
  });

  test("reaches another direction by angle_to, slerp and spherical coordinates", () => {
    fc.assert(
      fc.property(vector, vector, (a, b) => {
        expectNear(Vector3.from_spherical(a.as_spherical()), a.xyz);
        fc.pre(a.cross(b).length() > 0);
        expectNear(a.rotate(a.angle_to(b), a.cross(b)).normalize(), b.normalize().xyz);
        expectNear(a.slerp(b, -1), b.xyz);
        expect(a.angle_to(a.slerp(b, 0.25))).toBeCloseTo(a.angle_to(b) / 4);
      }),
      { seed: 1 },
    );
  });
});
