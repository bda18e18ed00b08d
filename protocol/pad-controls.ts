import { STANDARD_AXES, STANDARD_BUTTONS } from "./input-limits.js";
import type { InputOf } from "./messages/input.js";

export type PadControls = Pick<InputOf<"pad">, "axes" | "buttons" | "hat">;

/** A standard gamepad that nobody touches. */
export const RESTING_PAD: PadControls = {
  axes: Array(STANDARD_AXES).fill(0),
  buttons: Array(STANDARD_BUTTONS).fill(false),
  hat: [0, 0],
};

/** The same pad with everything let go. */
export function centred<Pad extends PadControls>(pad: Pad): Pad {
  return { ...pad, axes: pad.axes.map(() => 0), buttons: pad.buttons.map(() => false), hat: pad.hat && [0, 0] };
}
