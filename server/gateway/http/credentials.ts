// Who a request is from. Tokens and seats come only in the Authorization header, which no log or referrer repeats.
import type { FastifyRequest } from "fastify";
import type { GatewaySettings } from "../../settings/settings.js";
import { newGuesses, TOO_MANY_GUESSES } from "../guesses.js";
import { Refusal } from "../refusal.js";
import type { Authority } from "../rooms/service.js";
import { isSecret } from "../secrets.js";
import { clientOf, isLoopback } from "./addresses.js";
import { isCrossOrigin, namesLoopback } from "./guard.js";

const PROXY_HEADERS = ["forwarded", "via", "x-forwarded-for", "x-forwarded-host", "x-forwarded-proto", "x-real-ip"];

export function bearerOf(request: FastifyRequest): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
}

/** Whether a request comes from this machine, and not by way of a proxy that says so. */
export function isFromThisMachine(request: FastifyRequest): boolean {
  return (
    isLoopback(request.socket.remoteAddress) &&
    namesLoopback(request) &&
    !PROXY_HEADERS.some((name) => name in request.headers)
  );
}

/** Whether the caller sits at this machine, and the server is not open to any other. */
function isAtTheMachine(request: FastifyRequest): boolean {
  const listening = request.server.server.address();
  const closed = typeof listening === "object" && isLoopback(listening?.address);
  return closed && isFromThisMachine(request) && !isCrossOrigin(request);
}

/** Every check of a token. Each method throws a Refusal, and all share one allowance of wrong guesses. */
export class Credentials {
  readonly #settings: GatewaySettings;
  readonly #guesses = newGuesses();

  constructor(settings: GatewaySettings) {
    this.#settings = settings;
  }

  /** Refuses a token that is none of ours, so that a mistyped operator token does not pass for an empty server. */
  isOperator(request: FastifyRequest): boolean {
    if (this.#settings.operatorToken === undefined) return this.#isOperatorByPlace(request);
    const token = this.#tokenOf(request);
    if (token === "wrong") throw new Refusal("unauthorized", "That operator token is wrong.");
    return token === "operator";
  }

  requireOperator(request: FastifyRequest): void {
    if (this.isOperator(request)) return;
    if (this.#settings.operatorToken === undefined) {
      throw new Refusal("forbidden", "This is for the operator, who must first set --operator-token.");
    }
    throw new Refusal("unauthorized", "This takes the operator token.");
  }

  requireAccess(request: FastifyRequest): void {
    if (this.#settings.accessToken === undefined) return;
    const token = this.#tokenOf(request);
    if (token === "wrong") throw new Refusal("unauthorized", "That access token is wrong.");
    if (token === "none") throw new Refusal("unauthorized", "Playing here takes an access token.");
  }

  /** Changes a room as its host, or else as the operator. The seat is tried first, so that no throttle stops a host. */
  async asOwner<Result>(request: FastifyRequest, change: (authority: Authority) => Promise<Result>): Promise<Result> {
    try {
      return await change({ operator: this.#isOperatorByPlace(request), seat: bearerOf(request) });
    } catch (error) {
      const wrongSeat = error instanceof Refusal && error.code === "forbidden";
      if (!wrongSeat || this.#tokenOf(request) !== "operator") throw error;
      return change({ operator: true, seat: undefined });
    }
  }

  /** Whoever shows a seat is judged by it, so that a player on loopback has a player's rights. */
  #isOperatorByPlace(request: FastifyRequest): boolean {
    const { accessToken, operatorToken, sandbox, sandboxNetwork } = this.#settings;
    // A sandboxed game that has the network sits at this machine too.
    if (sandbox && sandboxNetwork) return false;
    return (accessToken ?? operatorToken ?? bearerOf(request)) === undefined && isAtTheMachine(request);
  }

  /** Past its allowance a client is refused a right token too, or the answer would still tell it which that is. */
  #tokenOf(request: FastifyRequest): "none" | "wrong" | "access" | "operator" {
    const [bearer, client] = [bearerOf(request), clientOf(request.ip)];
    if (bearer === undefined) return "none";
    if (this.#guesses.spent(client)) throw new Refusal("tooMany", TOO_MANY_GUESSES);
    if (isSecret(bearer, this.#settings.operatorToken)) return "operator";
    if (isSecret(bearer, this.#settings.accessToken)) return "access";
    this.#guesses.take(client);
    return "wrong";
  }
}
