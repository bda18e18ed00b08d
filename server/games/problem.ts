import { basename } from "node:path";
import { withoutServerPaths } from "./private-paths.js";

const MAX_DETAIL_LENGTH = 300;
/** An error may quote a whole file, and a kiosk would write it to the log at each restart. */
const MAX_TRACE_LENGTH = 16_384;

/** Why a game stopped, told twice. */
export interface Problem {
  /** One line that viewers may see. */
  readonly detail: string;
  /** For the operator: with the game's own files and lines. */
  readonly trace: string;
}

/** Cuts out the middle of a long trace: its ends have the message and the frames. */
function bounded(trace: string): string {
  const half = MAX_TRACE_LENGTH / 2;
  return trace.length > MAX_TRACE_LENGTH ? `${trace.slice(0, half)} [cut short] ${trace.slice(-half)}` : trace;
}

/** An error of a game's, within bounds. Viewers are not told where on the server its `folder` or any other file lies. */
export function problemOf(summary: string, trace: string, folder: string): Problem {
  const detail = withoutServerPaths(bounded(summary.split("\n", 1)[0]), folder);
  return { detail: detail.slice(0, MAX_DETAIL_LENGTH), trace: bounded(trace) };
}

/** A game that cannot be started. */
export class GameError extends Error implements Problem {
  readonly detail: string;
  readonly trace: string;

  constructor(detail: string, trace: string = detail) {
    super(trace);
    this.detail = withoutServerPaths(detail);
    this.trace = trace;
  }

  /** A fault in one file, at a `place` such as ":12". Viewers are told only the file's name. */
  static about(path: string, cause: string, place = ""): GameError {
    return new GameError(`${basename(path)}${place}: ${cause}`, `${path}${place}: ${cause}`);
  }
}
