// The Gamepad API has no events for sticks and buttons, so pads are polled, and each change sends a pad's whole state.
import {
  AXIS_SCALE,
  MAX_AXES,
  MAX_BUTTONS,
  MAX_PADS,
  MAX_TEXT,
  STANDARD_BUTTONS,
} from "../../protocol/input-limits.js";
import type { InputOf } from "../../protocol/messages/input.js";
import { centred } from "../../protocol/pad-controls.js";

/** Adds half of this to a press's delay, on average; halving it would double the messages of a moving stick. */
const POLL_MS = 10;
/** With no pad in sight. Not every browser announces the pads that were there before the page. */
const SEARCH_MS = 250;
/** The number that the virtual pad goes by. Real ones have those below. */
export const VIRTUAL_PAD = MAX_PADS - 1;

/** Places in the standard mapping's buttons. */
const Standard = { leftTrigger: 6, rightTrigger: 7, up: 12, down: 13, left: 14, right: 15, home: 16 } as const;

/** Some drivers report a hat as an axis that rests outside the range. */
const toSteps = (value = 0): number => Math.round(Math.max(-1, Math.min(value, 1)) * AXIS_SCALE) || 0;

/** A standard pad's triggers become axes too, and its d-pad the hat. Any other pad goes as it is. */
export function readPad(
  gamepad: Pick<Gamepad, "index" | "id" | "mapping" | "axes" | "buttons" | "vibrationActuator">,
): InputOf<"pad"> {
  const { index: pad, id, mapping, axes, buttons, vibrationActuator } = gamepad;
  const identity = {
    kind: "pad",
    pad,
    name: id.slice(0, MAX_TEXT),
    ...(vibrationActuator && { rumbles: true }),
  } as const;
  const pressed = buttons.slice(0, MAX_BUTTONS).map((button) => button.pressed);
  if (mapping !== "standard")
    return { ...identity, axes: axes.slice(0, MAX_AXES).map(toSteps), buttons: pressed, hat: null };

  const isDown = (button: number): boolean => pressed[button] ?? false;
  const triggers = [Standard.leftTrigger, Standard.rightTrigger].map((button) => buttons[button]?.value);
  return {
    ...identity,
    axes: [axes[0], axes[1], axes[2], axes[3], ...triggers].map(toSteps),
    buttons: [...Array(STANDARD_BUTTONS - 1).keys(), Standard.home].map(isDown),
    hat: [+isDown(Standard.right) - +isDown(Standard.left), +isDown(Standard.up) - +isDown(Standard.down)],
  };
}

/** A worn stick trembles by a step while it rests, which would keep a link busy and a kiosk from ever being idle. */
export function differs(last: InputOf<"pad">, next: InputOf<"pad">): boolean {
  const allButAxes = (pad: InputOf<"pad">) => JSON.stringify({ ...pad, axes: pad.axes.length });
  const isStop = (value: number) => value % AXIS_SCALE === 0;
  const moved = next.axes.some((value, axis) => Math.abs(value - last.axes[axis]) > (isStop(value) ? 0 : 1));
  return moved || allButAxes(last) !== allButAxes(next);
}

export function connectedPads(): Gamepad[] {
  try {
    return [...navigator.getGamepads()].filter((pad): pad is Gamepad => !!pad?.connected && pad.index < VIRTUAL_PAD);
  } catch {
    // The call is missing on plain HTTP in some browsers, and throws in a frame that is not allowed gamepads.
    return [];
  }
}

/** Reports the browser's gamepads until `signal` aborts. */
export function watchGamepads(send: (input: InputOf<"pad" | "unplug">) => void, signal: AbortSignal): void {
  const sent = new Map<number, InputOf<"pad">>();
  let timer = 0;

  function poll(): void {
    const states = connectedPads().map(readPad);
    for (const pad of sent.keys()) {
      if (states.some((state) => state.pad === pad)) continue;
      sent.delete(pad);
      send({ kind: "unplug", pad });
    }
    // A hidden tab's pads freeze as they were, perhaps with a button held.
    for (const state of document.hidden ? states.map(centred) : states) {
      const last = sent.get(state.pad);
      if (last && !differs(last, state)) continue;
      sent.set(state.pad, state);
      send(state);
    }
    clearTimeout(timer);
    timer = setTimeout(poll, states.length > 0 ? POLL_MS : SEARCH_MS);
  }

  addEventListener("gamepadconnected", poll, { signal });
  document.addEventListener("visibilitychange", poll, { signal });
  signal.addEventListener("abort", () => clearTimeout(timer));
  poll();
}
