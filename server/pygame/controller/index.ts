// Joysticks once more, with named controls in place of numbered ones.
import { readCoordinate } from "../arguments.js";
import { CONTROLLERDEVICEREMAPPED } from "../constants/later-events.js";
import { PygameError } from "../error.js";
import { emit } from "../event/queue.js";
import { Joystick, readIndex } from "../joystick/joystick.js";
import { type Port, visiblePorts } from "../joystick/ports.js";
import { startRumble, stopRumble } from "../joystick/rumble.js";
import { axisOf, buttonOf, type Mapping, readMapping } from "./mapping.js";
import {
  controllers,
  isStandard,
  isStarted,
  mappingOf,
  requireControllers,
  startControllers,
  stopControllers,
} from "./state.js";

/** Starts the module, which `pygame.init` does not, and the joystick module. */
export function init(): void {
  startControllers();
}

/** Stops the module and every Controller. */
export function quit(): void {
  stopControllers();
}

/** Whether the module is started. */
export function get_init(): boolean {
  return isStarted();
}

/** Turns the CONTROLLER events on or off. */
export function set_eventstate(state: boolean): void {
  requireControllers("controller.set_eventstate");
  controllers.sendsEvents = Boolean(state);
}

/** Whether the CONTROLLER events are on. */
export function get_eventstate(): boolean {
  requireControllers("controller.get_eventstate");
  return controllers.sendsEvents;
}

/** The number of joysticks. */
export function get_count(): number {
  requireControllers("controller.get_count");
  return visiblePorts().length;
}

function standardPort(call: string, index: number): Port | undefined {
  requireControllers(call);
  const port = visiblePorts()[readCoordinate(call, index)];
  return port && isStandard(port) ? port : undefined;
}

/** Whether a joystick has the standard layout, as one that waits for its gamepad does. */
export function is_controller(index: number): boolean {
  return standardPort("controller.is_controller", index) !== undefined;
}

/** The name of such a joystick, or null for any other. */
export function name_forindex(index: number): string | null {
  return standardPort("controller.name_forindex", index)?.name ?? null;
}

/** A joystick whose controls go by the `CONTROLLER_` constants. */
export class Controller {
  readonly #port: Port;

  /** Opens the joystick with this id. */
  constructor(index: number) {
    requireControllers("controller.Controller");
    const ports = visiblePorts();
    this.#port = ports[readIndex("controller.Controller", "joystick", index, ports.length)];
    this.init();
  }

  #opened(method: string): Port {
    if (this.get_init()) return this.#port;
    throw new PygameError(`Controller.${method}: controller ${this.id} is not initialized; call its init() first`);
  }

  /** The joystick's id, and the `instance_id` of its events. */
  get id(): number {
    return this.#port.id;
  }

  /** The browser's name for the gamepad. */
  get name(): string {
    return this.#port.name;
  }

  /** Makes it readable again after `quit`, and starts its events and its joystick's. */
  init(): void {
    requireControllers("Controller.init");
    controllers.open.add(this.#port);
    this.#port.start();
  }

  /** Stops its events. */
  quit(): void {
    controllers.open.delete(this.#port);
  }

  /** Whether it is initialised. */
  get_init(): boolean {
    return controllers.open.has(this.#port);
  }

  /** Whether a gamepad is plugged in now. */
  attached(): boolean {
    return this.#opened("attached").attached;
  }

  /** The same gamepad, with numbered controls. */
  as_joystick(): Joystick {
    return new Joystick(this.id);
  }

  /** A stick from -32767 (left, up) to 32767, or a trigger from 0. */
  get_axis(axis: number): number {
    const port = this.#opened("get_axis");
    return axisOf(port.controls, mappingOf(port), readCoordinate("Controller.get_axis", axis));
  }

  /** Whether a button was held at the last pump. */
  get_button(button: number): boolean {
    const port = this.#opened("get_button");
    return buttonOf(port.controls, mappingOf(port), readCoordinate("Controller.get_button", button));
  }

  /** The joystick's control behind each name, such as `{ a: "b0", leftx: "a0", dpup: "h0.1" }`. */
  get_mapping(): Record<string, string> {
    return { ...mappingOf(this.#opened("get_mapping")) };
  }

  /** Replaces the mapping. A control that it leaves out reads as at rest. */
  set_mapping(mapping: Mapping): void {
    controllers.mappings.set(this.#opened("set_mapping"), readMapping("Controller.set_mapping", mapping));
    if (controllers.sendsEvents) emit(CONTROLLERDEVICEREMAPPED, { instance_id: this.id });
  }

  /** As `Joystick.rumble`. */
  rumble(low_frequency: number, high_frequency: number, duration: number): boolean {
    return startRumble("Controller.rumble", this.#opened("rumble"), low_frequency, high_frequency, duration);
  }

  /** Stops the motors. */
  stop_rumble(): void {
    stopRumble(this.#opened("stop_rumble"));
  }
}
