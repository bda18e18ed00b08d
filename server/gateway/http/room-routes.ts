import type { FastifyInstance, FastifyRequest } from "fastify";
import * as v from "valibot";
import type { GatewaySettings } from "../../settings/settings.js";
import { ClientRateLimits } from "../rate-limit.js";
import { Refusal } from "../refusal.js";
import type { Rooms } from "../rooms/service.js";
import type { Viewers } from "../viewers/viewers.js";
import { clientOf } from "./addresses.js";
import type { Credentials } from "./credentials.js";
import { playerKey } from "./save-routes.js";
import { socketRoute } from "./upgrades.js";

type OneRoom = { Params: { id: string } };

/** Reads one field of a JSON body. */
function field<Value>(request: FastifyRequest, name: string, schema: v.GenericSchema<Value>, example: string): Value {
  const body = v.safeParse(v.pipe(v.string(), v.parseJson(), v.object({ [name]: schema })), request.body);
  if (!body.success) throw new Refusal("badRequest", `The body must be JSON such as {"${name}": ${example}}.`);
  return body.output[name];
}

export function roomRoutes(
  app: FastifyInstance,
  rooms: Rooms,
  viewers: Viewers,
  credentials: Credentials,
  settings: GatewaySettings,
): void {
  const starts = new ClientRateLimits(settings.maxStartsPerMinute, settings.maxStartsPerMinute / 60);

  // Any body is read as JSON, so that `curl -d` needs no header. It is the Origin check that stops forged forms.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "string", bodyLimit: settings.maxMessageBytes }, (_request, body, done) =>
    done(null, body),
  );

  app.get<{ Querystring: { public?: string } }>("/api/rooms", async (request) => {
    const showAll = credentials.isOperator(request) && request.query.public !== "true";
    return (await rooms.list()).filter((room) => showAll || room.public);
  });

  app.post("/api/rooms", async (request, reply) => {
    const client = clientOf(request.ip);
    credentials.requireAccess(request);
    const game = field(request, "game", v.string(), '"NAME"');
    const key = field(request, "player", v.optional(v.unknown()), '"KEY"') ?? undefined;
    const player = key === undefined ? undefined : playerKey(key, '"player"');
    if (!starts.take(client)) throw new Refusal("tooMany", "Your address starts games too often. Wait a moment.");
    const room = await rooms.open(game, client, player);
    return reply.code(201).header("location", `rooms/${room.id}`).send(room);
  });

  app.get<OneRoom>("/api/rooms/:id", ({ params }) => rooms.describe(params.id));

  app.patch<OneRoom>("/api/rooms/:id", (request) => {
    const listed = field(request, "public", v.boolean(), "true");
    return credentials.asOwner(request, (authority) => rooms.setPublic(request.params.id, authority, listed));
  });

  app.delete<OneRoom>("/api/rooms/:id", async (request, reply) => {
    await credentials.asOwner(request, (authority) => rooms.end(request.params.id, authority));
    return reply.code(204).send();
  });

  app.get<OneRoom>("/api/rooms/:id/thumbnail", async ({ params }, reply) => {
    const jpeg = await rooms.thumbnail(params.id);
    return reply.type("image/jpeg").send(jpeg);
  });

  socketRoute(app, "/api/rooms/:id/socket", settings.maxMessageBytes, (socket, { raw, ip, params: { id } }) =>
    viewers.accept(socket, raw.socket, clientOf(ip), () => rooms.venue(id)),
  );
}
