import { readCoordinate } from "../arguments.js";
import { APPINPUTFOCUS } from "../constants/input.js";
import { requireVideo } from "../window/state.js";
import { hasFocus } from "../window/view.js";
import { keyboard, pressedKeys, setRepeat } from "./keyboard.js";
import { keyName } from "./names.js";

/** Whether the controlling viewer's keyboard goes to the game. */
export function get_focused(): boolean {
  requireVideo("key.get_focused");
  return hasFocus(APPINPUTFOCUS);
}

/** Which keys were held at the last pump, indexed by the `K_` constants. */
export function get_pressed(): boolean[] {
  requireVideo("key.get_pressed");
  return pressedKeys();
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
