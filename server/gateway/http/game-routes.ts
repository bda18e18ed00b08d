import { readFile } from "node:fs/promises";
import type { FastifyInstance } from "fastify";
import type { GameInfo } from "../../../protocol/http.js";
import type { Catalog } from "../../games/catalog.js";
import { Refusal } from "../refusal.js";
import { sendFile, staticFile } from "./client-files.js";

export function gameRoutes(app: FastifyInstance, catalog: Catalog): void {
  app.get("/api/games", (): GameInfo[] =>
    catalog.list().map(({ name, cover }) => ({ name, cover: cover && `api/games/${encodeURIComponent(name)}/cover` })),
  );

  app.get<{ Params: { name: string } }>("/api/games/:name/cover", async ({ params }, reply) => {
    const path = catalog.find(params.name)?.cover;
    const png = path && (await readFile(path).catch(() => undefined));
    if (!png) throw new Refusal("notFound", "There is no such cover.");
    return sendFile(reply, staticFile("image/png", png));
  });
}
