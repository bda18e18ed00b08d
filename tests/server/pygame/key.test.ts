import { describe, expect, test } from "vitest";
import pygame from "../../../server/index.js";
import { clock, down, events, HOST, release, send, sendAs, up, useFreshGame } from "../../support/input.js";

const { key, K_a, K_b, K_LSHIFT, K_RCTRL, KMOD_CAPS, KMOD_LSHIFT, KMOD_RCTRL } = pygame;

useFreshGame();

test("get_pressed is a plain array, which changes only when the game pumps", () => {
  send(down(K_a, "a"));
  const before = key.get_pressed();
  pygame.event.pump();
  expect([Array.isArray(before), before[K_a], key.get_pressed()[K_a], before[pygame.K_EURO]]).toEqual([
    true,
    false,
    true,
    false,
  ]);
});

test("events carry the modifiers and the text, and only printable text is TEXTINPUT", () => {
  send(down(K_LSHIFT), down(K_a, "A"), up(K_LSHIFT), up(K_a), down(pygame.K_RETURN, "\r"));
  expect(events("key", "mod", "unicode", "text")).toEqual([
    ["KeyDown", K_LSHIFT, KMOD_LSHIFT, ""],
    ["KeyDown", K_a, KMOD_LSHIFT, "A"],
    ["TextInput", "A"],
    ["KeyUp", K_LSHIFT, 0, ""],
    ["KeyUp", K_a, 0, "A"],
    ["KeyDown", pygame.K_RETURN, 0, "\r"],
  ]);
});

test("text with no key comes as one tap a character, and as one TEXTINPUT", () => {
  send({ kind: "text", text: "A😀" });
  expect(events("key", "unicode", "text")).toEqual([
    ["KeyDown", K_a, "A"],
    ["KeyUp", K_a, "A"],
    ["KeyDown", 0, "😀"],
    ["KeyUp", 0, "😀"],
    ["TextInput", "A😀"],
  ]);
});

test("set_mods holds for each bit until its own key or lock changes", () => {
  key.set_mods(KMOD_RCTRL | KMOD_CAPS);
  send(down(K_a), down(K_RCTRL), up(K_RCTRL), up(K_a, KMOD_CAPS), down(K_b));
  const both = KMOD_RCTRL | KMOD_CAPS;
  expect(events("mod").map(([, mod]) => mod)).toEqual([both, both, KMOD_CAPS, KMOD_CAPS, 0]);
});

describe("no key sticks", () => {
  test("when its viewer leaves or loses control", () => {
    send(down(K_a), { kind: "focus", mouse: false, keyboard: true, visible: true });
    release(HOST + 1);
    pygame.event.clear();
    expect([key.get_pressed()[K_a], key.get_focused()]).toEqual([true, true]);
    release(HOST);
    expect(events("key", "gain")).toEqual([
      ["KeyUp", K_a],
      ["ActiveEvent", 0],
    ]);
    expect([key.get_pressed()[K_a], key.get_focused()]).toEqual([false, false]);
  });

  test("when another viewer takes over", () => {
    send(down(K_a));
    sendAs(HOST + 1, down(K_b));
    expect(events("key")).toEqual([
      ["KeyDown", K_a],
      ["KeyUp", K_a],
      ["KeyDown", K_b],
    ]);
  });
});

describe("repeat", () => {
  const pressesAfter = (ms) => {
    clock.now += ms;
    return pygame.event
      .get(pygame.KEYDOWN)
      .map((event) => event.unicode)
      .join("");
  };

  test("is off at first", () => {
    send(down(K_a, "a"));
    expect([pressesAfter(0), pressesAfter(5000), key.get_repeat()]).toEqual(["a", "", [0, 0]]);
  });

  test("follows delay and interval for the latest key, ignores modifiers, and ends with the release", () => {
    key.set_repeat(500, 30);
    send(down(K_a, "a"), down(K_b, "b"), down(K_LSHIFT));
    expect([0, 499, 1, 29, 1].map(pressesAfter)).toEqual(["ab", "", "b", "", "b"]);
    send(up(K_b));
    expect(pressesAfter(1000)).toBe("");
  });

  test("wakes event.wait, makes no burst after a stall, and is turned off by a bare call", () => {
    key.set_repeat(100);
    send(down(pygame.K_DELETE, "x"));
    pygame.event.clear();
    expect([pygame.event.wait().key, clock.now, pressesAfter(10_000)]).toEqual([pygame.K_DELETE, 5100, "x"]);
    key.set_repeat();
    expect(pressesAfter(1000)).toBe("");
    expect(() => key.set_repeat(-1)).toThrow(RangeError);
  });
});

test("keys have pygame's names", () => {
  const names = {
    K_SPACE: "space",
    K_a: "a",
    K_7: "7",
    K_QUOTE: "'",
    K_RETURN: "return",
    K_KP_ENTER: "enter",
    K_KP4: "[4]",
    K_F12: "f12",
    K_LEFT: "left",
    K_RCTRL: "right ctrl",
    K_LSHIFT: "left shift",
    K_PAGEDOWN: "page down",
    K_UNKNOWN: "",
  };
  expect(Object.keys(names).map((constant) => key.name(pygame[constant]))).toEqual(Object.values(names));
  expect([key.name(233), key.name(9999)]).toEqual(["é", ""]);
});
