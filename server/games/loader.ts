// What each language provides. A game is prepared by whoever starts it, and executed in a process of its own, so the two
// halves of a loader are separate modules: a room never loads the bundler, nor the gateway an interpreter.
import type { PadKeys } from "../../protocol/pad-keys.js";
import type { Home } from "./home.js";
import type { Bundle } from "./javascript/bundle.js";
import type { Problem } from "./problem.js";
import type { PythonScript } from "./python/prepare.js";

/** What to run and how, whatever the language. */
export interface Launch {
  /** The real path of the main module. */
  readonly file: string;
  readonly args: readonly string[];
  readonly cwd: string;
  /** Without one, it is guessed from the source. */
  readonly pad?: PadKeys;
  /** Without one, the game has the home of the user who runs it. */
  readonly home?: Home;
}

/** All that a game's process needs. It travels there as plain data. */
export type Program = Launch & (({ language: "javascript" } & Bundle) | ({ language: "python" } & PythonScript));
export type Language = Program["language"];
export type ProgramIn<Named extends Language> = Extract<Program, { language: Named }>;

export interface PrepareOptions {
  /** The interpreter for a Python game. */
  readonly python?: string;
  /** The folders that may hold the game's own virtual environment. */
  readonly folders: readonly string[];
  /** Given only when watching. It hears of each source file, whether or not the game loads. */
  readonly onRead?: (path: string) => void;
}

/** The half of a loader that runs where the game is started. */
export interface Preparer {
  /** Throws a GameError for a game that cannot start. */
  prepare(launch: Launch, options: PrepareOptions): Promise<Program>;
  /** Ends any process that it keeps for later games. */
  stop?(): Promise<void>;
}

/** What a game's process wants to hear of its game, and to tell it. */
export interface Supervision {
  /** The game did not catch an error. The exit status is then 1. */
  failed(problem: Problem): void;
  /** Where the game was when a watchdog asked, for a language whose stack Node cannot see. */
  located?(trace: string): void;
  /** Given only under test: the game's random numbers start from this, and its clocks follow the virtual one. */
  readonly seed?: number;
}

/** The half of a loader that runs in the game's process. */
export interface Executor<Named extends Language> {
  /** Runs the game. As with any script, the process exits when the game has nothing left to do. */
  execute(program: ProgramIn<Named>, supervision: Supervision): void;
}
