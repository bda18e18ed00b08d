import { K_BACKSPACE, K_ESCAPE, K_RETURN, K_TAB } from "../../../protocol/keys.js";
import type { Control, PadKeys } from "../../../protocol/pad-keys.js";
import type { Keyboard } from "../keyboard.js";

/** Something with the pad's controls. */
export interface PadDevice {
  set(control: Control, down: boolean): void;
}

/** The codes of these keys are the characters that they type. */
const typesItself = (key: number): boolean =>
  (key >= 32 && key < 256) || [K_BACKSPACE, K_TAB, K_RETURN, K_ESCAPE].includes(key);

/** Controls that press keys. Each of a player's pads has its own, so that one does not let go of another's key. */
export class KeyPad implements PadDevice {
  readonly #name: string;
  readonly #keyboard: Keyboard;
  readonly #keys: () => PadKeys;
  readonly #held = new Set<Control>();

  constructor(name: string, keyboard: Keyboard, keys: () => PadKeys) {
    this.#name = name;
    this.#keyboard = keyboard;
    this.#keys = keys;
  }

  holds(control: Control): boolean {
    return this.#held.has(control);
  }

  set(control: Control, down: boolean): void {
    if (down === this.holds(control)) return;
    this.#held[down ? "add" : "delete"](control);
    const [position, key] = [`${this.#name} ${control}`, this.#keys()[control]];
    if (!down) this.#keyboard.release(position);
    else if (key) this.#keyboard.press(position, key, typesItself(key) ? String.fromCharCode(key) : "");
  }
}
