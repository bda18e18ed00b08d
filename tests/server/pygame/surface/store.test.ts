import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import pygame from "../../../../server/index.js";
import { recording } from "../../../../server/pygame/surface/journal.js";
import { core } from "../../../../server/pygame/surface/store.js";
import { stateOf } from "../../../../server/pygame/surface/surface.js";

const { Surface, surfarray, transform } = pygame;
const SIDE = 4;

/** Makes enough new surfaces to push out all that have not been back before, and to overwrite where they were. */
function churn() {
  for (let count = 0; count < 3; count++) new Surface([1280, 1280]);
  for (let count = 0; count < 64; count++) new Surface([SIDE, SIDE]).fill(0xbad);
}

const isInCore = (surface) => stateOf("test", surface).store.peek().buffer === core().bytes.buffer;
const valuesOf = (surface) =>
  Array.from({ length: SIDE * SIDE }, (_, at) => surface.get_at_mapped([at % SIDE, at >> 2]));

afterEach(() => {
  recording.journal = null;
});

test("an unused surface leaves the core and comes back with its pixels, while one in use stays", () => {
  const [cold, hot] = [new Surface([SIDE, SIDE]), new Surface([SIDE, SIDE])];
  for (const surface of [cold, hot]) surface.set_at([1, 1], 5);
  for (let count = 0; count < 1000; count++) hot.blit(new Surface([64, 64]), [3, 3]);
  expect([isInCore(cold), isInCore(hot)]).toEqual([false, true]);
  expect([cold.get_at_mapped([1, 1]), isInCore(cold)]).toEqual([5, true]);
});

test("temporary surfaces reuse the same memory", () => {
  const addresses = Array.from({ length: 10_000 }, () => stateOf("test", new Surface([64, 64])).store.use().address);
  expect(Math.max(...addresses)).toBeLessThan(32 << 20);
});

test("a result that left as a recipe keeps its pixels when its source is drawn on", () => {
  const source = new Surface([SIDE, SIDE]);
  source.set_at([0, 0], 5);
  const result = transform.flip(source, true, false);
  churn();
  source.fill(6);
  churn();
  expect([result.get_at_mapped([3, 0]), result.get_at_mapped([0, 0])]).toEqual([5, 0]);
});

test("a temporary that has been blitted gives its memory to the next", () => {
  const target = new Surface([64, 64]);
  const addresses = Array.from({ length: 60 }, () => {
    const temporary = new Surface([300, 300]);
    temporary.fill(1);
    target.blit(temporary, [0, 0]);
    return stateOf("test", temporary).store.use().address;
  });
  // Until what other tests left has been swept out, lower gaps keep opening.
  expect(new Set(addresses.slice(-10)).size).toBe(1);
});

test.each(["scale", "smoothscale", "scale2x"])("%s and a blit draw once, and the same as in two steps", (name) => {
  const source = new Surface([10, 8]);
  for (let at = 0; at < 80; at++) source.set_at([at % 10, Math.floor(at / 10)], at * 0x030507);
  const grow = (...place) => transform[name](source, ...(name === "scale2x" ? [] : [[20, 16]]), ...place);
  const [direct, stepwise] = [new Surface([15, 15]), new Surface([15, 15])];
  stepwise.blit(grow(new Surface([20, 16])), [-3, 4], [1, 2, 30, 9]);
  const drawnOn = [];
  recording.journal = { created() {}, willWrite() {}, drew: (_words, _length, target) => drawnOn.push(target.width) };
  direct.blit(grow(), [-3, 4], [1, 2, 30, 9]);
  expect(drawnOn).toEqual([15]);
  expect(pygame.image.tostring(direct, "RGBA")).toEqual(pygame.image.tostring(stepwise, "RGBA"));
});

test("a discarded store is freed once the journal has done with it, and what was made from it stays whole", () => {
  const source = new Surface([2, 2]);
  source.set_at([0, 0], 5);
  const { store } = stateOf("test", source);
  const grown = transform.scale(source, [SIDE, SIDE]);
  let pending = true;
  recording.journal = { created() {}, willWrite() {}, drew() {}, wrote() {}, mayRead: () => pending };
  store.discard();
  new Surface([2, 2]).fill(9);
  expect(store.peek()[0]).toBe(5);
  pending = false;
  new Surface([2, 2]).fill(9);
  expect([store.peek()[0], grown.get_at_mapped([1, 1])]).toEqual([0, 5]);
});

