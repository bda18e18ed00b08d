// The pages and their assets. Pages link to everything relatively, so they work under any prefix.
import type { FastifyInstance, FastifyReply } from "fastify";
import type { Catalog } from "../../games/catalog.js";
import { Refusal } from "../refusal.js";
import type { Rooms } from "../rooms/service.js";
import { readClientFiles, type StaticFile, sendFile } from "./client-files.js";
import { gameInfo } from "./game-info.js";
import { gamePreview, type Preview, roomPreview, SITE_PREVIEW, withPreview } from "./previews.js";

/** The build names each chunk after its content. */
const CHUNK_CACHING = "public, max-age=31536000, immutable";

/** Adds or drops a slash at the end, without which relative links would miss. It holds behind any proxy. */
function toggleSlash(reply: FastifyReply): FastifyReply {
  const [, name, slash, query] = /^[^?]*?([^/?]*)(\/?)(\?.*|)$/s.exec(reply.request.url) ?? [];
  return reply.redirect(slash ? `../${name}${query}` : `./${name}/${query}`, 308);
}

export function pageRoutes(app: FastifyInstance, catalog: Catalog, rooms: Rooms): void {
  const files = readClientFiles();

  function fileAt(path: string): StaticFile {
    const file = files.get(path);
    if (!file) throw new Refusal("notFound", "There is no such file.");
    return file;
  }

  function sendPage(reply: FastifyReply, page: string, preview: Preview): FastifyReply {
    const lobby = `${reply.request.protocol}://${reply.request.host}${app.prefix.replace(/\/$/, "")}/`;
    return sendFile(reply, withPreview(fileAt(`pages/${page}.html`), preview, lobby));
  }

  app.get("/", ({ url }, reply) =>
    url.split("?")[0].endsWith("/") ? sendPage(reply, "lobby", SITE_PREVIEW) : toggleSlash(reply),
  );

  for (const page of ["play", "kiosk", "watch"]) {
    app.get<{ Params: { name: string } }>(`/${page}/:name`, async ({ url, params: { name } }, reply) => {
      if (name && url.split("?")[0].endsWith("/")) return toggleSlash(reply);
      if (page === "watch") return sendPage(reply, page, await roomPreview(name, rooms, catalog));
      const game = catalog.find(name);
      if (game) return sendPage(reply, page, gamePreview(gameInfo(game)));
      return sendFile(reply.code(404), fileAt("pages/missing.html"));
    });
  }

  app.get<{ Params: { "*": string } }>("/assets/*", ({ params: { "*": path } }, reply) =>
    sendFile(reply, fileAt(path), path.startsWith("chunks/") ? CHUNK_CACHING : undefined),
  );
}
