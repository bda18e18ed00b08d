// Who a request is from. Tokens and seats come only in the Authorization header, which no log or referrer repeats.
import type { FastifyRequest } from "fastify";
import type { GatewaySettings } from "../../settings/settings.js";
import { Refusal } from "../refusal.js";
import type { Authority } from "../rooms/service.js";
import { isSecret } from "../secrets.js";
import { isLoopback } from "./addresses.js";
import { isCrossOrigin, namesLoopback } from "./guard.js";

const PROXY_HEADERS = ["forwarded", "via", "x-forwarded-for", "x-forwarded-host", "x-forwarded-proto", "x-real-ip"];

export function bearerOf(request: FastifyRequest): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
}

/** Whether the caller sits at this machine, and the server is not open to any other, directly or through a proxy. */
function isAtTheMachine(request: FastifyRequest): boolean {
  const listening = request.server.server.address();
  return (
    typeof listening === "object" &&
    isLoopback(listening?.address) &&
    namesLoopback(request) &&
    !isCrossOrigin(request) &&
    !PROXY_HEADERS.some((name) => name in request.headers)
  );
}

export function authorityOf(request: FastifyRequest, { accessToken, operatorToken }: GatewaySettings): Authority {
  const bearer = bearerOf(request);
  // Whoever shows a seat is judged by it, so that a player on loopback has a player's rights.
  const tokenless = accessToken === undefined && operatorToken === undefined && bearer === undefined;
  return { operator: tokenless ? isAtTheMachine(request) : isSecret(bearer, operatorToken), seat: bearer };
}

export function requireOperator(request: FastifyRequest, settings: GatewaySettings): void {
  if (authorityOf(request, settings).operator) return;
  if (settings.operatorToken === undefined) {
    throw new Refusal("forbidden", "This is for the operator, who must first set --operator-token.");
  }
  throw new Refusal("unauthorized", "This takes the operator token.");
}

/** Refuses a token that is none of ours, so that a mistyped operator token does not pass for an empty server. */
export function refuseWrongToken(request: FastifyRequest, { accessToken, operatorToken }: GatewaySettings): void {
  const bearer = bearerOf(request);
  if (bearer === undefined || operatorToken === undefined) return;
  if (isSecret(bearer, operatorToken) || isSecret(bearer, accessToken)) return;
  throw new Refusal("unauthorized", "That operator token is wrong.");
}

export function requireAccess(request: FastifyRequest, { accessToken, operatorToken }: GatewaySettings): void {
  const bearer = bearerOf(request);
  if (accessToken === undefined || isSecret(bearer, accessToken) || isSecret(bearer, operatorToken)) return;
  throw new Refusal("unauthorized", bearer ? "That access token is wrong." : "Playing here takes an access token.");
}
