import { afterEach, beforeEach, describe, expect, test } from "vitest";
import pygame from "../../../server/index.js";
import { recording } from "../../../server/pygame/surface/journal.js";
import { wishes } from "../../../server/pygame/window/state.js";

const { FULLSCREEN, RESIZABLE, Rect, Surface, Vector2, display } = pygame;

let published = [];
let appearance = null;

beforeEach(() => {
  published = [];
  const ignore = () => {};
  recording.journal = {
    ...{ created: ignore, willWrite: ignore, drew: ignore, plotted: ignore, wrote: ignore },
    published: (_, boxes) => published.push(boxes),
    presented: (_, shown) => {
      appearance = shown;
    },
  };
  display.init();
});

afterEach(() => {
  display.quit();
  recording.journal = null;
});

describe("modes", () => {
  test("a second set_mode changes the first one's Surface, and clears it", () => {
    const screen = display.set_mode([8, 6]);
    screen.fill("red");
    expect(display.set_mode([4, 3], 0, 16)).toBe(screen);
    expect([display.get_surface(), screen.get_size(), screen.get_at([0, 0])]).toEqual([screen, [4, 3], [0, 0, 0, 255]]);
    expect(appearance.masks).toEqual([0xf800, 0x7e0, 0x1f]);
  });

  test("a mode that cannot be set leaves the one before", () => {
    const screen = display.set_mode([8, 6]);
    expect(() => display.set_mode([20000, 6])).toThrow(/^display.set_mode: 20000x6 is over the limit/);
    expect(() => display.set_mode([8, 6], 0, 4)).toThrow(/from 8 to 32 bits/);
    expect(screen.get_size()).toEqual([8, 6]);
  });

  test("set_mode starts the module, and quit ends the mode", () => {
    display.quit();
    expect(() => display.Info()).toThrow(pygame.error);
    display.set_mode([8, 6]);
    expect([display.get_init(), display.get_driver()]).toEqual([true, "blitcast"]);
    display.quit();
    expect([display.get_init(), display.get_surface()]).toEqual([false, null]);
    expect(() => display.flip()).toThrow(/^display.flip: no display mode/);
  });

  test("the flags of a mode show on its surface, even when JavaScript has made them negative", () => {
    expect(display.set_mode([8, 6], FULLSCREEN | RESIZABLE).get_flags()).toBe(FULLSCREEN + RESIZABLE);
    display.toggle_fullscreen();
    expect(display.get_surface().get_flags()).toBe(RESIZABLE);
  });

  test("mode_ok gives the depth that set_mode does, or 0", () => {
    for (const [asked, given] of [
      [0, 32],
      [8, 8],
      [14, 15],
      [24, 24],
    ]) {
      expect([display.mode_ok([8, 6], 0, asked), display.set_mode([8, 6], 0, asked).get_bitsize()]).toEqual([
        given,
        given,
      ]);
    }
    expect([display.mode_ok([8, 6], 0, 64), display.mode_ok([-8, 6]), display.mode_ok([20000, 6])]).toEqual([0, 0, 0]);
  });

  test("list_modes gives full-screen sizes from the largest down, -1 for a window, and none for a bad depth", () => {
    const areas = display.list_modes().map(([width, height]) => width * height);
    expect(areas.length).toBeGreaterThan(1);
    expect(areas).toEqual(areas.toSorted((a, b) => b - a));
    expect([display.list_modes(0, 0), display.list_modes(3)]).toEqual([-1, []]);
  });

  test("Info describes the default mode, and then the current one", () => {
    const { current_w, current_h } = display.Info();
    expect(display.set_mode().get_size()).toEqual([current_w, current_h]);
    display.set_mode([8, 6], 0, 15);
    expect(display.Info()).toMatchObject({
      bitsize: 15,
      bytesize: 2,
      losses: [3, 3, 3, 8],
      current_w: 8,
      current_h: 6,
    });
    expect(`${display.Info()}`).toMatch(/^<VideoInfo.*bitsize: 15/s);
  });
});

