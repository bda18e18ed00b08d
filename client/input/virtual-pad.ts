// A cross and four buttons, for players with no gamepad. For the viewer in control they stand for the keys that most
// games use. An invited player's keys never reach the game, so there it is the other way round: the keys, like the
// on-screen pad, work a gamepad.
import { AXIS_SCALE } from "../../protocol/input-limits.js";
import * as keys from "../../protocol/keys.js";
import type { InputOf } from "../../protocol/messages/input.js";
import { RESTING_PAD } from "../../protocol/pad-controls.js";
import { VIRTUAL_PAD } from "./gamepads.js";
import { translateKey } from "./translate-key.js";

export const CONTROL_KEYS = {
  left: keys.K_LEFT,
  right: keys.K_RIGHT,
  up: keys.K_UP,
  down: keys.K_DOWN,
  first: keys.K_SPACE,
  second: keys.K_LCTRL,
  back: keys.K_ESCAPE,
  start: keys.K_RETURN,
} as const;
export type Control = keyof typeof CONTROL_KEYS;

/** By their numbers on a standard pad. */
const BUTTONS: Readonly<Record<number, Control>> = { 0: "first", 1: "second", 8: "back", 9: "start" };

/** It is plugged in by its first use, so that it does not take the joystick of a player who brings a real one. */
export class VirtualPad {
  readonly #send: (input: InputOf<"pad" | "unplug">) => void;
  readonly #held = new Set<Control>();
  #plugged = false;

  constructor(send: (input: InputOf<"pad" | "unplug">) => void) {
    this.#send = send;
  }

  plugIn(): void {
    if (!this.#plugged) this.#report();
  }

  unplug(): void {
    if (this.#plugged) this.#send({ kind: "unplug", pad: VIRTUAL_PAD });
    this.#plugged = false;
    this.#held.clear();
  }

  set(control: Control, down: boolean): void {
    if (down === this.#held.has(control)) return;
    this.#held[down ? "add" : "delete"](control);
    this.#report();
  }

  /** Lets the keys work it while `target` has the focus, until `signal` aborts. Other keys, Tab too, stay the page's. */
  followKeys(target: HTMLElement, signal: AbortSignal): void {
    const onKey = (event: KeyboardEvent) => {
      const key = translateKey(event);
      const control = (Object.keys(CONTROL_KEYS) as Control[]).find((control) => CONTROL_KEYS[control] === key);
      const down = event.type === "keydown";
      // Alt or Cmd with an arrow is the browser's, and macOS would swallow the release.
      if (!control || (down && (event.altKey || event.metaKey))) return;
      event.preventDefault();
      event.stopPropagation();
      this.set(control, down);
    };
    const letGo = () => {
      for (const control of this.#held) this.set(control, false);
    };
    target.addEventListener("keydown", onKey, { signal });
    target.addEventListener("keyup", onKey, { signal });
    target.addEventListener("blur", letGo, { signal });
  }

  #report(): void {
    const held = this.#held;
    const [x, y] = [+held.has("right") - +held.has("left"), +held.has("down") - +held.has("up")];
    const buttons = RESTING_PAD.buttons.map((_, button) => held.has(BUTTONS[button]));
    // The cross is both the stick and the hat, since games read one or the other.
    const axes = [x * AXIS_SCALE, y * AXIS_SCALE, ...RESTING_PAD.axes.slice(2)];
    this.#plugged = true;
    this.#send({ kind: "pad", pad: VIRTUAL_PAD, name: "Virtual pad", axes, buttons, hat: [x, -y || 0] });
  }
}
