import type { ViewerInput } from "../../protocol/messages/input.js";
import { Controls, type ControlsOptions } from "./controls.js";
import { watchGamepads } from "./gamepads.js";
import { followRumble } from "./rumble.js";
import { showScreenPad } from "./screen-pad.js";
import { VirtualPad } from "./virtual-pad.js";

/** What of a viewer's input reaches the game: a spectator's, an invited player's and the controller's share. */
export type Access = "none" | "gamepads" | "all";

export interface InputOptions extends ControlsOptions {
  /** This viewer's number in the room. */
  viewer(): number | undefined;
  /** The player did something. */
  onactivity?(): void;
}

/** All input of one view. It listens only to what its access allows, so a spectator's page scrolls like any other. */
export class Input {
  readonly #options: InputOptions;
  #access: Access = "none";
  #listening = new AbortController();
  #controls: Controls | undefined;
  readonly #virtualPad = new VirtualPad((input) => this.#send(input));
  #padShown = false;
  #padLife = new AbortController();

  constructor(options: InputOptions) {
    this.#options = options;
  }

  /** Whether the on-screen pad is wanted. It shows while the viewer has any access. */
  get padShown(): boolean {
    return this.#padShown;
  }

  set padShown(shown: boolean) {
    this.#padShown = shown;
    this.#placePad();
  }

  setAccess(access: Access): void {
    if (access === this.#access) return;
    this.#access = access;
    this.resend();
  }

  /** Starts afresh, as the game does when it has let go of this viewer or has itself been restarted. */
  resend(): void {
    this.#listening.abort();
    this.#padLife.abort();
    this.#virtualPad.unplug();
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const inControl = this.#access === "all";
    this.#controls = inControl ? new Controls({ ...this.#options, send: this.#send }, signal) : undefined;
    this.#options.window.setControlling(inControl);
    if (this.#access === "gamepads") this.#virtualPad.followKeys(this.#options.canvas, signal);
    if (this.#access !== "none") this.#watchGamepads(signal);
    this.#placePad();
  }

  /** Gives the view the keyboard. It goes to the game as soon as this viewer is in control. */
  focus(): void {
    if (this.#controls) this.#controls.field.focus();
    else this.#options.canvas.focus({ preventScroll: true });
  }

  /** Brings up a phone's keyboard. Call it during a tap. */
  showKeyboard(): void {
    this.#controls?.field.showPhoneKeyboard();
  }

  /** Puts QUIT on the game's event queue. */
  quit(): void {
    this.#send({ kind: "quit" });
  }

  dispose(): void {
    this.setAccess("none");
  }

  #watchGamepads(signal: AbortSignal): void {
    followRumble(this.#options.window, this.#options.viewer, signal);
    const seen = new Set<number>();
    watchGamepads((input) => {
      // A player who puts the keys aside for a gamepad goes on with the same joystick.
      if (!seen.has(input.pad) && !this.#padShown) this.#virtualPad.unplug();
      seen.add(input.pad);
      this.#send(input);
    }, signal);
  }

  #placePad(): void {
    this.#padLife.abort();
    if (!this.#padShown || this.#access === "none") return;
    this.#padLife = new AbortController();
    showScreenPad(this.#options.stage, this.#controls?.keyboard ?? this.#virtualPad, this.#padLife.signal);
  }

  readonly #send = (input: ViewerInput): void => {
    if (this.#access === "none") return;
    this.#options.send(input);
    if (input.kind !== "focus") this.#options.onactivity?.();
  };
}
