// A real gamepad works the pad's keys, in a game that knows no joystick.
import { AXIS_SCALE } from "../../../protocol/input-limits.js";
import type { PadControls } from "../../../protocol/pad-controls.js";
import { PAD_CROSS } from "../../../protocol/pad-keys.js";
import type { KeyPad } from "./key-pad.js";
import { BUTTON_NUMBERS } from "./virtual-pad.js";

/** How far a stick goes to press a key, and how far back to release it. The gap keeps a key from chattering. */
const PRESS_AT = 0.5 * AXIS_SCALE;
const RELEASE_AT = 0.35 * AXIS_SCALE;

/** Holds the keys that any of the gamepads holds, by its left stick, its hat or its buttons. */
export function pressKeysOf(gamepads: readonly PadControls[], keyPad: KeyPad): void {
  const pulls = gamepads.map(({ axes: [stickX = 0, stickY = 0], hat }) => {
    const [x, y] = [(hat?.[0] ?? 0) * AXIS_SCALE || stickX, (hat?.[1] ?? 0) * -AXIS_SCALE || stickY];
    return { left: -x, right: x, up: -y, down: y };
  });
  for (const direction of PAD_CROSS) {
    const threshold = keyPad.holds(direction) ? RELEASE_AT : PRESS_AT;
    const isPulled = pulls.some((pull) => pull[direction] > threshold);
    keyPad.set(direction, isPulled);
  }
  for (const [number, control] of BUTTON_NUMBERS) {
    const isHeld = gamepads.some(({ buttons }) => buttons[number]);
    keyPad.set(control, isHeld);
  }
}
