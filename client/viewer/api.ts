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
  readonly method?: "GET" | "POST" | "DELETE";
  /** A token or a seat. */
  readonly secret?: string | undefined;
  readonly player?: string;
  readonly body?: object;
  readonly timeoutMs?: number;
}

/** Calls one of the gateway's HTTP routes, and gives the response unless it is a refusal. */
export async function requestApi(server: URL, path: string, request: Request = {}): Promise<Response> {
  const { method = "GET", secret, player, body, timeoutMs = REQUEST_TIMEOUT_MS } = request;
  const response = await fetch(new URL(`api/${path}`, server), {
    method,
    headers: {
      // A header holds only Latin-1. No real secret has other characters, so such a one only needs to be refused.
      ...(secret && { authorization: `Bearer ${secret.replace(/[^!-~]/g, " ")}` }),
      // A player's key may have any, and goes as the bytes of its UTF-8.
      ...(player && { "blitcast-player": String.fromCharCode(...new TextEncoder().encode(player)) }),
      ...(body && { "content-type": "application/json" }),
    },
    body: body ? JSON.stringify(body) : null,
    signal: AbortSignal.timeout(timeoutMs),
  });
  // A proxy's own error page is not JSON, and so counts as not reached.
  if (!response.ok) throw new Refused(await response.json());
  return response;
}

/** Calls a route that answers in JSON. */
export async function callApi<Answer>(server: URL, path: string, request?: Request): Promise<Answer> {
  return (await requestApi(server, path, request)).json();
}
