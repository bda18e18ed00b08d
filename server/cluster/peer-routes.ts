// What this node offers the others. These routes stand outside the Host and Origin checks: the key is their guard.
import { once } from "node:events";
import type { FastifyInstance } from "fastify";
import type { WebSocket } from "ws";
import type { Context } from "../gateway/context.js";
import { bearerOf } from "../gateway/http/credentials.js";
import { socketRoute } from "../gateway/http/upgrades.js";
import { Refusal } from "../gateway/refusal.js";
import type { Venue } from "../gateway/rooms/venue.js";
import { isSecret } from "../gateway/secrets.js";
import { type Answer, CALL_TYPE, type Call, type PeerService, wire } from "./link.js";
import { relayRoom } from "./relay.js";

/** Room for the envelope around a viewer's largest message. */
const ENVELOPE_BYTES = 4096;

export interface PeerHost {
  readonly key: string;
  readonly service: PeerService;
  venue(id: string): Venue;
}

async function answer(service: PeerService, { method, args }: Call): Promise<Answer> {
  try {
    return { result: await Reflect.apply(service[method], service, args) };
  } catch (error) {
    if (error instanceof Refusal) return { problem: error.problem };
    throw error;
  }
}

/** Adds the routes, and gives the function that closes the links once their last messages are through. */
export function peerRoutes(app: FastifyInstance, host: PeerHost, context: Context): () => Promise<unknown> {
  const links = new Set<WebSocket>();
  context.metrics.gauge(
    "blitcast_relays",
    "Links over which other gateways follow this node's rooms",
    () => links.size,
  );

  app.register(async (routes) => {
    routes.addHook("onRequest", async (request) => {
      if (!isSecret(bearerOf(request), host.key)) throw new Refusal("unauthorized", "This is for the cluster's nodes.");
    });
    routes.addContentTypeParser(CALL_TYPE, { parseAs: "buffer" }, async (_: unknown, body: Buffer) =>
      wire.unpack(body),
    );
    routes.post<{ Body: Call }>("/cluster/call", async ({ body }, reply) => {
      const answered = await answer(host.service, body);
      return reply.type(CALL_TYPE).send(wire.pack(answered));
    });
    socketRoute(
      routes,
      "/cluster/rooms/:id/socket",
      context.settings.maxMessageBytes + ENVELOPE_BYTES,
      (socket, { params }) => {
        links.add(socket);
        socket.once("close", () => links.delete(socket));
        relayRoom(socket, host.venue(params.id), context);
      },
    );
  });

  return () => {
    for (const link of links) link.close();
    return Promise.allSettled([...links].map((link) => once(link, "close")));
  };
}
