import type { ViewerInput } from "../../protocol/messages/input.js";
import type { Slot } from "../viewer/storage.js";
import { Controls, type ControlsOptions } from "./controls.js";
import { watchGamepads } from "./gamepads.js";
import { Pad } from "./pad/pad.js";
import { followRumble } from "./rumble.js";

/** What of a viewer's input reaches the game: a spectator's, an invited player's and the controller's share. */
export type Access = "none" | "gamepads" | "all";

export interface InputOptions extends ControlsOptions {
  /** This viewer's number in the room. */
  viewer(): number | undefined;
  /** Where the keys that the player puts on the pad are kept, if they may be changed. */
  padSlot(): Slot | undefined;
  /** The player did something. */
  onactivity?(): void;
}

/** All input of one view. It listens only to what its access allows, so a spectator's page scrolls like any other. */
export class Input {
  readonly #options: InputOptions;
  #access: Access = "none";
  #listening = new AbortController();
  #controls: Controls | undefined;
  #pad: Pad | undefined;
  #padWanted: boolean | undefined;

  constructor(options: InputOptions) {
    this.#options = options;
  }

  /** Whether the on-screen pad shows while the viewer has any access. Until it is set, the game and the screen decide. */
  get padShown(): boolean {
    return this.#pad?.shown ?? this.#padWanted ?? false;
  }

  set padShown(shown: boolean) {
    this.#padWanted = shown;
    this.#pad?.update();
  }

  setAccess(access: Access): void {
    if (access === this.#access) return;
    this.#access = access;
    this.resend();
  }

  /** Starts afresh, as the game does when it has let go of this viewer or has itself been restarted. */
  resend(): void {
    this.#listening.abort();
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const inControl = this.#access === "all";
    this.#controls = inControl ? new Controls({ ...this.#options, send: this.#send }, signal) : undefined;
    this.#options.window.setControlling(inControl);
    this.#pad = this.#access === "none" ? undefined : this.#startPad(signal);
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

  pressEscape(): void {
    this.#controls?.keyboard.pressEscape();
  }

  /** Puts QUIT on the game's event queue. */
  quit(): void {
    this.#send({ kind: "quit" });
  }

  dispose(): void {
    this.setAccess("none");
  }

  #startPad(signal: AbortSignal): Pad {
    const own = { padSlot: this.#options.padSlot(), padWanted: () => this.#padWanted, send: this.#send };
    const pad = new Pad({ ...this.#options, ...own }, this.#controls?.keyboard, signal);
    followRumble(this.#options.window, this.#options.viewer, signal);
    watchGamepads((input) => {
      pad.follow(input);
      this.#send(input);
    }, signal);
    return pad;
  }

  readonly #send = (input: ViewerInput): void => {
    if (this.#access === "none") return;
    this.#options.send(input);
    if (input.kind !== "focus") this.#options.onactivity?.();
  };
}
