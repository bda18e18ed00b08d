// The on-screen pad. For the controller it presses the keys that most games use; for an invited player it is a gamepad.
import { AXIS_SCALE } from "../../protocol/input-limits.js";
import * as keys from "../../protocol/keys.js";
import type { InputOf } from "../../protocol/messages/input.js";
import { RESTING_PAD } from "../../protocol/pad-controls.js";
import { SCREEN_PAD } from "./gamepads.js";
import type { Keyboard } from "./keyboard.js";

const BUTTONS = [
  { role: "first", key: keys.K_SPACE, text: " ", keyLabel: "Space", button: 0, padLabel: "A" },
  { role: "second", key: keys.K_LCTRL, text: "", keyLabel: "Ctrl", button: 1, padLabel: "B" },
  { role: "back", key: keys.K_ESCAPE, text: "\x1b", keyLabel: "Esc", button: 8, padLabel: "Back" },
  { role: "start", key: keys.K_RETURN, text: "\r", keyLabel: "Enter", button: 9, padLabel: "Start" },
] as const;
const ARROWS = { left: keys.K_LEFT, right: keys.K_RIGHT, up: keys.K_UP, down: keys.K_DOWN } as const;

/** The middle of the cross that points nowhere, as a share of its width. */
const DEAD_ZONE = 0.1;
/** The sine of 30 degrees: straight directions get twice the arc of diagonal ones, which thumbs hit by accident. */
const DIAGONAL = 0.5;

type Control = keyof typeof ARROWS | (typeof BUTTONS)[number]["role"];

function directionsAt({ clientX, clientY }: PointerEvent, { left, top, width, height }: DOMRect): Control[] {
  const [x, y] = [(clientX - left) / width - 0.5, (clientY - top) / height - 0.5];
  const reach = Math.hypot(x, y);
  if (reach < DEAD_ZONE) return [];
  const pulls = { left: -x, right: x, up: -y, down: y };
  return (["left", "right", "up", "down"] as const).filter((direction) => pulls[direction] > reach * DIAGONAL);
}

function padState(held: ReadonlySet<Control>): InputOf<"pad"> {
  const [x, y] = [+held.has("right") - +held.has("left"), +held.has("down") - +held.has("up")];
  const buttons = RESTING_PAD.buttons.map((_, n) => BUTTONS.some(({ role, button }) => button === n && held.has(role)));
  // The cross is both the stick and the hat, since games read one or the other.
  const axes = [x * AXIS_SCALE, y * AXIS_SCALE, ...RESTING_PAD.axes.slice(2)];
  return { kind: "pad", pad: SCREEN_PAD, name: "On-screen pad", axes, buttons, hat: [x, -y || 0] };
}

/** Shows the pad in `stage` until `signal` aborts. With a keyboard it presses keys; without, it sends a gamepad. */
export function showScreenPad(
  stage: HTMLElement,
  keyboard: Keyboard | undefined,
  send: (input: InputOf<"pad" | "unplug">) => void,
  signal: AbortSignal,
): void {
  const held = new Set<Control>();
  const pad = stage.appendChild(Object.assign(document.createElement("div"), { className: "blitcast-pad" }));
  pad.ariaHidden = "true";
  pad.oncontextmenu = pad.onmousedown = (event) => event.preventDefault();

  function set(control: Control, down: boolean): void {
    if (down === held.has(control)) return;
    held[down ? "add" : "delete"](control);
    const { key, text } = BUTTONS.find(({ role }) => role === control) ?? { key: ARROWS[control as "up"], text: "" };
    if (!keyboard) send(padState(held));
    else if (down) keyboard.press(`pad ${control}`, key, text);
    else keyboard.release(`pad ${control}`);
  }

  function addPart(role: string, label: string, controlsAt: (event: PointerEvent, box: DOMRect) => Control[]): void {
    const className = `blitcast-pad-${role}`;
    const part = pad.appendChild(Object.assign(document.createElement("div"), { className, textContent: label }));
    let mine: Control[] = [];
    const hold = (controls: Control[]) => {
      for (const control of [...mine, ...controls]) set(control, controls.includes(control));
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
  }

  addPart("cross", "", directionsAt);
  for (const { role, keyLabel, padLabel } of BUTTONS) addPart(role, keyboard ? keyLabel : padLabel, () => [role]);
  if (!keyboard) send(padState(held));

  signal.addEventListener("abort", () => {
    for (const control of held) set(control, false);
    if (!keyboard) send({ kind: "unplug", pad: SCREEN_PAD });
    pad.remove();
  });
}
