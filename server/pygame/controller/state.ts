// Which joysticks are open as Controllers, and the events that follow from their changes.
import type { PadControls } from "../../../protocol/pad-controls.js";
import * as later from "../constants/later-events.js";
import { PygameError } from "../error.js";
import { emit } from "../event/queue.js";
import { guidOf } from "../joystick/guid.js";
import { joysticks, type Port, startJoysticks, visiblePorts } from "../joystick/ports.js";
import { AXES, axisOf, BUTTONS, buttonOf, type Mapping, USUAL_MAPPING } from "./mapping.js";

export const controllers = { sendsEvents: true, open: new Set<Port>(), mappings: new Map<Port, Mapping>() };

/** Only a pad with the browser's standard layout has a hat. */
export const isStandard = (port: Port): boolean => port.controls.hat !== null;
export const mappingOf = (port: Port): Mapping => controllers.mappings.get(port) ?? USUAL_MAPPING;
export const isStarted = (): boolean => joysticks.watcher !== undefined;

export function requireControllers(call: string): void {
  if (!isStarted()) throw new PygameError(`${call}: controller system not initialized; call controller.init() first`);
}

function changed(port: Port, before: PadControls): void {
  if (!controllers.sendsEvents || !controllers.open.has(port)) return;
  const [mapping, instance_id] = [mappingOf(port), port.id];
  for (const axis of AXES.keys()) {
    const value = axisOf(port.controls, mapping, axis);
    if (value !== axisOf(before, mapping, axis)) emit(later.CONTROLLERAXISMOTION, { instance_id, axis, value });
  }
  for (const button of BUTTONS.keys()) {
    const down = buttonOf(port.controls, mapping, button);
    if (down === buttonOf(before, mapping, button)) continue;
    emit(down ? later.CONTROLLERBUTTONDOWN : later.CONTROLLERBUTTONUP, { instance_id, button });
  }
}

function plugged(port: Port): void {
  if (!controllers.sendsEvents || !isStandard(port)) return;
  if (port.attached) emit(later.CONTROLLERDEVICEADDED, { device_index: port.id, guid: guidOf(port.name) });
  else emit(later.CONTROLLERDEVICEREMOVED, { instance_id: port.id });
}

export function startControllers(): void {
  if (isStarted()) return;
  startJoysticks();
  joysticks.watcher = { changed, plugged };
  for (const port of visiblePorts()) if (port.attached) plugged(port);
}

export function stopControllers(): void {
  joysticks.watcher = undefined;
  controllers.sendsEvents = true;
  controllers.open.clear();
  controllers.mappings.clear();
}
