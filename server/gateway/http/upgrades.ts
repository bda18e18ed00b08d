// WebSocket routes. An upgrade goes through fastify like any request, so that hooks and proxy trust apply to it. Each
// route has its own ws server and limits, whatever other WebSockets the app around the plugin may have.
import { type IncomingMessage, type Server, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { type ServerOptions, type WebSocket, WebSocketServer } from "ws";
import { Refusal } from "../refusal.js";

/** How long a peer has to read its last messages and answer a close, before it is cut off. */
const CLOSE_TIMEOUT_MS = 2000;
const OUR_SOCKETS = /\/rooms\/[^/]+\/socket(\?|$)/;

const routedServers = new WeakSet<Server>();

/** Node 22.21 and 24.9 let a server choose which upgrades it takes. */
type ChoosyServer = Server & { shouldUpgradeCallback?(request: IncomingMessage): boolean };

/** A WebSocket's request has no body, and for one that has, Node 26 hands over a stream that is no socket. */
function opensOurSocket({ url = "", headers }: IncomingMessage): boolean {
  return OUR_SOCKETS.test(url) && !headers["transfer-encoding"] && !Number(headers["content-length"]);
}

/**
 * With an upgrade listener, an older Node stops reading any request that offers an upgrade, as Java's and curl's do for
 * HTTP/2. So the server is handed the connection again, with that offer taken out.
 */
function declineUpgrade(server: Server, request: IncomingMessage, socket: Socket, head: Buffer): void {
  const headers = Object.entries(request.headersDistinct).flatMap(([name, values = []]) =>
    name === "upgrade" ? [] : values.map((value) => `${name}: ${value}`),
  );
  const lines = [`${request.method} ${request.url} HTTP/${request.httpVersion}`, ...headers, "", ""];
  socket.unshift(Buffer.concat([Buffer.from(lines.join("\r\n"), "latin1"), head]));
  server.emit("encrypted" in socket ? "secureConnection" : "connection", socket);
}

function routeUpgrades(app: FastifyInstance): void {
  const server: ChoosyServer = app.server;
  if (routedServers.has(server)) return;
  routedServers.add(server);
  const appHasSockets = (): boolean => server.listenerCount("upgrade") > 1;
  const appTakes = server.shouldUpgradeCallback?.bind(server);
  if (appTakes) {
    server.shouldUpgradeCallback = (request) => opensOurSocket(request) || (appHasSockets() && appTakes(request));
  }
  server.on("upgrade", (request: IncomingMessage, socket: Socket, head: Buffer) => {
    if (!opensOurSocket(request)) {
      if (!appHasSockets()) declineUpgrade(server, request, socket, head);
      return;
    }
    const response = new ServerResponse(request);
    try {
      response.assignSocket(socket);
    } catch {
      return; // The app's @fastify/websocket has routed it already.
    }
    response.shouldKeepAlive = false;
    response.once("finish", () => socket.destroySoon());
    socket.on("error", () => socket.destroy());
    app.routing(request, response);
  });
}

export function socketRoute(
  app: FastifyInstance,
  path: `${string}/rooms/:id/socket`,
  maxPayload: number,
  accept: (socket: WebSocket, request: FastifyRequest<{ Params: { id: string } }>) => void,
): void {
  const options = { noServer: true, clientTracking: false, maxPayload, closeTimeout: CLOSE_TIMEOUT_MS };
  const sockets = new WebSocketServer(options as ServerOptions);
  app.addHook("onReady", async () => routeUpgrades(app));
  app.get<{ Params: { id: string } }>(
    path,
    {
      // Not in the handler, which an app's @fastify/websocket would wrap.
      preHandler(request, reply, next) {
        const { raw } = request;
        if (!(raw as { upgrade?: boolean }).upgrade) return next();
        reply.hijack();
        sockets.handleUpgrade(raw, raw.socket, Buffer.alloc(0), (socket) => accept(socket, request));
      },
    },
    () => {
      throw new Refusal("badRequest", "This is a WebSocket. If a proxy is in between, it must pass on Upgrade.");
    },
  );
}
