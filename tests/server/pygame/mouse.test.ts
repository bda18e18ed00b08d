import { describe, expect, test } from "vitest";
import pygame from "../../../server/index.js";
import { events, HOST, release, send, useFreshGame } from "../../support/input.js";

const { mouse, event } = pygame;
const move = (x, y) => ({ kind: "move", x, y });
const button = (button, down) => ({ kind: "button", button, down });
const after = (...inputs) => {
  send(...inputs);
  event.clear();
  return mouse.get_pos();
};

useFreshGame();

test("a drag reports position, motion and buttons, and stops at the display's edge", () => {
  after(move(10, 20));
  send(button(3, true), move(9000, 25), move(9001, 25));
  expect(events("pos", "rel", "buttons", "button")).toEqual([
    ["MouseButtonDown", [10, 20], 3],
    ["MouseMotion", [639, 25], [629, 5], [0, 0, 1]],
  ]);
  expect(mouse.get_pressed()).toEqual([false, false, true]);
  release(HOST);
  expect(events("button")).toEqual([["MouseButtonUp", 3]]);
});

test("the position stays on a display that shrinks", () => {
  after(move(600, 400));
  pygame.display.set_mode([100, 100]);
  expect(mouse.get_pos()).toEqual([99, 99]);
});

test("get_rel is 0, 0 at first, and then the motion since the last call", () => {
  after(move(50, 50));
  expect(mouse.get_rel()).toEqual([0, 0]);
  after(move(60, 50), move(65, 40));
  expect([mouse.get_rel(), mouse.get_rel()]).toEqual([
    [15, -10],
    [0, 0],
  ]);
});

test("the wheel comes as buttons 4 and 5, and as MOUSEWHEEL", () => {
  send({ kind: "wheel", x: 0, y: 1 }, { kind: "wheel", x: 1, y: -2 });
  expect(event.get(pygame.MOUSEBUTTONDOWN).map(({ button }) => button)).toEqual([4, 5, 5]);
  expect(event.get(pygame.MOUSEWHEEL).map(({ x, y }) => [x, y])).toEqual([
    [0, 1],
    [1, -2],
  ]);
});

describe("set_pos", () => {
  test("makes a MOUSEMOTION, and a visible pointer then returns to the real one", () => {
    after(move(10, 10));
    mouse.set_pos([300, 200]);
    expect([events("pos"), mouse.get_pos()]).toEqual([[["MouseMotion", [300, 200]]], [300, 200]]);
    expect(after(move(12, 10))).toEqual([12, 10]);
  });

  test("lets a game that hides the pointer and puts it back each frame measure the hand's motion", () => {
    mouse.set_visible(false);
    after(move(10, 10));
    mouse.set_pos(320, 240);
    expect(after(move(13, 10), move(15, 8))).toEqual([325, 238]);
    mouse.set_pos(320, 240);
    expect([after(), after(move(14, 8))]).toEqual([
      [320, 240],
      [319, 240],
    ]);
    expect(after(move(20, 20))).toEqual([20, 20]);
  });
});

test("a grabbed, hidden pointer starts in the middle, and its relative motion has no bounds", () => {
  expect([mouse.set_visible(0), mouse.set_visible(0), mouse.get_visible()]).toEqual([true, false, false]);
  event.set_grab(true);
  expect([event.get_grab(), mouse.get_pos(), mouse.get_rel()]).toEqual([true, [320, 240], [0, 0]]);
  expect(after(...Array(3).fill({ kind: "moveBy", x: 1000, y: -1 }))).toEqual([639, 237]);
  expect(mouse.get_rel()).toEqual([3000, -3]);
});

test("for a grabbed, hidden pointer, a finger's strokes add up and the jump between them does not", () => {
  mouse.set_visible(false);
  event.set_grab(true);
  mouse.get_rel();
  const stroke = [move(10, 10), button(1, true), move(110, 10), button(1, false)];
  after(...stroke, ...stroke);
  expect(mouse.get_rel()).toEqual([200, 0]);
});

describe("the cursor", () => {
  const cursor = [
    [8, 2],
    [1, 1],
    [1, 2],
    [3, 4],
  ];

  test("is the arrow at first, and reads back as it was set, in either form", () => {
    expect(mouse.get_cursor()).toEqual(pygame.cursors.arrow);
    mouse.set_cursor(...cursor);
    expect(mouse.get_cursor()).toEqual(cursor);
    mouse.set_cursor(cursor.with(2, Uint8Array.of(9, 9)));
    expect(mouse.get_cursor()).toEqual(cursor.with(2, [9, 9]));
  });

  test.each([
    [0, [7, 2], "the width must be a multiple of 8"],
    [0, [256, 2], "1 to 128 pixels a side"],
    [1, [8, 0], "lies outside"],
    [2, [1], "xormasks must have 2 bytes, not 1"],
    [3, null, "expected andmasks as bytes"],
  ])("is refused, and stays as it was, when argument %i is %j", (index, value, message) => {
    mouse.set_cursor(...cursor);
    expect(() => mouse.set_cursor(...cursor.with(index, value))).toThrow(message);
    expect(mouse.get_cursor()).toEqual(cursor);
  });
});
