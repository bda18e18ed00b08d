import fc from "fast-check";
import { expect, test } from "vitest";
import { Heap } from "../../../protocol/raster/heap.js";

test("blocks never overlap, and releasing them all gives all the space back", () => {
  const steps = fc.array(fc.oneof(fc.record({ take: fc.nat(700) }), fc.record({ release: fc.nat() })), {
    size: "large",
  });
  const property = fc.property(steps, (steps) => {
    const heap = new Heap(1024);
    const blocks = [];
    for (const { take, release } of steps) {
      if (take === undefined) {
        for (const block of blocks.splice(release % (blocks.length + 1), 1)) heap.release(block.address, block.size);
        continue;
      }
      const address = heap.take(take);
      expect(
        blocks.filter((other) => other.address <= address + take - 1 && address < other.address + other.size),
      ).toEqual([]);
      expect(address + take).toBeLessThanOrEqual(heap.top);
      blocks.push({ address, size: take });
    }
    for (const { address, size } of blocks) heap.release(address, size);
    expect(heap.top).toBe(1024);
  });
  fc.assert(property, { seed: 1 });
});

test("neighbouring gaps merge, and the lowest that fits is used", () => {
  const heap = new Heap(0);
  const [first, second, third] = [64, 64, 64, 64].map((size) => heap.take(size));
  for (const address of [first, third, second]) heap.release(address, 64);
  expect(heap.take(192)).toBe(first);
});
