// Runs a prepared game in this process.
import type { EventEmitter } from "node:events";
import { moveInto } from "./home.js";
import * as javascript from "./javascript/execute.js";
import type { Executor, Language, Program, Supervision } from "./loader.js";

/** Only a Python game pays for loading Python's. */
const EXECUTORS: { [Named in Language]: () => Executor<Named> | Promise<Executor<Named>> } = {
  javascript: () => javascript,
  python: () => import("./python/execute.js"),
};

/** Calls `listener` as the process exits, after all of the game's "exit" listeners and `register_quit` callbacks. */
export function afterExit(listener: () => void): void {
  const events: EventEmitter = process;
  const emit = events.emit.bind(events);
  events.emit = (name, ...args) => {
    try {
      return emit(name, ...args);
    } finally {
      if (name === "exit") listener();
    }
  };
}

export async function executeGame(program: Program, supervision: Supervision): Promise<void> {
  const executor = (await EXECUTORS[program.language]()) as Executor<Language>;
  if (program.home) {
    moveInto(program.home.folder);
    // A Python game too writes through Node, as with `image.save`.
    (await import("./quota.js")).enforceQuota(program.home.quota);
  }
  process.chdir(program.cwd);
  executor.execute(program, supervision);
}
