/** Why a game stopped, told twice. */
export interface Problem {
  /** One line that viewers may see. */
  readonly detail: string;
  /** For the operator: with the game's own files and lines. */
  readonly trace: string;
}

/** A game that cannot be started. */
export class GameError extends Error implements Problem {
  readonly detail: string;
  readonly trace: string;

  constructor(detail: string, trace: string = detail) {
    super(trace);
    this.detail = detail;
    this.trace = trace;
  }
}
