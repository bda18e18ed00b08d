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

test("no order of drawing, copying and leaving the core loses a pixel", () => {
  const step = fc.tuple(
    fc.constantFrom("new", "copy", "flip", "blit", "fill", "plot", "array", "churn", "churn"),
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
  fc.assert(property, { seed: 1, numRuns: 120, unbiased: true });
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
