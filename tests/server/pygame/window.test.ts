import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import pygame from "../../../server/index.js";
import { watchWindow } from "../../../server/pygame/window/state.js";
import { showIcon } from "../../../server/pygame/window/window.js";
import { events, release, send, sendAs, useFreshGame } from "../../support/input.js";

const { display, APPACTIVE, APPINPUTFOCUS, APPMOUSEFOCUS, FULLSCREEN, RESIZABLE } = pygame;
const focus = (mouse, keyboard, visible) => ({ kind: "focus", mouse, keyboard, visible });
let changes = [];

useFreshGame();
beforeEach(() => {
  changes = [];
  watchWindow((change) => changes.push(change));
});

test("each change of focus is one ACTIVEEVENT, and coming back into sight is also VIDEOEXPOSE", () => {
  const state = () => [pygame.mouse.get_focused(), pygame.key.get_focused(), display.get_active()];
  send(focus(true, true, true), focus(true, false, false));
  expect(events("gain", "state").map((event) => event.slice(1))).toEqual([
    [1, APPMOUSEFOCUS],
    [1, APPINPUTFOCUS],
    [0, APPINPUTFOCUS],
    [0, APPACTIVE],
  ]);
  expect(state()).toEqual([true, false, false]);
  send(focus(true, false, true));
  expect([events("gain"), state()]).toEqual([
    [["ActiveEvent", 1], ["VideoExpose"]],
    [true, false, true],
  ]);
});

test("iconify sends ACTIVEEVENT, and lasts until the player restores the game", () => {
  expect(display.iconify()).toBe(true);
  send(focus(false, false, true));
  expect([events("gain", "state"), display.get_active()]).toEqual([[["ActiveEvent", 0, APPACTIVE]], false]);
  send({ kind: "restore" });
  expect([events().flat(), display.get_active()]).toEqual([["ActiveEvent", "VideoExpose"], true]);
  expect(changes).toEqual([{ iconified: true }, { iconified: false }]);
});

test("only a RESIZABLE mode of another size gets VIDEORESIZE", () => {
  send({ kind: "resize", width: 800, height: 600 });
  expect(events()).toEqual([]);
  display.set_mode([640, 480], RESIZABLE);
  send({ kind: "resize", width: 640, height: 480 }, { kind: "resize", width: 800, height: 600 });
  expect(events("size", "w", "h")).toEqual([["VideoResize", [800, 600], 800, 600], ["VideoExpose"]]);
});

test("full screen follows the mode and the toggle, and the player may leave it", () => {
  display.set_mode([64, 48], FULLSCREEN);
  display.set_mode([64, 48]);
  expect(display.toggle_fullscreen()).toBe(true);
  send({ kind: "windowed" });
  pygame.event.pump();
  display.toggle_fullscreen();
  expect(changes.map((change) => change.fullscreen)).toEqual([true, false, true, false, true]);
});

test("answering the VIDEORESIZE of a toggled full screen does not leave it", () => {
  display.set_mode([64, 48], RESIZABLE);
  display.toggle_fullscreen();
  display.set_mode([1920, 1080], RESIZABLE);
  expect(changes).toEqual([{ resizable: true }, { fullscreen: true }]);
});

test("a repeated caption is sent once, and a long one is cut only for viewers", () => {
  const long = "x".repeat(1000);
  for (const title of ["Pong", "Pong", long]) display.set_caption(title);
  expect([changes, display.get_caption()]).toEqual([
    [{ caption: "Pong" }, { caption: long.slice(0, 256) }],
    [long, long],
  ]);
  expect(() => display.set_caption(5)).toThrow("display.set_caption: expected a string, got 5");
});

test("a large icon is averaged down, and clear pixels lend it no colour", () => {
  const redThenClearGreen = Uint8Array.from({ length: 128 * 4 * 4 }, (_, at) => [255, 0, 0, 255, 0, 255, 0, 0][at % 8]);
  showIcon(128, 4, redThenClearGreen);
  const { width, height, rgba } = changes[0].icon;
  expect([width, height, ...rgba.slice(-4)]).toEqual([64, 2, 255, 0, 0, 128]);
});

test("after any input at all, releasing the viewers leaves every press matched and nothing held", () => {
  const int = (min, max) => fc.integer({ min, max });
  const input = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });
  const anyInput = fc.oneof(
    input("key", { down: fc.boolean(), key: int(0, 322), text: fc.string({ unit: "binary" }), locks: fc.constant(0) }),
    input("text", { text: fc.string() }),
    input("button", { down: fc.boolean(), button: fc.constantFrom(1, 2, 3, 6, 7) }),
    input("move", { x: int(0, 16_384), y: int(0, 16_384) }),
    input("wheel", { x: int(-16, 16), y: int(-16, 16) }),
    input("unplug", { pad: int(0, 1) }),
    input("pad", {
      pad: int(0, 1),
      name: fc.string(),
      axes: fc.array(int(-127, 127), { maxLength: 16 }),
      buttons: fc.array(fc.boolean(), { maxLength: 64, size: "max" }),
      hat: fc.option(fc.tuple(int(-1, 1), int(-1, 1))),
    }),
  );
  pygame.joystick.set_reserved(16);
  for (let id = 0; id < 16; id++) new pygame.joystick.Joystick(id).init();

  const property = fc.property(fc.array(fc.tuple(int(1, 3), anyInput), { minLength: 30, maxLength: 60 }), (inputs) => {
    for (const [viewer, event] of inputs) sendAs(viewer, event);
    for (const viewer of [1, 2, 3]) release(viewer);
    const seen = events("key", "joy", "button").map(String);
    const matching = (word) => seen.filter((line) => line.includes(word)).map((line) => line.replace(word, ""));
    expect(matching("Up").sort()).toEqual(matching("Down").sort());
    expect([...pygame.key.get_pressed(), ...pygame.mouse.get_pressed(), pygame.key.get_mods() > 0]).not.toContain(true);
  });
  fc.assert(property, { seed: 6, numRuns: 100 });
});
