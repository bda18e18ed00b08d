// What keeps other web sites from using a visitor's browser against this server: the Host and Origin checks, CORS for
// the origins that are allowed, and the headers that confine our own pages.
import { isIP } from "node:net";
import { hostname } from "node:os";
import type { FastifyInstance, FastifyRequest } from "fastify";
import type { GatewaySettings } from "../../settings/settings.js";
import { Refusal } from "../refusal.js";
import { isLoopback } from "./addresses.js";

function contentSecurityPolicy(embedders: readonly string[]): string {
  return [
    "default-src 'self'",
    "script-src 'self' 'wasm-unsafe-eval'",
    "img-src 'self' blob: data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    ["frame-ancestors 'self'", ...embedders].join(" "),
  ].join("; ");
}

/** Whether a request comes from a page that is not ours. The scheme is not compared: a proxy may have ended TLS. */
export function isCrossOrigin({ headers: { origin }, host }: FastifyRequest): boolean {
  return origin !== undefined && origin.replace(/^https?:\/\//, "").toLowerCase() !== host.toLowerCase();
}

const nameOf = (request: FastifyRequest): string => request.hostname.toLowerCase().replace(/^\[|\]$|\.$/g, "");

/** Whether the request names this machine in a way that nobody else's DNS can. */
export function namesLoopback(request: FastifyRequest): boolean {
  const name = nameOf(request);
  return isLoopback(name) || name === "localhost" || name.endsWith(".localhost");
}

export function guardRoutes(app: FastifyInstance, { allowHost, allowOrigin }: GatewaySettings): void {
  const origins = allowOrigin.map((origin) => (origin === "*" ? origin : new URL(origin).origin));
  const hosts = new Set([hostname(), ...allowHost].map((name) => name.toLowerCase()));
  const headers = {
    "content-security-policy": contentSecurityPolicy(origins),
    "referrer-policy": "no-referrer",
    "x-content-type-options": "nosniff",
    "cache-control": "no-store",
    vary: "origin, accept-encoding",
  };

  /** An unknown name on loopback is what DNS rebinding looks like. From the network, any name will do until some are set. */
  function isOurHost(request: FastifyRequest): boolean {
    if (namesLoopback(request) || isIP(nameOf(request)) || hosts.has(nameOf(request))) return true;
    return allowHost.length === 0 && !isLoopback(request.socket.localAddress);
  }

  app.addHook("onRequest", (request, reply, next) => {
    reply.headers(headers);
    if (!isOurHost(request)) {
      throw new Refusal(
        "forbidden",
        "This server does not answer to that name. Its operator can add it with --allow-host.",
      );
    }
    if (isCrossOrigin(request)) {
      const { origin = "" } = request.headers;
      if (!origins.includes(origin) && !origins.includes("*")) {
        throw new Refusal(
          "forbidden",
          "That origin may not use this server. Its operator can add it with --allow-origin.",
        );
      }
      reply.header("access-control-allow-origin", origin);
    }
    next();
  });

  app.options("/api/*", (_request, reply) =>
    reply
      .code(204)
      .headers({
        "access-control-allow-methods": "GET, POST, PATCH, DELETE",
        "access-control-allow-headers": "authorization, content-type, blitcast-player",
        "access-control-max-age": "600",
      })
      .send(),
  );
}
