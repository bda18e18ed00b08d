// What a chat shows for a link. Its crawler runs no script, so the title and the picture must stand in the page itself.
import { setTimeout as sleep } from "node:timers/promises";
import type { GameInfo } from "../../../protocol/http.js";
import type { Catalog } from "../../games/catalog.js";
import type { Rooms } from "../rooms/service.js";
import { type StaticFile, staticFile } from "./client-files.js";
import { gameInfo } from "./game-info.js";

/** How long a watch page waits for another node to describe its room. */
const PATIENCE_MS = 500;

export interface Preview {
  readonly title: string;
  readonly description: string;
  /** Relative to the lobby's URL. */
  readonly picture: string;
}

export const SITE_PREVIEW: Preview = {
  title: "blitcast",
  description: "The games run on the server. All you need is this tab.",
  picture: "assets/preview.png",
};

export function gamePreview({ title, description, cover }: GameInfo): Preview {
  return { title, description: description ?? "Play it in your browser.", picture: cover ?? SITE_PREVIEW.picture };
}

/** A link that leads to no room gets the site's preview. */
export async function roomPreview(id: string, rooms: Rooms, catalog: Catalog): Promise<Preview> {
  const room = await Promise.race([rooms.describe(id).catch(() => undefined), sleep(PATIENCE_MS)]);
  if (!room) return SITE_PREVIEW;
  const game = catalog.find(room.game);
  const { title = room.game, description, cover } = game ? gameInfo(game) : {};
  return { title, description: description ?? "Join this game in your browser.", picture: cover ?? room.thumbnail };
}

const escaped = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** The page with a preview in place of its title. `lobby` is the lobby's whole URL, as crawlers take no relative one. */
export function withPreview(page: StaticFile, { title, description, picture }: Preview, lobby: string): StaticFile {
  const properties = { type: "website", title, description, image: lobby + picture };
  const tags = [
    `<title>${escaped(title)}</title>`,
    `<meta name="description" content="${escaped(description)}">`,
    ...Object.entries(properties).map(([name, value]) => `<meta property="og:${name}" content="${escaped(value)}">`),
    '<meta name="twitter:card" content="summary_large_image">',
  ];
  const html = page.bytes.toString().replace(/<title>.*?<\/title>/, () => tags.join(""));
  return staticFile(page.type, Buffer.from(html));
}
