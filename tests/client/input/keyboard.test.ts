import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { Keyboard } from "../../../client/input/keyboard.js";
import { isBrowserShortcut, translateKey, typedText } from "../../../client/input/translate-key.js";
import { keyName } from "../../../protocol/key-names.js";
import * as keys from "../../../protocol/keys.js";

/** `flags` are the modifiers that the browser reports, and "repeat" or "composing". */
function stroke(code, key, ...flags) {
  const has = (flag) => flags.includes(flag);
  const modifiers = { shiftKey: has("Shift"), ctrlKey: has("Control"), altKey: has("Alt"), metaKey: has("Meta") };
  const state = { repeat: has("repeat"), isComposing: has("composing"), timeStamp: Date.now() };
  return { code, key, ...modifiers, ...state, getModifierState: has };
}

describe("translation", () => {
  test.each([
    ["a US letter", stroke("KeyA", "a"), keys.K_a, "a"],
    ["a capital", stroke("KeyA", "A", "Shift"), keys.K_a, "A"],
    ["shifted punctuation", stroke("Slash", "?", "Shift"), keys.K_SLASH, "?"],
    ["AZERTY's Z", stroke("KeyW", "z"), keys.K_z, "z"],
    ["AZERTY's M", stroke("Semicolon", "M", "Shift"), keys.K_m, "M"],
    ["AZERTY's comma", stroke("KeyM", ","), keys.K_COMMA, ","],
    ["AZERTY's question mark, which is no M", stroke("KeyM", "?", "Shift"), keys.K_QUESTION, "?"],
    ["AZERTY's top row", stroke("Digit2", "é"), keys.K_2, "é"],
    ["a German umlaut", stroke("Semicolon", "Ö", "Shift"), 246, "Ö"],
    ["a Cyrillic letter, by position", stroke("KeyW", "ц"), keys.K_w, "ц"],
    ["a Cyrillic letter with a breve", stroke("KeyQ", "Й", "Shift"), keys.K_q, "Й"],
    ["a Cyrillic letter on a bracket", stroke("BracketLeft", "х"), keys.K_LEFTBRACKET, "х"],
    ["AltGr", stroke("KeyQ", "@", "AltGraph"), keys.K_q, "@"],
    ["Ctrl and Alt standing for AltGr", stroke("KeyE", "€", "Control", "Alt"), keys.K_e, "€"],
    ["Option on a Mac", stroke("KeyS", "ß", "Alt"), keys.K_s, "ß"],
    ["a dead key", stroke("Equal", "Dead"), keys.K_EQUALS, ""],
    ["the letter after a dead key on Windows", stroke("KeyQ", "â"), keys.K_a, "â"],
    ["Ctrl with a letter", stroke("KeyC", "c", "Control"), keys.K_c, "\x03"],
    ["Cmd with a letter", stroke("KeyC", "c", "Meta"), keys.K_c, ""],
    ["the keypad without Num Lock", stroke("Numpad8", "ArrowUp"), keys.K_KP8, ""],
    ["the keypad's Enter", stroke("NumpadEnter", "Enter"), keys.K_KP_ENTER, "\r"],
    ["Caps Lock remapped to Escape", stroke("CapsLock", "Escape"), keys.K_ESCAPE, "\x1b"],
    ["the right Shift", stroke("ShiftRight", "Shift", "Shift"), keys.K_RSHIFT, ""],
    ["X11's Alt under Shift", stroke("AltLeft", "Meta", "Shift"), keys.K_LALT, ""],
    ["a phone's key, which has no position", stroke("", "q"), keys.K_q, "q"],
    ["an unknown key", stroke("AudioVolumeUp", "AudioVolumeUp"), undefined, ""],
  ])("%s", (_, event, key, text) => {
    expect([translateKey(event), typedText(event)]).toEqual([key, text]);
  });

  test("the browser keeps reload and its tools, but not the keys that move the page", () => {
    const kept = [stroke("KeyR", "r", "Control"), stroke("KeyL", "l", "Meta"), stroke("F12", "F12")];
    const taken = [stroke("Space", " "), stroke("Tab", "Tab"), stroke("ArrowLeft", "ArrowLeft", "Alt")];
    expect([...kept, ...taken].map(isBrowserShortcut)).toEqual([true, true, true, false, false, false]);
  });
});

