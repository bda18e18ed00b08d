// The lobby: the server's games, and the public rooms as they come and go.
import type { GameInfo, RoomInfo } from "../../protocol/http.js";
import { make, setText } from "../element/dom.js";
import { callApi } from "../viewer/api.js";
import { fallBackOnHistory, tokenSlot } from "../viewer/storage.js";
import { Card, type Entry } from "./card.js";
import { followSavesLink } from "./saves-link.js";
import { matches } from "./search.js";
import { takeSecret } from "./secrets.js";

/** How live the thumbnails are, against the work that each open lobby gives the server. */
const REFRESH_MS = 2000;
/** From this many games on, they no longer fit on a screen. */
const SEARCH_FROM = 7;

const server = new URL(".", location.href);

/** A list of cards that is updated in place, so that the keyboard's focus and the pictures stay put. */
class Shelf {
  readonly #list: HTMLElement;
  readonly #cards = new Map<string, Card>();
  readonly note: HTMLElement;

  constructor(id: string) {
    this.#list = document.getElementById(id) ?? make("ul");
    this.note = document.getElementById(`${id}-note`) ?? make("p");
  }

  show(entries: Entry[], whenEmpty: string): void {
    const gone = new Map(this.#cards);
    for (const entry of entries) {
      let card = this.#cards.get(entry.href);
      if (!card) {
        card = new Card(entry);
        this.#cards.set(entry.href, card);
        this.#list.append(card.element);
      }
      card.update(entry);
      gone.delete(entry.href);
    }
    for (const [href, card] of gone) {
      card.element.remove();
      this.#cards.delete(href);
    }
    setText(this.note, entries.some(({ hidden }) => !hidden) ? "" : whenEmpty);
  }
}

const games = new Shelf("games");
const rooms = new Shelf("rooms");

const search = document.querySelector("input") ?? make("input");
let catalog: GameInfo[] = [];

function showGames(): void {
  const entries = catalog.map((game) => ({
    href: `play/${encodeURIComponent(game.name)}`,
    game: game.name,
    title: game.title,
    description: game.description,
    aside: game.controls ?? "",
    picture: game.cover,
    hidden: !matches(game, search.value),
  }));
  const noGames = "No games here yet. Put one in the folder that this server serves, and reload.";
  games.show(entries, catalog.length ? `No game matches “${search.value.trim()}”.` : noGames);
}

async function loadGames(): Promise<void> {
  catalog = await callApi<GameInfo[]>(server, "games");
  catalog.sort((a, b) => a.title.localeCompare(b.title, undefined, { numeric: true }));
  search.hidden = catalog.length < SEARCH_FROM;
  showGames();
}

/** A room goes by its caption. Until the game sets one, that is its bare name. */
function titleOf({ game, caption }: RoomInfo): string {
  return caption === game ? (catalog.find(({ name }) => name === game)?.title ?? game) : caption;
}

async function showRooms(): Promise<void> {
  const entries = (await callApi<RoomInfo[]>(server, "rooms?public=true")).map((room) => ({
    href: `watch/${encodeURIComponent(room.id)}`,
    game: room.game,
    title: titleOf(room),
    aside: room.viewers === 1 ? "1 viewer" : `${room.viewers} viewers`,
    picture: `${room.thumbnail}?at=${Date.now()}`,
  }));
  rooms.show(entries, "Nobody is playing in public. A host can list a room here from its Share button.");
}

async function refresh(haveGames: boolean): Promise<void> {
  let reached = true;
  try {
    if (!haveGames || !document.hidden) await Promise.all([haveGames || loadGames(), showRooms()]);
  } catch {
    setText(games.note, "The server cannot be reached. Trying again…");
    rooms.show([], "");
    reached = false;
  }
  setTimeout(() => refresh(reached), REFRESH_MS);
}

search.oninput = showGames;
fallBackOnHistory();
followSavesLink(server);
takeSecret("token", tokenSlot(server));
void refresh(false);
