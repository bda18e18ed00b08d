import { describe, expect, test } from "vitest";
import { keyName } from "../../../../protocol/key-names.js";
import { PAD_CONTROLS } from "../../../../protocol/pad-keys.js";
import { readPad } from "../../../../server/games/pad/field.js";
import { guessPad } from "../../../../server/games/pad/guess.js";

/** The cross, the buttons, Back and Start. */
const named = (keys) => PAD_CONTROLS.map((control) => (keys[control] ? keyName(keys[control]) : "-")).join();
const USUAL = "up,down,left,right,space,left ctrl,-,-,escape,return";
const NONE = "-,-,-,-,-,-,-,-,-,-";

describe("the pad of a blitcast.json", () => {
  test.each([
    [["w", "A", "s", "d", "space"], "w,s,a,d,space,-,-,-,-,-"],
    [["WASD", "K_LSHIFT", "Enter", "esc"], "w,s,a,d,left shift,-,-,-,escape,return"],
    [["arrows", "KeyZ", "x", "K_KP_1", "left alt"], "up,down,left,right,z,x,[1],left alt,-,-"],
    [["ArrowLeft", "right", "a", "a"], "-,-,left,right,a,-,-,-,-,-"],
    [{ up: "w", first: "z", second: null, fourth: "f1" }, "w,down,left,right,z,-,-,f1,escape,return"],
    [true, USUAL],
    ...[false, null, "none", []].map((none) => [none, NONE]),
  ])("%j", (value, expected) => expect(named(readPad(value))).toBe(expected));

  test.each([
    [["jump"], 'has no key "jump"'],
    [[7], "has no key 7"],
    [["constructor"], 'has no key "constructor"'],
    [{ fire: "z" }, 'has no control "fire"; there are up, down'],
    [[..."zxcvb"], 'has no place for "b"'],
    [5, "must be a list of keys"],
  ])("%j is refused", (value, words) => expect(() => readPad(value)).toThrow(words));
});

test.each([
  ["WASD", "keys[K_w] keys[K_a] keys[K_s] keys[K_d] K_e K_SPACE K_F1 K_q", true, "w,s,a,d,space,e,-,-,escape,return"],
  ["Z and X", "K_p K_p K_LEFT K_RIGHT K_x K_z", true, "up,down,left,right,z,x,p,-,escape,return"],
  ["both crosses", "K_UP K_DOWN K_LEFT K_RIGHT K_w K_a K_s K_d", true, "up,down,left,right,-,-,-,-,escape,return"],
  ["any key", "event.type == KEYDOWN", true, USUAL],
  [
    "Pygame Zero",
    "keyboard.left keyboard.right keys.SPACE keys.copy()",
    true,
    "up,down,left,right,space,-,-,-,escape,return",
  ],
  [
    "steering and aiming",
    "key.get_pressed() K_a K_d MOUSEMOTION MOUSEBUTTONUP mouse.get_pos()",
    true,
    "w,s,a,d,-,-,-,-,escape,return",
  ],
  ["pointing, with Escape", "MOUSEBUTTONDOWN KEYDOWN K_ESCAPE", false, USUAL],
  [
    "pointing, with a menu",
    "MOUSEMOTION MOUSEBUTTONUP mouse.get_pos() K_UP K_DOWN",
    false,
    "up,down,left,right,-,-,-,-,escape,return",
  ],
  ["no input", "BLACK_a event.get()", false, USUAL],
])("the pad is guessed for a game of %s", (_, source, shown, keys) => {
  const guess = guessPad(source);
  expect([guess.shown, named(guess.keys)]).toEqual([shown, keys]);
});