describe("held keys", () => {
  let keyboard: Keyboard;
  let sent: string[];
  const on = (platform) => {
    sent = [];
    keyboard = new Keyboard(
      ({ down, key, text }) => sent.push(`${down ? "+" : "-"}${keyName(key)}${text && `:${text}`}`),
      platform,
    );
  };
  const down = (...parts) => keyboard.keyDown(stroke(...parts));
  const up = (...parts) => keyboard.keyUp(stroke(...parts));

  beforeEach(() => {
    vi.useFakeTimers();
    on("Windows");
  });
  afterEach(() => vi.useRealTimers());

  test("the browser's auto-repeat is dropped", () => {
    down("KeyA", "a");
    down("KeyA", "a", "repeat");
    up("KeyA", "a");
    expect(sent).toEqual(["+a:a", "-a"]);
  });

  test("a key comes up as what it went down as, though the layout changed between", () => {
    down("KeyW", "z");
    up("KeyW", "w");
    expect(sent).toEqual(["+z:z", "-z"]);
  });

  test("AltGr on Windows makes no phantom Ctrl", () => {
    down("ControlLeft", "Control", "Control");
    down("AltRight", "AltGraph", "AltGraph");
    vi.advanceTimersByTime(500);
    down("ControlLeft", "Control", "AltGraph", "repeat");
    down("KeyQ", "@", "AltGraph", "Control", "Alt");
    up("KeyQ", "@", "AltGraph");
    up("ControlLeft", "Control", "AltGraph");
    up("AltRight", "AltGraph");
    expect(sent).toEqual(["+alt gr", "+q:@", "-q", "-alt gr"]);
  });

  test("a phantom Ctrl that got out on a busy machine is taken back before AltGr", () => {
    down("ControlLeft", "Control", "Control");
    vi.advanceTimersByTime(30);
    down("AltRight", "AltGraph", "AltGraph", "Control");
    expect(sent).toEqual(["+left ctrl", "-left ctrl", "+alt gr"]);
  });

  test.each([
    ["Windows", 12],
    ["Linux", 0],
  ])("a real Ctrl on %s goes within %i ms", (platform, ms) => {
    on(platform);
    down("ControlLeft", "Control", "Control");
    vi.advanceTimersByTime(ms);
    expect(sent).toEqual(["+left ctrl"]);
  });

  test("a real Ctrl goes at once when another key follows, or it comes up", () => {
    down("ControlLeft", "Control", "Control");
    up("ControlLeft", "Control");
    down("ControlLeft", "Control", "Control");
    down("ArrowUp", "ArrowUp", "Control");
    expect(sent).toEqual(["+left ctrl", "-left ctrl", "+left ctrl", "+up"]);
  });

  test("keys whose release macOS swallowed under Cmd come up with Cmd, or when pressed again", () => {
    on("Macintosh");
    down("MetaLeft", "Meta", "Meta");
    down("KeyZ", "z", "Meta");
    down("KeyZ", "z", "Meta");
    up("MetaLeft", "Meta");
    expect(sent).toEqual(["+left meta", "+z", "-z", "+z", "-z", "-left meta"]);
  });

  test("Caps Lock on macOS is a tap, both on and off", () => {
    on("Macintosh");
    down("CapsLock", "CapsLock", "CapsLock");
    up("CapsLock", "CapsLock");
    expect(sent).toEqual(["+caps lock", "-caps lock", "+caps lock", "-caps lock"]);
  });

  test("Windows's one release for both Shift keys lets go of both", () => {
    down("ShiftLeft", "Shift", "Shift");
    down("ShiftRight", "Shift", "Shift");
    up("ShiftRight", "Shift");
    expect(sent.slice(2)).toEqual(["-right shift", "-left shift"]);
  });

  test("Print Screen, which Windows reports only as it comes up, is a tap", () => {
    up("PrintScreen", "PrintScreen");
    expect(sent).toEqual(["+print screen", "-print screen"]);
  });

  test("a modifier held since before the view had the keyboard is noticed", () => {
    down("KeyA", "A", "Shift");
    up("ShiftRight", "Shift");
    expect(sent).toEqual(["+left shift", "+a:A", "-left shift"]);
  });

  test("two keys that mean the same are one key until both are up", () => {
    down("Period", "ю");
    down("Slash", ".");
    up("Period", "ю");
    expect(sent.at(-1)).toBe("+.:.");
    up("Slash", ".");
    expect(sent.at(-1)).toBe("-.");
  });

  test("an input method's letters still steer a game, but its Enter and digits do not reach it", () => {
    const left = [down("KeyW", "Process"), down("Digit1", "1", "composing"), down("Enter", "Enter", "composing")];
    expect([left, sent]).toEqual([[true, true, true], ["+w"]]);
  });

  test("after a dead key that may not have combined, the browser is left to type", () => {
    expect([down("Equal", "Dead"), down("KeyX", "x"), down("KeyY", "y")]).toEqual([true, true, false]);
    expect(sent).toEqual(["+=", "+x", "+y:y"]);
  });

  test("unknown keys and stray releases send nothing", () => {
    down("Lang1", "HangulMode");
    up("Lang1", "HangulMode");
    up("KeyA", "a");
    expect(sent).toEqual([]);
  });
});
