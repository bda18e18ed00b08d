// The pages and their assets. Pages are static and link to everything relatively, so they work under any prefix.
import type { FastifyInstance, FastifyReply } from "fastify";
import type { Catalog } from "../../games/catalog.js";
import { Refusal } from "../refusal.js";
import { readClientFiles, sendFile } from "./client-files.js";

/** The build names each chunk after its content. */
const CHUNK_CACHING = "public, max-age=31536000, immutable";

/** Adds or drops a slash at the end, without which relative links would miss. It holds behind any proxy. */
function toggleSlash(reply: FastifyReply): FastifyReply {
  const [, name, slash, query] = /^[^?]*?([^/?]*)(\/?)(\?.*|)$/s.exec(reply.request.url) ?? [];
  return reply.redirect(slash ? `../${name}${query}` : `./${name}/${query}`, 308);
}

export function pageRoutes(app: FastifyInstance, catalog: Catalog): void {
  const files = readClientFiles();

  function send(reply: FastifyReply, path: string): FastifyReply {
    const file = files.get(path);
    if (!file) throw new Refusal("notFound", "There is no such file.");
    return sendFile(reply, file, path.startsWith("chunks/") ? CHUNK_CACHING : undefined);
  }

  app.get("/", ({ url }, reply) =>
    url.split("?")[0].endsWith("/") ? send(reply, "pages/lobby.html") : toggleSlash(reply),
  );

  for (const page of ["play", "kiosk", "watch"]) {
    app.get<{ Params: { name: string } }>(`/${page}/:name`, ({ url, params }, reply) => {
      if (params.name && url.split("?")[0].endsWith("/")) return toggleSlash(reply);
      const exists = page === "watch" || catalog.find(params.name);
      return exists ? send(reply, `pages/${page}.html`) : send(reply.code(404), "pages/missing.html");
    });
  }

  app.get<{ Params: { "*": string } }>("/assets/*", ({ params }, reply) => send(reply, params["*"]));
}
