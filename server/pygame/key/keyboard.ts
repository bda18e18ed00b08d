// The state of the keyboard, and the events that follow from its changes.
import { KEY_COUNT } from "../../../protocol/input-limits.js";
import * as keys from "../../../protocol/keys.js";
import type { InputOf } from "../../../protocol/messages/input.js";
import { now } from "../../threads/scheduler.js";
import { KEYDOWN, KEYUP, TEXTINPUT } from "../constants/events.js";
import { K_UNKNOWN } from "../constants/input.js";
import { TEXTEDITING } from "../constants/later-events.js";
import { Changes } from "../event/changes.js";
import { emit } from "../event/queue.js";
import { wish, wishes } from "../window/state.js";
import { usualScancode } from "./places.js";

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

/** A key as it went down. */
export interface Stroke {
  readonly unicode: string;
  readonly key: number;
  readonly scancode: number;
}

export const changes = new Changes<Stroke>();
const held = new Map<number, Stroke>();
let drafting = false;
let lastLocks = 0;
let repeat: { readonly stroke: Stroke; due: number } | undefined;

export const heldKeys = (): Stroke[] => [...held.values()];

/** Some keys as flags, indexed by the `K_` constants. */
export function flagsOf(strokes: readonly Stroke[]): boolean[] {
  const pressed = new Array<boolean>(KEY_COUNT).fill(false);
  for (const { key } of strokes) pressed[key] = true;
  return pressed;
}

function announceText(typed: string): void {
  const text = typed.replace(/\p{Cc}/gu, "");
  if (text && wishes.textInput) emit(TEXTINPUT, { text });
}

export function showDraft({ text, start, length }: Omit<InputOf<"draft">, "kind">): void {
  if (wishes.textInput && (text || drafting)) emit(TEXTEDITING, { text, start, length });
  drafting = text !== "";
}

function announcePress({ unicode, key, scancode }: Stroke): void {
  emit(KEYDOWN, { unicode, key, mod: keyboard.mods, scancode });
  announceText(unicode);
}

function press(stroke: Stroke): void {
  const { key } = stroke;
  release(key);
  held.set(key, stroke);
  changes.note(stroke, true);
  keyboard.mods |= MODIFIER_BITS[key] ?? 0;
  announcePress(stroke);
  const isModifier = key >= keys.K_NUMLOCK && key <= keys.K_MODE;
  if (keyboard.repeatDelayMs > 0 && !isModifier) repeat = { stroke, due: now() + keyboard.repeatDelayMs };
}

function release(key: number): void {
  const stroke = held.get(key);
  if (!stroke) return;
  held.delete(key);
  changes.note(stroke, false);
  keyboard.mods &= ~(MODIFIER_BITS[key] ?? 0);
  if (stroke === repeat?.stroke) repeat = undefined;
  emit(KEYUP, { unicode: stroke.unicode, key, mod: keyboard.mods, scancode: stroke.scancode });
}

export function applyKey({ key, down, text, locks, scancode }: InputOf<"key">): void {
  // Only a lock that changed overrides what `set_mods` said.
  const changed = locks ^ lastLocks;
  keyboard.mods = (keyboard.mods & ~changed) | (locks & changed);
  lastLocks = locks;
  if (down) press({ unicode: text, key, scancode: scancode || usualScancode(key) });
  else release(key);
}

/** Classic games read text from KEYDOWN, so each character comes as a tap: of its own key, if it plainly has one. */
export function typeText(text: string): void {
  for (const unicode of text) {
    const own = /[ -~]/.test(unicode) ? unicode.toLowerCase().charCodeAt(0) : K_UNKNOWN;
    const key = held.has(own) ? K_UNKNOWN : own;
    const members = { unicode, key, mod: keyboard.mods, scancode: usualScancode(key) };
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
  announcePress(repeat.stroke);
}

export function releaseKeys(): void {
  for (const key of held.keys()) release(key);
  showDraft({ text: "", start: 0, length: 0 });
}

export function setRepeat(delayMs: number, intervalMs: number): void {
  keyboard.repeatDelayMs = delayMs;
  keyboard.repeatIntervalMs = intervalMs;
  if (delayMs === 0) repeat = undefined;
}

export function resetKeyboard(): void {
  releaseKeys();
  changes.forget();
  wish({ textInput: true, textRect: null });
  setRepeat(0, 0);
  keyboard.mods = lastLocks;
}
