// A node that thaws finds in its sockets the requests of all who have meanwhile given up and turned to another node.
import { setImmediate as nextTurn } from "node:timers/promises";
import type { FastifyInstance } from "fastify";
import { Refusal } from "../gateway/refusal.js";

/** Keeps a request that changes something from its handler if the caller has hung up. Add it before the routes. */
export function refuseAbandonedRequests(app: FastifyInstance): void {
  app.addHook("preHandler", async ({ method, raw: { socket } }) => {
    if (method === "GET") return;
    // The end of a connection is read one turn of the event loop after its last bytes.
    await nextTurn();
    await nextTurn();
    if (socket.readableEnded || socket.destroyed) throw new Refusal("unavailable", "The caller has given up.");
  });
}
