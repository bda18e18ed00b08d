// The on-screen pad: the virtual pad's controls, laid out for two thumbs.
import { Keyboard } from "./keyboard.js";
import { CONTROL_KEYS, type Control, type VirtualPad } from "./virtual-pad.js";

const BUTTONS = [
  { role: "first", text: " ", keyLabel: "Space", padLabel: "A" },
  { role: "second", text: "", keyLabel: "Ctrl", padLabel: "B" },
  { role: "back", text: "\x1b", keyLabel: "Esc", padLabel: "Back" },
  { role: "start", text: "\r", keyLabel: "Enter", padLabel: "Start" },
] as const;

/** The middle of the cross that points nowhere, as a share of its width. */
const DEAD_ZONE = 0.1;
/** The sine of 30 degrees: straight directions get twice the arc of diagonal ones, which thumbs hit by accident. */
const DIAGONAL = 0.5;

function directionsAt({ clientX, clientY }: PointerEvent, { left, top, width, height }: DOMRect): Control[] {
  const [x, y] = [(clientX - left) / width - 0.5, (clientY - top) / height - 0.5];
  const reach = Math.hypot(x, y);
  if (reach < DEAD_ZONE) return [];
  const pulls = { left: -x, right: x, up: -y, down: y };
  return (["left", "right", "up", "down"] as const).filter((direction) => pulls[direction] > reach * DIAGONAL);
}

/** Shows the pad in `stage` until `signal` aborts. It presses the keys of a keyboard, or works a gamepad. */
export function showScreenPad(stage: HTMLElement, device: Keyboard | VirtualPad, signal: AbortSignal): void {
  const pressesKeys = device instanceof Keyboard;
  const held = new Set<Control>();
  const pad = stage.appendChild(Object.assign(document.createElement("div"), { className: "blitcast-pad" }));
  pad.ariaHidden = "true";
  pad.oncontextmenu = pad.onmousedown = (event) => event.preventDefault();

  function set(control: Control, down: boolean): void {
    if (down === held.has(control)) return;
    held[down ? "add" : "delete"](control);
    const text = BUTTONS.find(({ role }) => role === control)?.text ?? "";
    if (!pressesKeys) device.set(control, down);
    else if (down) device.press(`pad ${control}`, CONTROL_KEYS[control], text);
    else device.release(`pad ${control}`);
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
  for (const { role, keyLabel, padLabel } of BUTTONS) addPart(role, pressesKeys ? keyLabel : padLabel, () => [role]);
  if (!pressesKeys) device.plugIn();

  signal.addEventListener("abort", () => {
    for (const control of held) set(control, false);
    if (!pressesKeys) device.unplug();
    pad.remove();
  });
}
