import type { FastifyError, FastifyReply } from "fastify";
import { Refusal } from "../refusal.js";

/** When a caller that met a limit may try again. */
const RETRY_SECONDS = 5;

/** What a caller is told of an error. Only a Refusal's own words get out, so no path or stack trace can. */
export function refusalFor(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const { statusCode = 500 } = error as FastifyError;
  if (statusCode === 413) return new Refusal("tooBig", "The request's body is too large.");
  if (statusCode < 500) return new Refusal("badRequest", "The request is malformed.");
  return new Refusal("internal", "Something went wrong on the server.");
}

export function refuse(reply: FastifyReply, refusal: Refusal): FastifyReply {
  if (refusal.status === 401) reply.header("www-authenticate", "Bearer");
  if (refusal.status === 429 || refusal.status === 503) reply.header("retry-after", RETRY_SECONDS);
  return reply.code(refusal.status).type("application/json").send(refusal.problem);
}
