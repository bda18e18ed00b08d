// A viewer's pad. For the viewer in control, the on-screen pad and real gamepads press the game's keys. An invited
// player's keys never reach the game, so there it is the other way round: keys and on-screen pad work a gamepad.
import type { InputOf } from "../../../protocol/messages/input.js";
import { forEachControl, type PadKeys, USUAL_KEYS } from "../../../protocol/pad-keys.js";
import type { Slot } from "../../viewer/storage.js";
import type { GameWindow } from "../../window/game-window.js";
import type { Keyboard } from "../keyboard.js";
import { readChosen, writeChosen } from "./chosen-keys.js";
import { pressKeysOf } from "./gamepad-keys.js";
import { KeyPad } from "./key-pad.js";
import { keyLabel } from "./labels.js";
import { showScreenPad } from "./screen-pad.js";
import { GAMEPAD_LABELS, VirtualPad } from "./virtual-pad.js";

export interface PadOptions {
  readonly window: GameWindow;
  readonly canvas: HTMLCanvasElement;
  readonly stage: HTMLElement;
  /** Where the player's choice of keys is kept. Without one, as in a kiosk, they cannot be changed. */
  readonly padSlot: Slot | undefined;
  /** What the player has said about showing the on-screen pad, if anything. */
  padWanted(): boolean | undefined;
  send(input: InputOf<"pad" | "unplug">): void;
}

const isTouchScreen = (): boolean => matchMedia("(pointer: coarse)").matches;

/** Works until `signal` aborts. */
export class Pad {
  readonly #options: PadOptions;
  readonly #signal: AbortSignal;
  readonly #virtual: VirtualPad;
  /** Only the viewer in control has these. */
  readonly #keyPads: { readonly screen: KeyPad; readonly gamepads: KeyPad } | undefined;
  readonly #gamepads = new Map<number, InputOf<"pad">>();
  #chosen: Partial<PadKeys>;
  /** What is on the screen, and the way to take it off. */
  #drawn = { look: "", life: new AbortController() };

  constructor(options: PadOptions, keyboard: Keyboard | undefined, signal: AbortSignal) {
    this.#options = options;
    this.#signal = signal;
    this.#chosen = options.padSlot ? readChosen(options.padSlot) : {};
    this.#virtual = new VirtualPad(options.send);
    const keys = () => this.#keys;
    this.#keyPads = keyboard && {
      screen: new KeyPad("pad", keyboard, keys),
      gamepads: new KeyPad("gamepad", keyboard, keys),
    };
    if (!keyboard) this.#virtual.followKeys(options.canvas, signal);
    options.window.watch(() => this.update(), signal);
    signal.addEventListener("abort", () => {
      this.#drawn.life.abort();
      this.#virtual.unplug();
    });
    this.update();
  }

  /** An invited player on a touch screen has no other way to play. */
  get shown(): boolean {
    const isOfUse = !this.#keyPads || (this.#options.window.state.pad?.shown ?? false);
    return this.#options.padWanted() ?? (isOfUse && isTouchScreen());
  }

  /** Takes the state of a real gamepad, before the game is sent it. */
  follow(input: InputOf<"pad" | "unplug">): void {
    // A player who puts the keys aside for a gamepad goes on with the same joystick.
    if (!this.#gamepads.has(input.pad)) this.#virtual.unplug();
    if (input.kind === "pad") this.#gamepads.set(input.pad, input);
    else this.#gamepads.delete(input.pad);
    this.#pressKeys();
  }

  /** Follows a change in what the game or the player wishes. */
  update(): void {
    this.#pressKeys();
    const keys = this.#keys;
    const look = this.shown ? JSON.stringify(keys) : "";
    if (look === this.#drawn.look) return;
    this.#drawn.life.abort();
    this.#drawn = { look, life: new AbortController() };
    if (!look) return;
    const { stage, padSlot } = this.#options;
    const layout = this.#keyPads
      ? { device: this.#keyPads.screen, labels: forEachControl((control) => keyLabel(keys[control])) }
      : { device: this.#virtual, labels: GAMEPAD_LABELS };
    const edit = this.#keyPads && padSlot && (() => this.#edit(padSlot));
    showScreenPad(stage, { ...layout, edit }, this.#drawn.life.signal);
  }

  /** A game that wants no pad has the usual keys for a player who calls one up all the same. */
  get #keys(): PadKeys {
    const given = this.#options.window.state.pad?.keys ?? USUAL_KEYS;
    const isCalledUp = this.#options.padWanted() && !Object.values(given).some(Boolean);
    return { ...(isCalledUp ? USUAL_KEYS : given), ...this.#chosen };
  }

  #pressKeys(): void {
    const { pad, joystick } = this.#options.window.state;
    // Until a game has told of its pad, it may yet turn out to know joysticks.
    const gamepads = pad && !joystick ? [...this.#gamepads.values()] : [];
    if (this.#keyPads) pressKeysOf(gamepads, this.#keyPads.gamepads);
  }

  async #edit(slot: Slot): Promise<void> {
    const keep = (chosen: Partial<PadKeys>) => {
      this.#chosen = chosen;
      writeChosen(slot, chosen);
      this.update();
    };
    const { editPad } = await import("./editor.js");
    editPad(
      this.#options.stage,
      {
        keys: () => this.#keys,
        choose: (control, key) => keep({ ...this.#chosen, [control]: key }),
        reset: () => keep({}),
      },
      this.#signal,
    );
  }
}
