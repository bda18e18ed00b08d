import fc from "fast-check";
import { expect, test } from "vitest";
import { BLEND_RGB_ADD, image, Rect, SRCALPHA, Surface, sprite } from "../../../server/index.js";

function tile(color, rect, ...groups) {
  const made = Object.assign(new sprite.DirtySprite(...groups), { rect: new Rect(rect) });
  made.image = new Surface(made.rect.size, SRCALPHA);
  made.image.fill(color);
  made.image.fill([0, 0, 0, 200], [1, 1, 2, 2]);
  return made;
}

function scene() {
  const [screen, background, group] = [new Surface([30, 30]), new Surface([30, 30]), new sprite.LayeredDirty()];
  background.fill("navy");
  group.clear(screen, background);
  group.set_timing_threshold(1e9);
  return { screen, background, group };
}

const listed = (areas) => areas.map((area) => [...area]);

test("the first frame is whole, and later ones only what changed", () => {
  const { screen, group } = scene();
  const mover = tile("red", [0, 0, 4, 4], group);
  expect(listed(group.draw(screen))).toEqual([[0, 0, 30, 30]]);
  expect(group.draw(screen)).toEqual([]);
  mover.rect.x = 2;
  mover.dirty = 1;
  expect(listed(group.draw(screen))).toEqual([[0, 0, 6, 4]]);
  group.set_clip([0, 0, 10, 10]);
  expect(listed(group.draw(screen))).toEqual([[0, 0, 10, 10]]);
  group.repaint_rect([8, 8, 5, 5]);
  expect(listed(group.draw(screen))).toEqual([[8, 8, 2, 2]]);
  expect([...screen.get_clip()]).toEqual([0, 0, 30, 30]);
});

test("drawing only the changes gives the picture of drawing everything", () => {
  const place = fc.integer({ min: -4, max: 28 });
  const step = fc.tuple(fc.nat(4), fc.constantFrom("move", "hide", "layer", "kill", "join", "crop"), place, place);
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25 }), (steps) => {
      const { screen, background, group } = scene();
      const tiles = [0, 1, 2, 3, 4].map((n) => tile([50 * n, 200, 90, 128], [3 * n, 4 * n, 12, 12], group));
      for (const [index, action, x, y] of steps) {
        const one = tiles[index];
        if (action === "move") Object.assign(one, { dirty: 1 }).rect.topleft = [x, y];
        if (action === "hide") one.visible = !one.visible;
        if (action === "layer" && one.alive()) group.change_layer(one, x);
        if (action === "kill") one.kill();
        if (action === "join") one.add(group);
        if (action === "crop") Object.assign(one, { dirty: 1, source_rect: [1, 2, 7, 6] });
        group.draw(screen);
        const expected = background.copy();
        for (const each of group) if (each.visible) expected.blit(each.image, each.rect, each.source_rect);
        expect(Buffer.compare(image.tostring(screen, "RGB"), image.tostring(expected, "RGB"))).toBe(0);
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("a plain Sprite is refused", () => {
  expect(() => new sprite.LayeredDirty(new sprite.Sprite())).toThrow(/^LayeredDirty.add: expected a DirtySprite/);
});

test.each(["Group", "RenderUpdates", "LayeredDirty"])("%s.draw passes special_flags on", (kind) => {
  const screen = new Surface([4, 4]);
  screen.fill([10, 20, 30]);
  new sprite[kind](tile([1, 2, 3], [0, 0, 4, 4])).draw(screen, null, BLEND_RGB_ADD);
  expect([...screen.get_at([0, 0])]).toEqual([11, 22, 33, 255]);
});
