// The state of the keyboard, and the events that follow from its changes.
import { KEY_COUNT } from "../../../protocol/input-limits.js";
import * as keys from "../../../protocol/keys.js";
import type { InputOf } from "../../../protocol/messages/input.js";
import { now } from "../../threads/scheduler.js";
import { KEYDOWN, KEYUP, TEXTINPUT } from "../constants/events.js";
import { K_UNKNOWN } from "../constants/input.js";
import { emit } from "../event/queue.js";

const MODIFIER_BITS: Readonly<Record<number, number>> = {
  [keys.K_LSHIFT]: keys.KMOD_LSHIFT,
  [keys.K_RSHIFT]: keys.KMOD_RSHIFT,
  [keys.K_LCTRL]: keys.KMOD_LCTRL,
  [keys.K_RCTRL]: keys.KMOD_RCTRL,
  [keys.K_LALT]: keys.KMOD_LALT,
  [keys.K_RALT]: keys.KMOD_RALT,
  [keys.K_LMETA]: keys.KMOD_LMETA,
  [keys.K_RMETA]: keys.KMOD_RMETA,
  [keys.K_MODE]: keys.KMOD_MODE,
};

export const keyboard = { mods: 0, repeatDelayMs: 0, repeatIntervalMs: 0 };

/** Each held key, with the text it typed. */
const held = new Map<number, string>();
let lastLocks = 0;
let repeat: { readonly key: number; due: number } | undefined;

export function pressedKeys(): boolean[] {
  const pressed = new Array<boolean>(KEY_COUNT).fill(false);
  for (const key of held.keys()) pressed[key] = true;
  return pressed;
}

function announceText(typed: string): void {
  const text = typed.replace(/\p{Cc}/gu, "");
  if (text) emit(TEXTINPUT, { text });
}

function announcePress(key: number, unicode: string): void {
  emit(KEYDOWN, { unicode, key, mod: keyboard.mods });
  announceText(unicode);
}

function press(key: number, text: string): void {
  release(key);
  held.set(key, text);
  keyboard.mods |= MODIFIER_BITS[key] ?? 0;
  announcePress(key, text);
  const isModifier = key >= keys.K_NUMLOCK && key <= keys.K_MODE;
  if (keyboard.repeatDelayMs > 0 && !isModifier) repeat = { key, due: now() + keyboard.repeatDelayMs };
}

function release(key: number): void {
  const unicode = held.get(key);
  if (unicode === undefined) return;
  held.delete(key);
  keyboard.mods &= ~(MODIFIER_BITS[key] ?? 0);
  if (key === repeat?.key) repeat = undefined;
  emit(KEYUP, { unicode, key, mod: keyboard.mods });
}

export function applyKey({ key, down, text, locks }: InputOf<"key">): void {
  // Only a lock that changed overrides what `set_mods` said.
  const changed = locks ^ lastLocks;
  keyboard.mods = (keyboard.mods & ~changed) | (locks & changed);
  lastLocks = locks;
  if (down) press(key, text);
  else release(key);
}

/** Classic games read text from KEYDOWN, so each character comes as a tap: of its own key, if it plainly has one. */
export function typeText(text: string): void {
  for (const unicode of text) {
    const own = /[ -~]/.test(unicode) ? unicode.toLowerCase().charCodeAt(0) : K_UNKNOWN;
    const members = { unicode, key: held.has(own) ? K_UNKNOWN : own, mod: keyboard.mods };
    emit(KEYDOWN, members);
    emit(KEYUP, members);
  }
  announceText(text);
}

export function nextRepeatAt(): number {
  return repeat?.due ?? Number.POSITIVE_INFINITY;
}

/** Runs after a pump's input, so that a key which has come up meanwhile does not repeat. Missed repeats are dropped. */
export function repeatIfDue(): void {
  if (!repeat || now() < repeat.due) return;
  const interval = keyboard.repeatIntervalMs;
  repeat.due += interval * (1 + Math.floor((now() - repeat.due) / interval));
  announcePress(repeat.key, held.get(repeat.key) ?? "");
}

export function releaseKeys(): void {
  for (const key of held.keys()) release(key);
}

export function setRepeat(delayMs: number, intervalMs: number): void {
  keyboard.repeatDelayMs = delayMs;
  keyboard.repeatIntervalMs = intervalMs;
  if (delayMs === 0) repeat = undefined;
}

export function resetKeyboard(): void {
  releaseKeys();
  setRepeat(0, 0);
  keyboard.mods = lastLocks;
}
