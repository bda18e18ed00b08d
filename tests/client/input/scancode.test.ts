import { expect, test } from "vitest";
import { scancodeOf } from "../../../client/input/scancode.js";

const numbered = (prefix, names) => [...names].map((name) => prefix + name);

test("the places of a keyboard have the USB standard's numbers", () => {
  const fromFour = [
    ...numbered("Key", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
    ...numbered("Digit", "1234567890"),
    ..."Enter Escape Backspace Tab Space Minus Equal BracketLeft BracketRight Backslash".split(" "),
  ];
  const fromFiftyOne = [
    ..."Semicolon Quote Backquote Comma Period Slash CapsLock".split(" "),
    ...numbered("F", [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]),
    ..."PrintScreen ScrollLock Pause Insert Home PageUp Delete End PageDown".split(" "),
    ...numbered("Arrow", ["Right", "Left", "Down", "Up"]),
    "NumLock",
    ...numbered("Numpad", ["Divide", "Multiply", "Subtract", "Add", "Enter", ..."1234567890", "Decimal"]),
    "IntlBackslash",
  ];
  const modifiers = ["Left", "Right"].flatMap((side) => ["Control", "Shift", "Alt", "Meta"].map((name) => name + side));
  for (const [first, codes] of [
    [4, fromFour],
    [51, fromFiftyOne],
    [224, modifiers],
  ]) {
    expect(codes.map(scancodeOf)).toEqual(codes.map((_, index) => first + index));
  }
});

test("a key that is on no keyboard has no place", () => {
  expect(["", "tap", "typed a", "pad left", "AudioVolumeUp"].map(scancodeOf)).toEqual(Array(5).fill(undefined));
});
