import { AXIS_SCALE } from "../../../protocol/input-limits.js";
import { showLife } from "../../threads/scheduler.js";
import { readCoordinate } from "../arguments.js";
import { dialect } from "../dialect.js";
import { PygameError } from "../error.js";
import { guidOf } from "./guid.js";
import { joysticks, type Port, visiblePorts, wasJustAdded } from "./ports.js";
import { startRumble, stopRumble } from "./rumble.js";

export function requireJoysticks(call: string): void {
  if (!joysticks.ready) throw new PygameError(`${call}: joystick system not initialized; call pygame.init() first`);
}

export function readIndex(call: string, what: string, value: number, count: number): number {
  const index = readCoordinate(call, value);
  if (index < 0 || index >= count)
    throw new PygameError(`${call}: there is no ${what} ${index}; the count is ${count}`);
  return index;
}

/** A viewer's gamepad, or a place for one that reads as centred. Objects with the same id share their state. */
export class Joystick {
  readonly #port: Port;

  /** Takes an id below `joystick.get_count()`. Call `init` before reading it, unless it answers JOYDEVICEADDED. */
  constructor(id: number) {
    requireJoysticks("joystick.Joystick");
    const ports = visiblePorts();
    this.#port = ports[readIndex("joystick.Joystick", "joystick", id, ports.length)];
    // Only games written for pygame 2 know that event, and there a new Joystick needs no init.
    if (dialect.opensJoysticks || wasJustAdded(this.#port)) this.#port.start();
  }

  #opened(method: string): Port {
    showLife();
    if (this.#port.open) return this.#port;
    throw new PygameError(`Joystick.${method}: joystick ${this.#port.id} is not initialized; call its init() first`);
  }

  /** Makes it readable and starts its events. */
  init(): void {
    requireJoysticks("Joystick.init");
    this.#port.start();
  }

  /** Stops its events. */
  quit(): void {
    this.#port.open = false;
    stopRumble(this.#port);
  }

  /** Whether it is initialised. */
  get_init(): boolean {
    return this.#port.open;
  }

  /** The id it was made with. */
  get_id(): number {
    return this.#port.id;
  }

  /** The `instance_id` of its events, which is its id. */
  get_instance_id(): number {
    return this.#port.id;
  }

  /** The browser's name for the gamepad; "Gamepad" until one is plugged in. */
  get_name(): string {
    return this.#port.name;
  }

  /** Thirty-two hex digits that are the same for all gamepads of a model. */
  get_guid(): string {
    return guidOf(this.#port.name);
  }

  /** The state of its battery: "unknown", since browsers do not tell. */
  get_power_level(): string {
    this.#opened("get_power_level");
    return "unknown";
  }

  /** Runs the heavy and the light motor, each from 0 to 1, for some ms, or with 0 until stopped. False if it cannot. */
  rumble(low_frequency: number, high_frequency: number, duration: number): boolean {
    return startRumble("Joystick.rumble", this.#opened("rumble"), low_frequency, high_frequency, duration);
  }

  /** Stops the motors. */
  stop_rumble(): void {
    stopRumble(this.#opened("stop_rumble"));
  }

  /** Whether a gamepad is plugged in now. */
  get_attached(): boolean {
    return this.#port.attached;
  }

  /** The number of axes. A standard pad has 6: left stick, right stick, triggers. */
  get_numaxes(): number {
    return this.#opened("get_numaxes").controls.axes.length;
  }

  /** The number of buttons. A standard pad has 13. */
  get_numbuttons(): number {
    return this.#opened("get_numbuttons").controls.buttons.length;
  }

  /** The number of hats: 1, the d-pad, on a standard pad and 0 on others. */
  get_numhats(): number {
    return this.#opened("get_numhats").controls.hat ? 1 : 0;
  }

  /** The number of trackballs: 0, since browsers report none. */
  get_numballs(): number {
    this.#opened("get_numballs");
    return 0;
  }

  /** An axis at the last pump, from -1 (left, up) to 1. Triggers run from 0 to 1. */
  get_axis(axis: number): number {
    const { controls, most } = this.#opened("get_axis");
    return (controls.axes[readIndex("Joystick.get_axis", "axis", axis, most.axes)] ?? 0) / AXIS_SCALE;
  }

  /** Whether a button was held at the last pump. */
  get_button(button: number): boolean {
    const { controls, most } = this.#opened("get_button");
    return controls.buttons[readIndex("Joystick.get_button", "button", button, most.buttons)] ?? false;
  }

  /** A hat at the last pump: -1 is left or down, 1 is right or up. */
  get_hat(hat: number): [x: number, y: number] {
    const { controls } = this.#opened("get_hat");
    readIndex("Joystick.get_hat", "hat", hat, 1);
    return controls.hat ? [...controls.hat] : [0, 0];
  }

  /** A trackball's motion. It throws for every number, since `get_numballs` is 0. */
  get_ball(ball: number): [x: number, y: number] {
    this.#opened("get_ball");
    throw new PygameError(`Joystick.get_ball: there is no trackball ${ball}; browsers report none`);
  }
}
