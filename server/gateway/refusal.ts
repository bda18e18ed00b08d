import type { Problem, ProblemCode } from "../../protocol/http.js";

export const STATUS: Record<ProblemCode, number> = {
  badRequest: 400,
  unauthorized: 401,
  forbidden: 403,
  notFound: 404,
  tooBig: 413,
  tooMany: 429,
  internal: 500,
  full: 503,
  unavailable: 503,
};

/** A request that is turned down. Its message is shown to whoever asked; no other error's ever is. */
export class Refusal extends Error {
  constructor(
    readonly code: ProblemCode,
    message: string,
  ) {
    super(message);
  }

  get status(): number {
    return STATUS[this.code];
  }

  get problem(): Problem {
    return { error: this.code, message: this.message };
  }
}
