import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Rect, Surface, sprite } from "../../../server/index.js";
import { noise, plain, replay } from "./recorded/geometry.js";

const { Group, GroupSingle, LayeredUpdates, RenderClear, RenderPlain, RenderUpdates, Sprite } = sprite;

class Block extends Sprite {
  constructor(rect, color = "white", ...groups) {
    super(...groups);
    this.rect = new Rect(rect);
    this.image = new Surface([Math.abs(this.rect.w), Math.abs(this.rect.h)]);
    this.image.fill(color);
  }
}

/** Sprites look alike, so they are compared by their places in a list. */
const places = (sprites, all) => [...sprites].map((one) => all.indexOf(one));

describe("membership", () => {
  test("sprites and groups agree, whichever side is asked to change", () => {
    const all = [new Sprite(), new Sprite(), new Sprite()];
    const first = new Group(all[0], [[all[1]], all[0]]);
    const second = new Group(first);
    all[2].add([first, second]);
    all[0].remove(first);
    second.remove(all[1]);
    expect([places(first, all), places(second, all)]).toEqual([
      [1, 2],
      [0, 2],
    ]);
    expect([first.has(all[1], all[2]), first.has(all), first.has()]).toEqual([true, false, false]);
    all[2].kill();
    expect([first.length, all[2].alive(), all[2].groups()]).toEqual([1, false, []]);
  });

  test("any object with the two internal methods takes part", () => {
    const log = [];
    const duck = { add_internal: () => log.push("in"), remove_internal: () => log.push("out") };
    new LayeredUpdates(duck).empty();
    new Sprite({ ...duck, _spritegroup: 0 }).kill();
    expect(log).toEqual(["in", "out", "in", "out"]);
  });

  test("a list with something else in it is refused whole", () => {
    const group = new Group();
    expect(() => group.add(new Sprite(), "ball")).toThrow(/^Group.add: expected a sprite/);
    expect(group.length).toBe(0);
  });

  test("update passes its arguments on, while sprites leave and join", () => {
    const calls = [];
    class Splitter extends Sprite {
      update(...args) {
        calls.push(args);
        new Splitter(this.groups());
        this.kill();
      }
    }
    const group = new Group(new Splitter(), new Splitter());
    group.update(16, "ms");
    expect([calls, group.length]).toEqual([
      [
        [16, "ms"],
        [16, "ms"],
      ],
      2,
    ]);
  });

  test("a group prints its class and count, and a GroupSingle may start from null", () => {
    expect(`${new Group(new Sprite(), new Sprite())}`).toBe("<Group(2 sprites)>");
    expect(`${new GroupSingle(null)}`).toBe("<GroupSingle(0 sprites)>");
  });

  test("a GroupSingle keeps the latest sprite", () => {
    const all = [new Sprite(), new Sprite()];
    const single = new GroupSingle(all);
    expect([all[0].alive(), all.indexOf(single.sprite)]).toEqual([false, 1]);
    single.sprite = null;
    expect([all[1].alive(), single.sprite]).toEqual([false, null]);
  });

  test("RenderPlain and RenderClear are classes of their own, which copy keeps", () => {
    class Fleet extends RenderPlain {}
    expect(new Set([Group, RenderPlain, RenderClear]).size).toBe(3);
    expect(new Group()).not.toBeInstanceOf(RenderPlain);
    expect(new RenderUpdates()).toBeInstanceOf(RenderClear);
    expect(new Fleet().copy()).toBeInstanceOf(Fleet);
  });
});

