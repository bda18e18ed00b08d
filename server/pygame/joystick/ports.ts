// The room's joysticks. Each is a port that a viewer's gamepad may be plugged into; an empty port reads as centred.
//
// A browser reveals a gamepad only once a button is pressed, long after a classic game has counted its joysticks. So
// some ports are there from the start, and ports are never taken away: an id stays good for as long as the game runs.
import { AXIS_SCALE, STANDARD_AXES, STANDARD_BUTTONS } from "../../../protocol/input-limits.js";
import type { InputOf } from "../../../protocol/messages/input.js";
import { centred, type PadControls, RESTING_PAD } from "../../../protocol/pad-controls.js";
import * as types from "../constants/events.js";
import type { Event } from "../event/event.js";
import { emit } from "../event/queue.js";
import { wish } from "../window/state.js";
import { guidOf } from "./guid.js";
import { stopRumble } from "./rumble.js";

/** Gamepads beyond this many are ignored until a port falls empty. */
export const MAX_PORTS = 16;

export class Port {
  name = "Gamepad";
  controls = RESTING_PAD;
  /** The most controls it ever had. A game may go on reading them all after a smaller pad is plugged in. */
  readonly most = { axes: STANDARD_AXES, buttons: STANDARD_BUTTONS };
  /** Whether the game has initialised it, and so gets its events. */
  open = false;
  attached = false;
  /** Whether the gamepad has motors that its browser can drive. */
  rumbles = false;
  /** The gamepad that is, or last was, plugged in. */
  owner: { viewer: number; pad: number } | undefined;

  constructor(readonly id: number) {}

  /** Starts its events. From then on, viewers leave their gamepads to the game. */
  start(): void {
    this.open = true;
    wish({ joystick: true });
  }

  update(controls: PadControls): void {
    const before = this.controls;
    this.controls = controls;
    this.most.axes = Math.max(this.most.axes, controls.axes.length);
    this.most.buttons = Math.max(this.most.buttons, controls.buttons.length);
    if (this.open) this.#announceChanges(before);
    joysticks.watcher?.changed(this, before);
  }

  #announceChanges(before: PadControls): void {
    const { axes, buttons, hat } = this.controls;
    const ids = { joy: this.id, instance_id: this.id };
    for (let axis = 0; axis < this.most.axes; axis++) {
      const value = axes[axis] ?? 0;
      if (value !== (before.axes[axis] ?? 0)) emit(types.JOYAXISMOTION, { ...ids, axis, value: value / AXIS_SCALE });
    }
    for (let button = 0; button < this.most.buttons; button++) {
      if (Boolean(buttons[button]) === Boolean(before.buttons[button])) continue;
      emit(buttons[button] ? types.JOYBUTTONDOWN : types.JOYBUTTONUP, { ...ids, button });
    }
    const [[x, y], [oldX, oldY]] = [hat ?? [0, 0], before.hat ?? [0, 0]];
    if (x !== oldX || y !== oldY) emit(types.JOYHATMOTION, { ...ids, hat: 0, value: [x, y] });
  }
}

const ports = Array.from({ length: MAX_PORTS }, (_, id) => new Port(id));

/** Something else that is built on the ports. */
export interface PortWatcher {
  changed(port: Port, before: PadControls): void;
  /** A gamepad was plugged in, or unplugged. */
  plugged(port: Port): void;
}

export const joysticks = { ready: false, reserved: 0, watcher: undefined as PortWatcher | undefined };

const announceAdded = ({ id, name }: Port): void =>
  emit(types.JOYDEVICEADDED, { device_index: id, guid: guidOf(name) });

/** The ports that the game can see. */
export function visiblePorts(): Port[] {
  return ports.slice(0, Math.max(joysticks.reserved, ports.findLastIndex((port) => port.owner) + 1));
}

let eventsJustRead: readonly Event[] = [];

export function noteEventsRead(events: readonly Event[]): void {
  eventsJustRead = events;
}

/** Whether the game is handling the JOYDEVICEADDED of this port. */
export function wasJustAdded({ id }: Port): boolean {
  return eventsJustRead.some((event) => event.type === types.JOYDEVICEADDED && event.device_index === id);
}

export function startJoysticks(): void {
  if (joysticks.ready) return;
  joysticks.ready = true;
  for (const port of ports) if (port.attached) announceAdded(port);
}

export function stopJoysticks(): void {
  joysticks.ready = false;
  for (const port of ports) {
    port.open = false;
    stopRumble(port);
  }
}

const belongsTo = ({ owner }: Port, viewer: number, pad: number): boolean =>
  owner?.viewer === viewer && owner.pad === pad;

/** Whether a gamepad of the controller's is due port 0: it is empty, and not waiting for another of that viewer's. */
function isDueFirstPort(viewer: number, { pad, name }: InputOf<"pad">): boolean {
  const [first] = ports;
  return !first.attached && (first.owner?.viewer !== viewer || (first.owner.pad === pad && first.name === name));
}

/** A gamepad returns to the port it had. Port 0 is kept for the controller, so that a guest is never player one. */
function plugIn(viewer: number, state: InputOf<"pad">, fromController: boolean): Port | undefined {
  const { pad, name } = state;
  const allowed = !fromController ? ports.slice(1) : isDueFirstPort(viewer, state) ? [ports[0]] : ports;
  const empty = allowed.filter((port) => !port.attached);
  const sameModel = empty.filter((port) => port.owner && port.name === name);
  const port =
    sameModel.find((port) => belongsTo(port, viewer, pad)) ??
    sameModel.find((port) => port.owner?.viewer === viewer) ??
    empty.find((port) => port.id === 0) ??
    sameModel.at(0) ??
    empty.at(0);
  if (!port) return undefined;
  Object.assign(port, { name, attached: true, rumbles: state.rumbles ?? false, owner: { viewer, pad } });
  if (joysticks.ready) announceAdded(port);
  return port;
}

export function applyPad(viewer: number, state: InputOf<"pad">, fromController: boolean): void {
  if (fromController && isDueFirstPort(viewer, state)) unplug(viewer, state.pad);
  const port = ports.find((port) => port.attached && belongsTo(port, viewer, state.pad));
  const added = port ? undefined : plugIn(viewer, state, fromController);
  (port ?? added)?.update(state);
  if (added) joysticks.watcher?.plugged(added);
}

/** Unplugs one gamepad, all of a viewer's, or everyone's. */
export function unplug(viewer?: number, pad?: number): void {
  for (const port of ports) {
    const { owner, controls } = port;
    if (!port.attached || !owner || !belongsTo(port, viewer ?? owner.viewer, pad ?? owner.pad)) continue;
    port.update(centred(controls));
    port.attached = false;
    if (joysticks.ready) emit(types.JOYDEVICEREMOVED, { instance_id: port.id });
    stopRumble(port);
    joysticks.watcher?.plugged(port);
  }
}
