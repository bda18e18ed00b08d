import { fileURLToPath } from "node:url";
import { AXIS_SCALE, KEY_COUNT, STANDARD_AXES, STANDARD_BUTTONS } from "../../protocol/input-limits.js";
import type { InputOf, ViewerInput } from "../../protocol/messages/input.js";
import { findGame } from "../games/catalog.js";
import { mediaVariables } from "../games/environment.js";
import { prepareGame } from "../games/prepare.js";
import type * as Pygame from "../pygame/index.js";
import { GameProcess } from "./game-process.js";
import type { Answer, Order } from "./orders.js";
import { Screenshot } from "./screenshot.js";

export interface GameOptions {
  /** Seeds `Math.random`, or Python's `random`. The default is 1. */
  readonly seed?: number;
  /** Arguments for the game. */
  readonly args?: readonly string[];
  /** The interpreter for a Python game, as for `blitcast run --python`. */
  readonly python?: string;
  /** Further environment variables for the game. */
  readonly env?: Readonly<Record<string, string>>;
  /** Folders of audio tracks or CUE sheets that the game sees as CD drives. */
  readonly cd?: readonly string[];
  /** Sound banks for MIDI music, in place of the system's. */
  readonly soundfont?: readonly string[];
}

/** A standard gamepad. What is left out is at rest. */
export interface GamepadState {
  /** From -1 to 1: left stick x and y, right stick x and y, then the triggers. */
  readonly axes?: readonly number[];
  /** The numbers of the buttons that are held. */
  readonly buttons?: readonly number[];
  /** The d-pad, as `get_hat` gives it. */
  readonly hat?: readonly [x: number, y: number];
}

type Button = InputOf<"button">["button"];

/** Ten seconds at 60 frames a second. */
const PATIENCE_FRAMES = 600;

function check(call: string, valid: boolean, wanted: string, given: unknown): void {
  if (!valid) throw new RangeError(`${call}: expected ${wanted}, got ${given}`);
}

/** Starts a game file, or a folder with a main module, and runs it to its first picture. */
export async function startGame(path: string | URL, options: GameOptions = {}): Promise<TestGame> {
  const { seed = 1, env, args, python = process.env.BLITCAST_PYTHON || undefined } = options;
  const program = await prepareGame(findGame(path instanceof URL ? fileURLToPath(path) : path), { python, args });
  const gameProcess = new GameProcess({ ...process.env, ...env, ...mediaVariables(options) });
  return new TestGame(gameProcess, await gameProcess.ask({ type: "start", program, seed }));
}

/** A game that moves only when told to. If the game throws, so does the call that ran it, with the game's stack. */
export class TestGame {
  readonly #process: GameProcess;
  #latest: Answer;
  #output = "";

  constructor(gameProcess: GameProcess, first: Answer) {
    this.#process = gameProcess;
    this.#latest = first;
    this.#note(first);
  }

  /** Frames so far. */
  get frame(): number {
    return this.#latest.frame;
  }

  /** Milliseconds on the virtual clock. */
  get time(): number {
    return this.#latest.time;
  }

  /** The window's title. */
  get caption(): string {
    return this.#latest.caption;
  }

  /** All that the game has printed. */
  get output(): string {
    return this.#output;
  }

  /** Whether the game has returned, exited or thrown. */
  get ended(): boolean {
    return this.#latest.ended ?? false;
  }

  /** Runs some frames, or up to the game's end. */
  async step(frames = 1): Promise<void> {
    check("step", Number.isInteger(frames) && frames >= 0, "a whole number of frames", frames);
    if (frames > 0) await this.#ask({ type: "step", frames });
  }

  /** Runs for some milliseconds of virtual time, or up to the game's end. */
  async advance(ms: number): Promise<void> {
    check("advance", Number.isFinite(ms) && ms >= 0, "milliseconds", ms);
    await this.#ask({ type: "advance", ms });
  }

  /** Runs frame by frame until `condition` holds, and throws if it does not within `maxFrames`. */
  async stepUntil(condition: () => unknown, maxFrames = PATIENCE_FRAMES): Promise<void> {
    for (let frames = 0; !(await condition()); frames++) {
      if (frames >= maxFrames) throw new Error(`stepUntil: the condition did not hold within ${maxFrames} frames`);
      await this.step();
    }
  }

  /** Holds a key down, such as `K_LEFT`. Unless told otherwise, a printable key types its own character. */
  keyDown(key: number, text = key < 128 ? String.fromCharCode(key) : ""): Promise<void> {
    return this.#key("keyDown", key, true, text);
  }

