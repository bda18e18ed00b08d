// From a joystick's numbered controls to a Controller's named ones.
import { AXIS_SCALE } from "../../../protocol/input-limits.js";
import type { PadControls } from "../../../protocol/pad-controls.js";
import { wrongKind } from "../arguments.js";

/** For each named control, a button ("b3"), an axis ("a1"), half of one ("+a1"), or a direction of the hat ("h0.4"). */
export type Mapping = Readonly<Record<string, string>>;

/** In the order of the `CONTROLLER_AXIS_` constants. */
const USUAL_AXES = { leftx: "a0", lefty: "a1", rightx: "a2", righty: "a3", lefttrigger: "a4", righttrigger: "a5" };
/** In the order of the `CONTROLLER_BUTTON_` constants. */
const USUAL_BUTTONS = {
  ...{ a: "b0", b: "b1", x: "b2", y: "b3", back: "b8", guide: "b12", start: "b9", leftstick: "b10", rightstick: "b11" },
  ...{ leftshoulder: "b4", rightshoulder: "b5", dpup: "h0.1", dpdown: "h0.4", dpleft: "h0.8", dpright: "h0.2" },
};

export const AXES = Object.keys(USUAL_AXES);
export const BUTTONS = Object.keys(USUAL_BUTTONS);
export const USUAL_MAPPING: Mapping = { ...USUAL_AXES, ...USUAL_BUTTONS };

const SOURCE = /^(?:b(\d+)|([+-]?)a(\d+)(~?)|h0\.(\d+))$/;
const FULL = 32_767;

export function readMapping(call: string, mapping: Mapping): Mapping {
  if (typeof mapping !== "object" || mapping === null) throw wrongKind(call, "an object of controls", mapping);
  for (const name of [...AXES, ...BUTTONS]) {
    const source = mapping[name];
    if (source && !SOURCE.test(source)) throw new RangeError(`${call}: ${name} cannot be mapped to "${source}"`);
  }
  return { ...mapping };
}

/** From -1 to 1. */
function levelOf({ axes, buttons, hat }: PadControls, source = ""): number {
  const [found, button, half, axis, inverted, directions] = SOURCE.exec(source) ?? [];
  if (!found) return 0;
  if (button) return +(buttons[+button] ?? false);
  if (axis) {
    const level = ((inverted ? -1 : 1) * (axes[+axis] ?? 0)) / AXIS_SCALE;
    return half ? Math.max(0, half === "-" ? -level : level) : level;
  }
  const [x, y] = hat ?? [0, 0];
  return (+(y > 0) | (+(x > 0) << 1) | (+(y < 0) << 2) | (+(x < 0) << 3)) & +directions ? 1 : 0;
}

export const axisOf = (controls: PadControls, mapping: Mapping, axis: number): number =>
  Math.round(FULL * levelOf(controls, mapping[AXES[axis]])) || 0;

export const buttonOf = (controls: PadControls, mapping: Mapping, button: number): boolean =>
  levelOf(controls, mapping[BUTTONS[button]]) > 0.5;
