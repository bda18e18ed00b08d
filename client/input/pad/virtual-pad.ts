// The gamepad of an invited player who has none, worked by the on-screen pad and by the keys that most games use.
import { AXIS_SCALE } from "../../../protocol/input-limits.js";
import type { InputOf } from "../../../protocol/messages/input.js";
import { RESTING_PAD } from "../../../protocol/pad-controls.js";
import { type Control, PAD_CONTROLS, USUAL_KEYS } from "../../../protocol/pad-keys.js";
import { VIRTUAL_PAD } from "../gamepads.js";
import { translateKey } from "../translate-key.js";
import type { PadDevice } from "./key-pad.js";

/** The controls by their numbers on a standard gamepad. */
export const BUTTON_NUMBERS = new Map<number, Control>([
  [0, "first"],
  [1, "second"],
  [2, "third"],
  [3, "fourth"],
  [8, "back"],
  [9, "start"],
]);

export const GAMEPAD_LABELS: Readonly<Record<Control, string>> = {
  ...{ up: "↑", down: "↓", left: "←", right: "→", back: "Back", start: "Start" },
  ...{ first: "A", second: "B", third: "X", fourth: "Y" },
};

/** It is plugged in by its first use, so that it does not take the joystick of a player who brings a real one. */
export class VirtualPad implements PadDevice {
  readonly #send: (input: InputOf<"pad" | "unplug">) => void;
  readonly #held = new Set<Control>();
  #plugged = false;

  constructor(send: (input: InputOf<"pad" | "unplug">) => void) {
    this.#send = send;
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
      const control = PAD_CONTROLS.find((control) => USUAL_KEYS[control] === key);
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
    const buttons = [...RESTING_PAD.buttons];
    for (const [number, control] of BUTTON_NUMBERS) buttons[number] = held.has(control);
    // The cross is both the stick and the hat, since games read one or the other.
    const axes = [x * AXIS_SCALE, y * AXIS_SCALE, ...RESTING_PAD.axes.slice(2)];
    this.#plugged = true;
    this.#send({ kind: "pad", pad: VIRTUAL_PAD, name: "Virtual pad", axes, buttons, hat: [x, -y || 0] });
  }
}
