import { readInteger } from "../arguments.js";
import { requireJoysticks } from "./joystick.js";
import { joysticks, MAX_PORTS, startJoysticks, stopJoysticks, visiblePorts } from "./ports.js";

export { Joystick } from "./joystick.js";

/** Starts the module, as `pygame.init` does. */
export function init(): void {
  startJoysticks();
}

/** Stops the module and every Joystick. */
export function quit(): void {
  stopJoysticks();
}

/** Whether the module is started. */
export function get_init(): boolean {
  return joysticks.ready;
}

/** The number of joysticks, including those reserved for gamepads to come. Unplugging one does not lower it. */
export function get_count(): number {
  requireJoysticks("joystick.get_count");
  return visiblePorts().length;
}

/** Sets how many joysticks are counted before any gamepad is plugged in: by default 4 in a room, and 0 headless. */
export function set_reserved(count: number): void {
  joysticks.reserved = readInteger("joystick.set_reserved", "the count", count, 0, MAX_PORTS);
}
