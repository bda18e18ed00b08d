// The on-screen pad, laid out for two thumbs.
import { type Control, PAD_BUTTONS, PAD_CONTROLS, PAD_CROSS } from "../../../protocol/pad-keys.js";
import { make } from "../../element/dom.js";
import type { PadDevice } from "./key-pad.js";

export interface ScreenPad {
  readonly device: PadDevice;
  /** A control with no label is left out. */
  readonly labels: Readonly<Record<Control, string>>;
  /** Lets the player change the keys, where that is possible. */
  readonly edit: (() => void) | undefined;
}

/** The middle of the cross that points nowhere, as a share of its width. */
const DEAD_ZONE = 0.1;
/** The sine of 30 degrees: straight directions get twice the arc of diagonal ones, which thumbs hit by accident. */
const DIAGONAL = 0.5;

function directionsAt({ clientX, clientY }: PointerEvent, { left, top, width, height }: DOMRect): Control[] {
  const [x, y] = [(clientX - left) / width - 0.5, (clientY - top) / height - 0.5];
  const reach = Math.hypot(x, y);
  if (reach < DEAD_ZONE) return [];
  const pulls = { left: -x, right: x, up: -y, down: y };
  return PAD_CROSS.filter((direction) => pulls[direction] > reach * DIAGONAL);
}

/** Shows the pad in `stage` until `signal` aborts. */
export function showScreenPad(stage: HTMLElement, { device, labels, edit }: ScreenPad, signal: AbortSignal): void {
  const pad = stage.appendChild(make("div", { className: "blitcast-pad" }));
  pad.oncontextmenu = pad.onmousedown = (event) => event.preventDefault();

  function addPart(role: string, controlsAt: (event: PointerEvent, box: DOMRect) => Control[]): HTMLElement {
    const part = pad.appendChild(make("div", { className: `blitcast-pad-${role}`, ariaHidden: "true" }));
    let mine: Control[] = [];
    const hold = (controls: Control[]) => {
      for (const control of [...mine, ...controls]) device.set(control, controls.includes(control));
      mine = controls;
      part.dataset.held = controls.join(" ");
    };
    part.onpointerdown = (event) => {
      hold(controlsAt(event, part.getBoundingClientRect()));
      part.setPointerCapture(event.pointerId);
    };
    part.onpointermove = (event) => {
      if (part.hasPointerCapture(event.pointerId)) hold(controlsAt(event, part.getBoundingClientRect()));
    };
    part.onpointerup = part.onpointercancel = () => hold([]);
    return part;
  }

  if (PAD_CROSS.some((direction) => labels[direction]))
    addPart("cross", directionsAt).append(...PAD_CROSS.map((direction) => make("span", {}, labels[direction])));
  for (const control of [...PAD_BUTTONS, "back", "start"] as const)
    if (labels[control]) addPart(control, () => [control]).append(labels[control]);
  if (edit)
    pad.append(make("button", { type: "button", className: "blitcast-pad-edit", onclick: edit }, "Change keys"));

  signal.addEventListener("abort", () => {
    for (const control of PAD_CONTROLS) device.set(control, false);
    pad.remove();
  });
}