test("no order of drawing, copying and leaving the core loses a pixel", () => {
  const step = fc.tuple(
    fc.constantFrom("new", "copy", "flip", "grow", "grow", "blit", "fill", "plot", "array", "churn", "churn"),
    fc.nat(3),
    fc.nat(3),
  );
  const property = fc.property(fc.array(step, { minLength: 25, maxLength: 25 }), (steps) => {
    const blank = () => ({ surface: new Surface([SIDE, SIDE]), values: Array(SIDE * SIDE).fill(0) });
    const slots = Array.from({ length: 4 }, blank);
    const all = [...slots];
    for (const [index, [kind, first, second]] of steps.entries()) {
      const [own, other, value] = [slots[first], slots[second], index + 1];
      const actions = {
        churn,
        new: () => slots.splice(first, 1, blank()),
        copy: () => slots.splice(first, 1, { surface: other.surface.copy(), values: [...other.values] }),
        flip: () =>
          slots.splice(first, 1, {
            surface: transform.flip(other.surface, true, true),
            values: other.values.toReversed(),
          }),
        // The middle at twice its size, which is postponed.
        grow: () =>
          slots.splice(first, 1, {
            surface: transform.scale(other.surface.subsurface(1, 1, 2, 2), [SIDE, SIDE]),
            values: other.values.map((_, at) => other.values[(1 + (at >> 3)) * SIDE + 1 + ((at % SIDE) >> 1)]),
          }),
        blit: () => [own.surface.blit(other.surface, [0, 2]), own.values.splice(8, 8, ...other.values.slice(0, 8))],
        fill: () => [
          own.surface.fill(value, [0, second, SIDE, 1]),
          own.values.fill(value, SIDE * second, SIDE * (second + 1)),
        ],
        plot: () => [own.surface.set_at([second, 0], value), own.values.splice(second, 1, value)],
        array: () => {
          own.array ??= surfarray.pixels2d(own.surface);
          own.array.set(second, 1, value);
          own.values[SIDE + second] = value;
        },
      };
      actions[kind]();
      if (!all.includes(slots[first])) all.push(slots[first]);
    }
    for (const { surface, values } of all) expect(valuesOf(surface)).toEqual(values);
  });
  fc.assert(property, { seed: 1, numRuns: 200, unbiased: true });
});

test("the journal hears of every change, before and after, in the coordinates of the store", () => {
  const parent = new Surface([8, 8]);
  const child = parent.subsurface(2, 3, 2, 2);
  const invisible = new Surface([2, 2]);
  invisible.set_alpha(0);
  const heard = [];
  recording.journal = {
    created: () => heard.push("created"),
    willWrite: () => heard.push("will"),
    drew: (_words, _length, _target, source, _table, ...box) => heard.push(`${source ? "blit" : "fill"} ${box}`),
    plotted: (_, ...pixel) => heard.push(`plot ${pixel}`),
    wrote: (_, ...box) => heard.push(`wrote ${box}`),
  };
  const hear = (change) => {
    change();
    return heard.splice(0).join("; ");
  };
  expect(hear(() => child.fill(1))).toBe("will; fill 2,3,2,2");
  expect(hear(() => child.blit(parent, [1, 1]))).toBe("will; blit 3,4,1,1");
  expect(hear(() => child.scroll(1, 0))).toBe("will; blit 3,3,1,2");
  expect(hear(() => child.set_at([1, 0], 7))).toBe("will; plot 3,3,7");
  expect(hear(() => child.copy())).toBe("created; will; blit 0,0,2,2");
  expect(
    hear(() =>
      surfarray.blit_array(child, [
        [1, 2],
        [3, 4],
      ]),
    ),
  ).toBe("will; wrote 2,3,2,2");
  expect(hear(() => surfarray.pixels2d(child))).toBe("will; wrote 0,0,8,8");
  expect(hear(() => child.blit(invisible, [0, 0]))).toBe("");
  expect(hear(() => child.fill(1, [5, 5, 1, 1]))).toBe("");
});
