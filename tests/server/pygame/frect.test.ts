import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FRect, Rect, Surface, sprite } from "../../../server/index.js";

describe("an FRect", () => {
  test("keeps fractions in its attributes and results", () => {
    const rect = new FRect([0.5, 1.25], [3, 5]);
    expect(rect.center).toEqual([2, 3.75]);
    rect.bottomright = [4.25, 6];
    expect([...rect]).toEqual([1.25, 1, 3, 5]);
    expect(`${rect.move(0.5, 0).inflate(1, 1)}`).toBe("FRect(1.25, 0.5, 4, 6)");
    expect([...rect.clip(4, 0, 9, 1.5)]).toEqual([4, 1, 0.25, 0.5]);
    expect([...rect.clamp(0, 0, 4, 4)]).toEqual([1, -0.5, 3, 5]);
    expect([...new FRect(0, 0, 2, 1).fit(0, 0, 5, 5)]).toEqual([0, 1.25, 5, 2.5]);
    expect(new FRect(0, 0, 4, 4).clipline(-1, 0, 1, 1)).toEqual([
      [0, 0.5],
      [1, 1],
    ]);
  });

  test("collides by fractions, where a Rect cuts them off", () => {
    const [left, right] = [new FRect(0, 0, 1.75, 1), new FRect(1.5, 0, 1, 1)];
    expect([left.colliderect(right), new Rect(left).colliderect(right)]).toEqual([true, false]);
    expect([left.collidepoint(1.7, 0), left.collidepoint(1.8, 0)]).toEqual([true, false]);
  });

  test("comes from get_frect, and is accepted wherever a Rect is", () => {
    const [screen, dot] = [new Surface([8, 8]), new Surface([3, 3])];
    const place = dot.get_frect({ center: [4, 4] });
    expect([...place]).toEqual([2.5, 2.5, 3, 3]);
    expect([...screen.blit(dot, place)]).toEqual([2, 2, 3, 3]);
    expect([...screen.fill("red", place)]).toEqual([2, 2, 3, 3]);
    expect(() => place.move_ip(Number.NaN, 0)).toThrow(/expected a finite number/);
  });

  test("gives groupcollide the answers of spritecollide, among Rects too", () => {
    const number = fc.integer({ min: 0, max: 60 }).map((quarters) => quarters / 4);
    const box = fc.tuple(number, number, number, number);
    const sprites = (Kind) =>
      fc.array(
        box.map((numbers) => Object.assign(new sprite.Sprite(), { rect: new Kind(numbers) })),
        { minLength: 30, maxLength: 30 },
      );
    const either = fc.oneof(sprites(Rect), sprites(FRect));
    fc.assert(
      fc.property(either, either, (probes, targets) => {
        const found = sprite.groupcollide(probes, targets);
        for (const probe of probes) {
          const expected = probe.rect.collidelistall(targets.map(({ rect }) => rect));
          expect((found.get(probe) ?? []).map((hit) => targets.indexOf(hit))).toEqual(expected);
        }
      }),
      { seed: 1, numRuns: 30 },
    );
  });
});

describe("the newer methods of a Rect", () => {
  test("scale_by takes one factor or two, and keeps the centre", () => {
    const rect = new Rect(2, 4, 6, 8);
    expect([...rect.scale_by(2)]).toEqual([-1, 0, 12, 16]);
    expect([...rect.scale_by([-2, 0.5])]).toEqual([-1, 6, 12, 4]);
    rect.scale_by_ip(1, 0.5);
    expect([...rect]).toEqual([2, 6, 6, 4]);
    expect(() => rect.scale_by("2")).toThrow(/^Rect.scale_by: /);
  });

  test("move_to assigns to a copy", () => {
    const rect = new Rect(0, 0, 4, 4);
    expect([...rect.move_to({ center: [10, 10] }), ...rect]).toEqual([8, 8, 4, 4, 0, 0, 4, 4]);
    expect(() => rect.move_to({ centre: [1, 1] })).toThrow(/no attribute "centre"/);
  });

  test("collideobjects finds objects by a key", () => {
    const things = [{ box: [9, 9, 1, 1] }, { box: [1, 1, 1, 1] }, { box: [2, 2, 1, 1] }];
    const rect = new Rect(0, 0, 4, 4);
    expect(rect.collideobjects(things, ({ box }) => box)).toBe(things[1]);
    expect(rect.collideobjectsall(things, { key: ({ box }) => box })).toEqual(things.slice(1));
    expect(rect.collideobjects([things[0].box])).toBeNull();
    expect(() => rect.collideobjects(things, 5)).toThrow(/a function for key/);
  });
});
