import { readFile } from "node:fs/promises";
import type { FastifyInstance } from "fastify";
import type { Catalog } from "../../games/catalog.js";
import { Refusal } from "../refusal.js";
import { sendFile, staticFile } from "./client-files.js";
import { gameInfo } from "./game-info.js";

export function gameRoutes(app: FastifyInstance, catalog: Catalog): void {
  app.get("/api/games", () => catalog.list().map(gameInfo));

  app.get<{ Params: { name: string } }>("/api/games/:name", ({ params }) => {
    const game = catalog.find(params.name);
    if (!game) throw new Refusal("notFound", "There is no such game.");
    return gameInfo(game);
  });

  app.get<{ Params: { name: string } }>("/api/games/:name/cover", async ({ params }, reply) => {
    const path = catalog.find(params.name)?.cover;
    const png = path && (await readFile(path).catch(() => undefined));
    if (!png) throw new Refusal("notFound", "There is no such cover.");
    return sendFile(reply, staticFile("image/png", png));
  });
}
