import type { Problem } from "../../protocol/http.js";

/** Past this, the server counts as out of reach. */
const REQUEST_TIMEOUT_MS = 15_000;

/** The gateway answered, and said no. Any other error means that it was not reached. */
export class Refused extends Error {
  readonly code: Problem["error"];

  constructor({ error, message }: Problem) {
    super(message);
    this.code = error;
  }
}

interface Request {
  readonly method?: "POST" | "DELETE";
  /** A token or a seat. */
  readonly secret?: string | undefined;
  readonly body?: object;
}

/** Calls one of the gateway's HTTP routes. */
export async function callApi<Answer>(server: URL, path: string, request: Request = {}): Promise<Answer> {
  const { method = "GET", secret, body } = request;
  const response = await fetch(new URL(`api/${path}`, server), {
    method,
    headers: {
      // A header holds only Latin-1. No real secret has other characters, so such a one only needs to be refused.
      ...(secret && { authorization: `Bearer ${secret.replace(/[^!-~]/g, " ")}` }),
      ...(body && { "content-type": "application/json" }),
    },
    body: body ? JSON.stringify(body) : null,
    signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
  });
  // A proxy's own error page is not JSON, and so counts as not reached.
  const answer = response.status === 204 ? undefined : await response.json();
  if (!response.ok) throw new Refused(answer);
  return answer;
}