describe("drawing", () => {
  test("clear undoes Group.draw, also for a sprite that has left", () => {
    const background = noise(12, 8, 1).convert(32);
    const screen = background.copy();
    const group = new Group(new Block([1, 1, 3, 3], "red"), new Block([10, 6, 4, 4]));
    group.draw(screen);
    expect(screen.get_at([3, 3])).toEqual([255, 0, 0, 255]);
    group.sprites()[0].kill();
    group.clear(screen, background);
    expect(plain(screen)).toEqual(plain(background));
  });

  test("RenderUpdates.draw returns where sprites are and were, joined where that overlaps", () => {
    const screen = new Surface([40, 10]);
    const [slow, fast, dying] = [0, 10, 30].map((x) => new Block([x, 0, 4, 4]));
    const group = new RenderUpdates(slow, fast, dying);
    group.draw(screen);
    slow.rect.x += 1;
    fast.rect.x += 8;
    dying.kill();
    expect(plain(group.draw(screen))).toEqual([
      [30, 0, 4, 4],
      [0, 0, 5, 4],
      [18, 0, 4, 4],
      [10, 0, 4, 4],
    ]);
  });

  test("LayeredUpdates orders its sprites as pygame's does", () => {
    replay("sprite.LayeredUpdates", (layers, steps) => {
      const group = new LayeredUpdates();
      const all = layers.map(() => new Sprite());
      for (const [index, layer] of layers.entries()) group.add(all[index], { layer });
      for (const [method, index, layer] of steps) group[method](method === "switch_layer" ? index : all[index], layer);
      return [places(group.copy(), all), group.layers(), all.map((one) => group.get_layer_of_sprite(one))];
    });
  });

  test("a layer that is set after the sprite has joined decides what is on top", () => {
    const group = new LayeredUpdates({ default_layer: 1 });
    const all = [new Block([0, 0, 2, 2], "red", group), new Block([0, 0, 2, 2], "blue", group)];
    all[0]._layer = 2;
    const screen = new Surface([2, 2]);
    group.draw(screen);
    expect(screen.get_at([0, 0])).toEqual([255, 0, 0, 255]);
    expect(places(group.get_sprites_at([1, 1]), all)).toEqual([1, 0]);
    expect(places(group.remove_sprites_of_layer(1), all)).toEqual([1]);
  });
});

describe("collisions", () => {
  test("the collide functions answer as pygame's do", () => {
    replay("sprite.collided", (first, second, ratio) => {
      const [a, b] = [first, second].map((rect) => ({ rect: new Rect(rect), image: noise(rect[2], rect[3], 7) }));
      const scaled = [sprite.collide_rect_ratio(ratio), new sprite.collide_circle_ratio(ratio)];
      return [sprite.collide_rect, ...scaled, sprite.collide_circle, sprite.collide_mask].map((test) => test(a, b));
    });
  });

  test("a collided callback decides in place of the rects", () => {
    const probe = Object.assign(new Block([0, 0, 2, 2]), { radius: 20 });
    const all = [new Block([50, 0, 2, 2]), new Block([10, 0, 2, 2])];
    const group = new Group(all);
    expect(sprite.spritecollideany(probe, group)).toBeNull();
    expect(sprite.spritecollideany(probe, group, sprite.collide_circle)).toBe(all[1]);
    expect(places(sprite.spritecollide(probe, group, true, sprite.collide_circle), all)).toEqual([1]);
    expect(places(group, all)).toEqual([0]);
  });

  test("a sprite without a rect is named as the cause", () => {
    expect(() => sprite.spritecollide(new Sprite(), new Group())).toThrow(/^sprite.spritecollide: .* has a rect/);
  });

  test("groupcollide, of small groups and of large, equals a spritecollide for each sprite", () => {
    const rect = fc.tuple(...[60, 60, 12, 12].map((max) => fc.integer({ min: -3, max })));
    const rects = fc.array(rect, { maxLength: 80, size: "max" });
    const oneByOne = (groupa, groupb, dokilla, dokillb) =>
      groupa.sprites().flatMap((one) => {
        const hits = sprite.spritecollide(one, groupb, dokillb);
        if (dokilla && hits.length > 0) one.kill();
        return hits.length > 0 ? [[one, hits]] : [];
      });
    const property = fc.property(rects, rects, fc.boolean(), fc.boolean(), (first, second, dokilla, dokillb) => {
      const outcome = (collide) => {
        const [a, b] = [first, second].map((list) => list.map((each) => new Block(each)));
        const [groupa, groupb] = [new Group(a), new Group(b)];
        const hits = [...collide(groupa, groupb, dokilla, dokillb)].map(([one, list]) => [
          a.indexOf(one),
          places(list, b),
        ]);
        return [hits, places(groupa, a), places(groupb, b)];
      };
      expect(outcome(sprite.groupcollide)).toEqual(outcome(oneByOne));
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
  });
});
