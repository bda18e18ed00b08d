import fc from "fast-check";
import { describe, expect, test } from "vitest";
import pygame from "../../../../server/index.js";
import { Rig, rgbaOf } from "../../../support/stream-rig.js";

const { image, Surface } = pygame;

describe("bytes", () => {
  const pixel = new Surface([1, 2], pygame.SRCALPHA);
  pixel.set_at([0, 1], [10, 20, 255, 128]);

  test.each([
    ["RGB", [10, 20, 255]],
    ["BGR", [255, 20, 10]],
    ["RGBA", [10, 20, 255, 128]],
    ["ARGB", [128, 10, 20, 255]],
    ["BGRA", [255, 20, 10, 128]],
    ["ABGR", [128, 255, 20, 10]],
    ["RGBA_PREMULT", [5, 10, 128, 128]],
    ["ARGB_PREMULT", [128, 5, 10, 128]],
  ])("in %s go both ways, flipped and padded", (format, expected) => {
    const bytes = image.tobytes(pixel, format, true, 6);
    expect([...bytes]).toEqual([...expected, ...Array(12 - expected.length).fill(0)]);
    const back = image.frombytes(bytes, [1, 2], format, true, 6);
    expect([...image.tobytes(back, format.replace("_PREMULT", ""), true).subarray(0, expected.length)]).toEqual(
      expected,
    );
  });

  test("need a pitch that holds a row, and alpha to multiply by", () => {
    expect(() => image.tobytes(pixel, "RGBA", false, 3)).toThrow(/pitch/);
    expect(() => image.tobytes(new Surface([1, 1]), "RGBA_PREMULT")).toThrow("needs an alpha channel");
  });
});

describe("frombuffer", () => {
  const stamp = new Surface([3, 2], pygame.SRCALPHA);
  stamp.fill([200, 100, 50, 128]);
  /** Each changes a surface or reads it, and gives what it read. */
  const steps = [
    (surface, x, y) => surface.fill([9, 8, 7], [x, y, 2, 2], pygame.BLEND_ADD),
    (surface, x, y) => surface.set_at([x, y], [x, y, 1]),
    (surface, x, y) => surface.blit(stamp, [x, y]),
    (surface, x, y) => surface.subsurface([1, 1, 4, 3]).scroll(x - 2, y - 2),
    (surface, x, y) => pygame.draw.line(surface, "red", [0, 0], [x, y]),
    (surface, x, y) => new pygame.PixelArray(surface).slice([x], [y, null, 2]).assign("blue"),
    (surface, x, y) => surface.get_at([x, y]),
    (surface) => image.tobytes(surface.copy(), "RGB"),
    (surface) => image.tobytes(pygame.transform.flip(surface, true, false), "RGB"),
    (surface, x, y) => {
      const target = new Surface([2, 2]);
      target.blit(surface, [0, 0], [x, y, 2, 2]);
      return image.tobytes(target, "RGB");
    },
  ];

  test("stays equal to its buffer, whichever of the two is changed", () => {
    const action = fc.tuple(fc.nat(2 * steps.length), fc.nat(4), fc.nat(3));
    const property = fc.property(fc.array(action, { maxLength: 20, size: "max" }), (actions) => {
      const buffer = new Uint8Array(17 * 4);
      const [shared, plain] = [image.frombuffer(buffer, [5, 4], "RGB", 17), new Surface([5, 4], 0, 24)];
      for (const [index, x, y] of actions) {
        if (index < steps.length) expect(`${steps[index](shared, x, y)}`).toBe(`${steps[index](plain, x, y)}`);
        else {
          buffer.set([index, x, y], y * 17 + x * 3);
          plain.set_at([x, y], [index, x, y]);
        }
        expect(buffer).toEqual(image.tobytes(plain, "RGB", false, 17));
      }
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });

  test("shows viewers each change of the buffer, and costs little while there is none", async () => {
    const rig = new Rig();
    const screen = pygame.display.set_mode([64, 64]);
    const buffer = new Uint32Array(64 * 64).map((_, at) => Math.imul(at, 0x9e3779b1));
    const shared = image.frombuffer(buffer, [64, 64], "RGBX");
    const viewer = await rig.join();
    await rig.costOf(viewer, 5, (frame) => {
      buffer[frame * 70] = 0xffffff;
      screen.blit(shared, [0, 0]);
    });
    expect(screen.get_at([24, 4])).toEqual([255, 255, 255, 255]);
    expect(viewer.rgba()).toEqual(rgbaOf(screen));
    expect(await rig.costOf(viewer, 5, (frame) => screen.blit(shared, [frame, 0]))).toBeLessThan(200);
  });
});
