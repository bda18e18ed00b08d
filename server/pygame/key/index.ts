import { keyName, keyNamed } from "../../../protocol/key-names.js";
import { readCoordinate, wrongKind } from "../arguments.js";
import { APPINPUTFOCUS } from "../constants/input.js";
import { type RectStyle, readRect } from "../rect/rect-style.js";
import { listenForPastes } from "../window/listening.js";
import { requireVideo, wish } from "../window/state.js";
import { hasFocus } from "../window/view.js";
import { changes, flagsOf, heldKeys, keyboard, setRepeat } from "./keyboard.js";

/** Whether the controlling viewer's keyboard goes to the game. */
export function get_focused(): boolean {
  requireVideo("key.get_focused");
  return hasFocus(APPINPUTFOCUS);
}

/** Which keys were held at the last pump, indexed by the `K_` constants. */
export function get_pressed(): boolean[] {
  requireVideo("key.get_pressed");
  return flagsOf(heldKeys());
}

/** Which keys went down in the last pump, indexed by the `K_` constants. */
export function get_just_pressed(): boolean[] {
  requireVideo("key.get_just_pressed");
  return flagsOf(changes.pressed);
}

/** Which keys came up in the last pump, indexed by the `K_` constants. */
export function get_just_released(): boolean[] {
  requireVideo("key.get_just_released");
  return flagsOf(changes.released);
}

/** The `KMOD_` bits of the held modifiers, Caps Lock and Num Lock. */
export function get_mods(): number {
  requireVideo("key.get_mods");
  return keyboard.mods;
}

/** Overrides the `KMOD_` bits. Each holds until its key next changes. */
export function set_mods(mods: number): void {
  requireVideo("key.set_mods");
  keyboard.mods = readCoordinate("key.set_mods", mods);
}

/** Repeats the KEYDOWN of the latest held key after `delay` ms, then every `interval` ms. No delay turns it off. */
export function set_repeat(delay = 0, interval = 0): void {
  requireVideo("key.set_repeat");
  const [delayMs, intervalMs] = [delay, interval].map((ms) => readCoordinate("key.set_repeat", ms));
  if (delayMs < 0 || intervalMs < 0) throw new RangeError("key.set_repeat: delay and interval cannot be negative");
  setRepeat(delayMs, intervalMs || delayMs);
}

/** The delay and interval of key repeat, in ms; both 0 while it is off. */
export function get_repeat(): [delay: number, interval: number] {
  requireVideo("key.get_repeat");
  return [keyboard.repeatDelayMs, keyboard.repeatIntervalMs];
}

/** A key's name, such as "space", "a" or "left shift"; "" for an unknown key. */
export function name(key: number): string {
  return keyName(readCoordinate("key.name", key));
}

/** The `K_` constant that `name` gives this name for. */
export function key_code(name: string): number {
  if (typeof name !== "string") throw wrongKind("key.key_code", "a string", name);
  const key = keyNamed(name);
  if (key === undefined) throw new RangeError(`key.key_code: no key is named ${JSON.stringify(name)}`);
  return key;
}

/** Turns on TEXTINPUT, TEXTEDITING and the player's input method, as they are at first, and lets the player paste. */
export function start_text_input(): void {
  wish({ textInput: true });
  listenForPastes();
}

/** Turns off TEXTINPUT, TEXTEDITING and the player's input method. KEYDOWN keeps its `unicode`. */
export function stop_text_input(): void {
  wish({ textInput: false });
}

/** Says where on the display text is typed, so that an input method shows its candidates there. */
export function set_text_input_rect(rect: RectStyle | null): void {
  const box = rect === null ? null : readRect("key.set_text_input_rect", rect);
  wish({ textRect: box && [box.x, box.y, box.w, box.h] });
}
