// The OpenAPI description of the HTTP routes. A test holds it to the routes that exist.
import { PROTOCOL_VERSION } from "../../../protocol/messages/session.js";
import { STATUS } from "../refusal.js";
import { KEY_LENGTH } from "./save-routes.js";

const text = { type: "string" };
const textOrNull = { type: ["string", "null"] };
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const listOf = (name: string) => ({ type: "array", items: ref(name) });
const object = (properties: Record<string, object>) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
});
const json = (schema: object) => ({ "application/json": { schema } });
const body = (properties: Record<string, object>) => ({ required: true, content: json(object(properties)) });
const inPath = (name: string) => [{ name, in: "path", required: true, schema: text }];
const answer = (description: string, schema: object) => ({ description, content: json(schema) });
const file = (description: string, type: string) => ({ description, content: { [type]: {} } });
const bearer = (description: string) => ({ type: "http", scheme: "bearer", description });
/** Any one of these. The empty choice stands for a server on which no token is needed. */
const takes = (...schemes: string[]) => [...schemes.map((scheme) => ({ [scheme]: [] })), {}];

function operation(operationId: string, summary: string, responses: object) {
  return { operationId, summary, responses: { ...responses, default: answer("A refusal", ref("Problem")) } };
}

const page = (operationId: string, summary: string) =>
  operation(operationId, summary, { 200: file("The page", "text/html") });

const room = {
  id: text,
  game: text,
  caption: text,
  viewers: { type: "integer" },
  public: { type: "boolean" },
  startedAt: { ...text, format: "date-time" },
  thumbnail: { ...text, description: "A URL relative to the lobby's" },
};
const player = { ...text, ...KEY_LENGTH, description: "A player's secret key. The same key finds the same saves" };
const health = {
  ...object({ status: { enum: ["ok", "draining"] }, redis: { enum: ["up", "down"] } }),
  required: ["status"],
};

const paths = {
  "/": { get: page("lobby", "The lobby") },
  "/play/{name}": { parameters: inPath("name"), get: page("play", "A page that starts a game") },
  "/kiosk/{name}": { parameters: inPath("name"), get: page("kiosk", "A page that keeps a game running") },
  "/watch/{id}": { parameters: inPath("id"), get: page("watch", "A page that joins a room") },
  "/api/games": { get: operation("listGames", "The games on offer", { 200: answer("The games", listOf("Game")) }) },
  "/api/games/{name}": {
    parameters: inPath("name"),
    get: operation("getGame", "One game", { 200: answer("The game", ref("Game")) }),
  },
  "/api/games/{name}/cover": {
    parameters: inPath("name"),
    get: operation("getCover", "A game's picture for the lobby", { 200: file("The cover", "image/png") }),
  },
  "/api/games/{name}/saves": {
    parameters: [...inPath("name"), { name: "Blitcast-Player", in: "header", required: true, schema: player }],
    get: operation("getSaves", "A player's saves of a game", { 200: file("The saves", "application/zip") }),
    delete: operation("deleteSaves", "End the player's room of this game, and remove their saves", {
      204: { description: "They are gone" },
    }),
  },
  "/api/rooms": {
    get: {
      ...operation("listRooms", "The public rooms, or for the operator all", {
        200: answer("The rooms", listOf("Room")),
      }),
      parameters: [{ name: "public", in: "query", description: "Only the public ones", schema: { type: "boolean" } }],
      security: takes("operatorToken"),
    },
    post: {
      ...operation("openRoom", "Start a game", { 201: answer("The room and its host's seat", ref("OpenedRoom")) }),
      requestBody: { required: true, content: json({ ...object({ game: text, player }), required: ["game"] }) },
      security: takes("accessToken", "operatorToken"),
    },
  },
  "/api/rooms/{id}": {
    parameters: inPath("id"),
    get: operation("getRoom", "One room", { 200: answer("The room", ref("Room")) }),
    patch: {
      ...operation("setPublic", "List a room in the lobby, or take it off", { 200: answer("The room", ref("Room")) }),
      requestBody: body({ public: { type: "boolean" } }),
      security: takes("seat", "operatorToken"),
    },
    delete: {
      ...operation("endRoom", "Send QUIT and wait for the game to end", { 204: { description: "It has ended" } }),
      security: takes("seat", "operatorToken"),
    },
  },
  "/api/rooms/{id}/thumbnail": {
    parameters: inPath("id"),
    get: operation("getThumbnail", "What a room shows now", { 200: file("The thumbnail", "image/jpeg") }),
  },
  "/api/rooms/{id}/socket": {
    parameters: inPath("id"),
    get: operation("joinRoom", "A viewer's WebSocket", { 101: { description: "The viewer must now say hello" } }),
  },
  "/api/network": {
    get: operation("getNetwork", "For the server's own machine: where other devices reach it", {
      200: answer("Its origins, the likeliest first", object({ origins: { type: "array", items: text } })),
    }),
  },
  "/api/openapi.json": { get: operation("describe", "This description", { 200: file("OpenAPI", "application/json") }) },
  "/healthz": {
    get: operation("getHealth", "Whether this node takes new rooms", {
      200: answer("It does", health),
      503: answer("It is draining", health),
    }),
  },
  "/metrics": {
    get: {
      ...operation("getMetrics", "This node's metrics", { 200: file("Prometheus text", "text/plain") }),
      security: takes("operatorToken"),
    },
  },
};

export const openApi = {
  openapi: "3.1.0",
  info: { title: "blitcast", version: String(PROTOCOL_VERSION) },
  servers: [{ url: "..", description: "Relative to this document, so it holds under any prefix" }],
  paths,
  components: {
    schemas: {
      Game: object({
        name: text,
        title: text,
        description: textOrNull,
        controls: textOrNull,
        cover: { ...textOrNull, description: "A URL relative to the lobby's" },
      }),
      Room: object(room),
      OpenedRoom: object({ ...room, seat: text }),
      Problem: object({ error: { enum: Object.keys(STATUS) }, message: text }),
    },
    securitySchemes: {
      accessToken: bearer("The value of --access-token"),
      operatorToken: bearer("The value of --operator-token"),
      seat: bearer("The host's seat, from starting the room"),
    },
  },
};
