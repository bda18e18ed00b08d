// The pad: a cross, four buttons, Back and Start, each of which stands for a key.
import * as keys from "./keys.js";

export const PAD_CROSS = ["up", "down", "left", "right"] as const;
export const PAD_BUTTONS = ["first", "second", "third", "fourth"] as const;
export const PAD_CONTROLS = [...PAD_CROSS, ...PAD_BUTTONS, "back", "start"] as const;
export type Control = (typeof PAD_CONTROLS)[number];

/** The `K_` constant of each control, or 0 for a control that the pad lacks. */
export type PadKeys = Readonly<Record<Control, number>>;

/** For a game that names no keys. */
export const USUAL_KEYS: PadKeys = {
  up: keys.K_UP,
  down: keys.K_DOWN,
  left: keys.K_LEFT,
  right: keys.K_RIGHT,
  first: keys.K_SPACE,
  second: keys.K_LCTRL,
  third: 0,
  fourth: 0,
  back: keys.K_ESCAPE,
  start: keys.K_RETURN,
};

/** Gives each control a value. */
export const forEachControl = <Value>(valueFor: (control: Control) => Value): Record<Control, Value> =>
  Object.fromEntries(PAD_CONTROLS.map((control) => [control, valueFor(control)])) as Record<Control, Value>;

export const NO_KEYS: PadKeys = forEachControl(() => 0);
