import * as cdrom from "./cdrom/index.js";
import { stopControllers } from "./controller/state.js";
import * as display from "./display/index.js";
import * as font from "./font/state.js";
import * as freetype from "./freetype/state.js";
import * as joystick from "./joystick/index.js";
import * as mixer from "./mixer/index.js";
import { movies } from "./movie/playback.js";
import { timeSystem } from "./time/timers.js";

/** A module that `pygame.init` starts and `pygame.quit` stops. */
export interface Subsystem {
  init(): void;
  quit(): void;
}

/** The two font modules count as one. */
const fonts: Subsystem = {
  init() {
    font.init();
    freetype.init();
  },
  quit() {
    freetype.quit();
    font.quit();
  },
};

// In starting order; they stop in reverse.
const subsystems: readonly Subsystem[] = [timeSystem, display, fonts, joystick, mixer, cdrom, movies];
const quitCallbacks: Array<() => void> = [];

/** Starts every module. It never throws: the result counts the modules that started and those that failed. */
export function init(): [passed: number, failed: number] {
  let failed = 0;
  for (const subsystem of subsystems) {
    try {
      subsystem.init();
    } catch {
      failed++;
    }
  }
  return [subsystems.length - failed, failed];
}

/** Runs the `register_quit` callbacks, newest first, then stops every module. */
export function quit(): void {
  for (let callback = quitCallbacks.pop(); callback; callback = quitCallbacks.pop()) callback();
  stopControllers();
  for (const subsystem of subsystems.toReversed()) subsystem.quit();
}

/** Has `callback` run once, at `pygame.quit` or when the game's process exits. */
export function register_quit(callback: () => void): void {
  if (typeof callback !== "function") throw new TypeError("register_quit: the callback must be a function");
  if (!process.listeners("exit").includes(quit)) process.on("exit", quit);
  quitCallbacks.push(callback);
}
