import { expect, test } from "vitest";
import pygame, { Rect, Vector2 } from "../../../server/index.js";
import { plain, replay } from "./recorded/geometry.js";

test("Vector2 computes what pygame's does", () => {
  const run = (first, b, t) => {
    const [a, scaled, polar] = [new Vector2(first), new Vector2(first), new Vector2()];
    scaled.scale_to_length(t);
    polar.from_polar(new Vector2(b).mul(30));
    // biome-ignore format: in the recorder's order
    return [
      a.add(b), a.sub(b), a.mul(t), a.div(t), a.neg(), a.dot(b), a.cross(b), a.length(), a.length_squared(),
      a.distance_to(b), a.distance_squared_to(b), a.normalize(), a.reflect(b), a.project(b), a.lerp(b, t), a.slerp(b, t),
      a.slerp(b, -t), a.rotate(900 * t), a.rotate_rad(t), a.angle_to(b), a.as_polar(), scaled, polar,
    ];
  };
  replay("Vector2", run, (ours, theirs, label) => {
    expect(plain(ours).flat(), label).toEqual(theirs.flat().map((value) => expect.closeTo(value, 8)));
  });
});

test.each([
  ["add", [1, 2]],
  ["sub", [1, 2]],
  ["mul", 3],
  ["div", 4],
  ["normalize", undefined],
  ["reflect", [0, 2]],
  ["rotate", 20],
  ["rotate_rad", 1],
])("%s_ip changes the vector to what the plain method returns", (method, argument) => {
  const vector = new Vector2(3, 4);
  const expected = vector[method](argument);
  expect(vector.xy).toEqual([3, 4]);
  vector[`${method}_ip`](argument);
  expect(vector).toEqual(expected);
});

test("the constructor takes nothing, a number, two numbers or a point", () => {
  const vectors = [[], [3], [1, 2.5], [[1, 2.5]], [new Vector2(4, 5)]].map((args) => new pygame.math.Vector2(...args));
  expect(plain(vectors)).toEqual([
    [0, 0],
    [3, 3],
    [1, 2.5],
    [1, 2.5],
    [4, 5],
  ]);
});

test("quarter turns are exact", () => {
  expect(plain([90, 180, -90].map((angle) => new Vector2(1, 0).rotate(angle)))).toEqual([
    [0, 1],
    [-1, 0],
    [0, -1],
  ]);
});

test("what has no answer throws, naming the call", () => {
  expect(() => new Vector2().normalize()).toThrow(/^Vector2.normalize: a vector of length zero/);
  expect(() => new Vector2(1).div(0)).toThrow(RangeError);
  expect(() => new Vector2(1).lerp([0, 0], 2)).toThrow(RangeError);
  expect(() => new Vector2(1).mul(new Vector2(1))).toThrow(/^Vector2.mul: expected a finite number/);
  expect(() => new Vector2(1, 2, 3)).toThrow(TypeError);
});

test("a vector is accepted wherever a point is", () => {
  const at = new Vector2(2.7, 3.2);
  const surface = new pygame.Surface(new Vector2(8, 8));
  surface.set_at(at, "red");
  expect(surface.get_at(at)).toEqual([255, 0, 0, 255]);
  expect(surface.blit(new pygame.Surface([1, 1]), at).topleft).toEqual([2, 3]);
  expect(surface.get_rect({ center: at }).center).toEqual([2, 3]);
  expect([...pygame.draw.line(surface, "red", at, at.add([2, 0]))]).toEqual([2, 3, 3, 1]);
  expect(pygame.transform.scale(surface, at).get_size()).toEqual([2, 3]);
  expect(new Rect(at, at).collidepoint(at)).toBe(true);
});
