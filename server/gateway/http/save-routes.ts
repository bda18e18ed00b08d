// A player's own saves. The key is all the authority that it takes, and travels in a header, which no log repeats.
import { isUtf8 } from "node:buffer";
import { Readable } from "node:stream";
import type { FastifyInstance, FastifyRequest } from "fastify";
import type { Catalog } from "../../games/catalog.js";
import { Superseded } from "../../saves/claim.js";
import type { Saves } from "../../saves/saves.js";
import { ClientRateLimits } from "../rate-limit.js";
import { Refusal } from "../refusal.js";
import { clientOf } from "./addresses.js";

type OneGame = { Params: { name: string } };

/** From one address. Packing takes the gateway's own time, and a class may still all download at once. */
const DOWNLOADS_PER_MINUTE = 60;

/** The characters of a player's key. */
export const KEY_LENGTH = { minLength: 16, maxLength: 128 } as const;

/** Gives `value` if it is a player's key. The refusal names `where` it stood, and never repeats it. */
export function playerKey(value: unknown, where: string): string {
  const { minLength, maxLength } = KEY_LENGTH;
  const length = typeof value === "string" ? [...value].length : 0;
  if (length >= minLength && length <= maxLength) return value as string;
  throw new Refusal("badRequest", `${where} must be a secret string of ${minLength} to ${maxLength} characters.`);
}

export function saveRoutes(app: FastifyInstance, catalog: Catalog, saves: Saves): void {
  const downloads = new ClientRateLimits(DOWNLOADS_PER_MINUTE, DOWNLOADS_PER_MINUTE / 60);

  function ownerOf({ params, headers }: FastifyRequest<OneGame>): [game: string, player: string] {
    // Node reads a header as Latin-1, which browsers send; curl sends UTF-8.
    const bytes = Buffer.from(String(headers["blitcast-player"] ?? ""), "latin1");
    const player = playerKey(bytes.toString(isUtf8(bytes) ? "utf8" : "latin1"), "The header Blitcast-Player");
    const game = catalog.find(params.name);
    if (!game) throw new Refusal("notFound", "There is no such game.");
    return [game.name, player];
  }

  app.get<OneGame>("/api/games/:name/saves", async (request, reply) => {
    const [game, player] = ownerOf(request);
    const zip = await saves.archive(game, player);
    if (!zip) throw new Refusal("notFound", "This player has no saves of this game.");
    if (!downloads.take(clientOf(request.ip)))
      throw new Refusal("tooMany", "Your address downloads too often. Wait a moment.");
    return reply
      .type("application/zip")
      .header("content-disposition", `attachment; filename="${game.replace(/[^\w.-]/g, "_")}-saves.zip"`)
      .send(Readable.from(zip, { objectMode: false }));
  });

  app.delete<OneGame>("/api/games/:name/saves", async (request, reply) => {
    await saves.remove(...ownerOf(request)).catch((error) => {
      if (!(error instanceof Superseded)) throw error;
      throw new Refusal("unavailable", "The game has just been opened again, so its saves were kept. Try again.");
    });
    return reply.code(204).send();
  });
}