  /** Lets a key go. */
  keyUp(key: number): Promise<void> {
    return this.#key("keyUp", key, false, "");
  }

  /** Holds a key for some frames, then lets it go. */
  async press(key: number, frames = 1): Promise<void> {
    await this.keyDown(key);
    await this.step(frames);
    if (!this.ended) await this.keyUp(key);
  }

  /** Types text, then runs a frame. */
  async type(text: string): Promise<void> {
    await this.#input({ kind: "text", text });
    await this.step();
  }

  /** Moves the mouse to a pixel of the display. */
  async moveMouse([x, y]: Iterable<number>): Promise<void> {
    check("moveMouse", x >= 0 && y >= 0, "a position [x, y]", `[${x}, ${y}]`);
    await this.#input({ kind: "move", x: Math.trunc(x), y: Math.trunc(y) });
  }

  /** Holds a mouse button down: 1 is left, 2 middle, 3 right. */
  mouseDown(button: Button = 1): Promise<void> {
    return this.#input({ kind: "button", down: true, button });
  }

  /** Lets a mouse button go. */
  mouseUp(button: Button = 1): Promise<void> {
    return this.#input({ kind: "button", down: false, button });
  }

  /** Moves the mouse, then runs a frame with the button down and another with it up. */
  async click(position: Iterable<number>, button: Button = 1): Promise<void> {
    await this.moveMouse(position);
    await this.mouseDown(button);
    await this.step();
    if (this.ended) return;
    await this.mouseUp(button);
    await this.step();
  }

  /** Turns the wheel by some notches; positive is away from the player. */
  wheel(notches: number): Promise<void> {
    return this.#input({ kind: "wheel", x: 0, y: notches });
  }

  /** Sets the whole state of a gamepad. The first call for a `pad` plugs it in. */
  gamepad({ axes = [], buttons = [], hat = [0, 0] }: GamepadState, pad = 0): Promise<void> {
    return this.#input({
      kind: "pad",
      pad,
      name: "Test gamepad",
      axes: Array.from({ length: STANDARD_AXES }, (_, axis) => Math.round((axes[axis] ?? 0) * AXIS_SCALE)),
      buttons: Array.from({ length: STANDARD_BUTTONS }, (_, button) => buttons.includes(button)),
      hat: [...hat],
    });
  }

  /** What a viewer would see now: only what the game has flipped or updated. It works after the end too. */
  async screenshot(): Promise<Screenshot> {
    const { picture } = this.ended ? this.#latest : await this.#ask({ type: "picture" });
    if (!picture) throw new Error("screenshot: the game has not called display.set_mode");
    return new Screenshot(picture);
  }

  /** The colour that a viewer would see at one pixel. */
  async pixel(position: Iterable<number>): Promise<[r: number, g: number, b: number, a: number]> {
    return (await this.screenshot()).at(position);
  }

  /** Runs a function in the game's process and gives a copy of its result. It cannot see the test's variables. */
  async evaluate<Result>(look: (pygame: typeof Pygame) => Result): Promise<Result> {
    return (await this.#ask({ type: "evaluate", source: String(look) })).value as Result;
  }

  /** Sends QUIT and runs the game to its end. Throws if it goes on instead. */
  async quit(): Promise<void> {
    await this.#input({ kind: "quit" });
    await this.step(PATIENCE_FRAMES);
    if (!this.ended) throw new Error(`quit: the game still runs ${PATIENCE_FRAMES} frames after QUIT`);
  }

  /** Kills the game, in whatever state it is. */
  close(): Promise<void> {
    return this.#process.close();
  }

  /** Closes the game at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #key(call: string, key: number, down: boolean, text: string): Promise<void> {
    check(call, Number.isInteger(key) && key >= 0 && key < KEY_COUNT, "a key constant such as K_SPACE", key);
    await this.#input({ kind: "key", down, key, text, locks: 0 });
  }

  async #input(event: ViewerInput): Promise<void> {
    await this.#ask({ type: "input", event });
  }

  async #ask(order: Order): Promise<Answer> {
    if (this.ended) throw new Error(`The game has ended, at frame ${this.frame}.`);
    this.#latest = await this.#process.ask(order);
    this.#note(this.#latest);
    return this.#latest;
  }

  #note({ output, error }: Answer): void {
    this.#output += output;
    if (output) console.log(output.trimEnd());
    if (error) throw new Error(error);
  }
}