describe("update", () => {
  const one = [1, 2, 3, 4];
  test.each([
    ["nothing", [], null],
    ["null", [null], []],
    ["an empty list", [[]], []],
    ["a Rect", [new Rect(one)], one],
    ["four numbers", one, one],
    ["an array of four", [one], one],
    ["a position and a size", [[new Vector2(1, 2), [3, 4]]], one],
    ["a sprite", [{ rect: new Rect(one) }], one],
    ["a list of two", [[one, new Rect(one)]], [...one, ...one]],
    [
      "a list of four, with nulls",
      [
        [
          null,
          one,
          null,
          [
            [1, 2],
            [3, 4],
          ],
        ],
      ],
      [...one, ...one],
    ],
    ["a set", [new Set([one])], one],
    [
      "rects partly and wholly outside",
      [
        [
          [-1, 4, 20, 20],
          [8, 0, 1, 1],
          [1, 1, 0, 5],
        ],
      ],
      [0, 4, 8, 2],
    ],
  ])("with %s publishes just that", (_, given, boxes) => {
    display.set_mode([8, 6]);
    display.update(...given);
    expect(published).toEqual([boxes]);
  });

  test("with a bad rect publishes nothing", () => {
    display.set_mode([8, 6]);
    expect(() => display.update([one, "all"])).toThrow(/^display.update: expected a Rect/);
    expect(published).toEqual([]);
  });
});

describe("colours", () => {
  const firstTwo = () => [...appearance.palette.subarray(0, 6)];

  test("the visible palette changes apart from the surface's, until it is reset or that one is set", () => {
    const screen = display.set_mode([8, 6], pygame.HWPALETTE, 8);
    screen.set_palette([
      [1, 2, 3],
      [4, 5, 6],
    ]);
    display.set_palette([[7, 8, 9]]);
    expect([firstTwo(), screen.get_palette_at(0)]).toEqual([
      [7, 8, 9, 4, 5, 6],
      [1, 2, 3, 255],
    ]);
    display.set_palette();
    expect(firstTwo()).toEqual([1, 2, 3, 4, 5, 6]);
    display.set_palette([[7, 8, 9]]);
    screen.set_palette_at(1, [0, 0, 0]);
    expect(firstTwo()).toEqual([1, 2, 3, 0, 0, 0]);
  });

  test("only an 8-bit display has a palette", () => {
    display.set_mode([8, 6]);
    expect(() => display.set_palette([[1, 2, 3]])).toThrow("a 32-bit display has no palette");
  });

  test("gamma above 1 brightens, outlasts a change of mode, and at 1 costs viewers nothing", () => {
    expect(display.set_gamma(2, 1, 0)).toBe(true);
    display.set_mode([8, 6]);
    expect([64, 256 + 64, 512 + 255].map((at) => appearance.gamma[at])).toEqual([128, 64, 0]);
    display.set_gamma(1);
    expect(appearance.gamma).toBeNull();
    expect(() => display.set_gamma(-1)).toThrow(RangeError);
  });

  test("gamma ramps are 256 levels up to 65535", () => {
    display.set_mode([8, 6]);
    const rising = Uint16Array.from({ length: 256 }, (_, level) => level * 257);
    expect(display.set_gamma_ramp(rising.toReversed(), rising, rising)).toBe(true);
    expect([0, 255, 256 + 9].map((at) => appearance.gamma[at])).toEqual([255, 0, 9]);
    expect(() => display.set_gamma_ramp(rising, rising, Array(256).fill(65536))).toThrow("from 0 to 65535");
    expect(() => display.set_gamma_ramp(rising, rising, [1])).toThrow("256 numbers, got 1");
  });
});

test("the icon is a surface's colours, with its key made clear", () => {
  const icon = new Surface([2, 1], 0, 8);
  icon.set_at([0, 0], "red");
  icon.set_colorkey("black");
  display.set_icon(icon);
  expect([...wishes.icon.rgba]).toEqual([255, 0, 0, 255, 0, 0, 0, 0]);
});
