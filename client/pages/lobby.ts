// The lobby: the server's games, and the public rooms as they come and go.
import type { GameInfo, RoomInfo } from "../../protocol/http.js";
import { make, setText } from "../element/dom.js";
import { callApi } from "../viewer/api.js";
import { tokenSlot } from "../viewer/storage.js";
import { Card, type Entry } from "./card.js";
import { takeSecret } from "./secrets.js";

/** How live the thumbnails are, against the work that each open lobby gives the server. */
const REFRESH_MS = 2000;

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
    setText(this.note, entries.length ? "" : whenEmpty);
  }
}

const games = new Shelf("games");
const rooms = new Shelf("rooms");

async function showGames(): Promise<void> {
  const entries = (await callApi<GameInfo[]>(server, "games")).map(({ name, cover }) => ({
    href: `play/${encodeURIComponent(name)}`,
    game: name,
    title: name,
    aside: "",
    picture: cover,
  }));
  games.show(entries, "No games here yet. Put one in the folder that this server serves, and reload.");
}

async function showRooms(): Promise<void> {
  const entries = (await callApi<RoomInfo[]>(server, "rooms?public=true")).map((room) => ({
    href: `watch/${encodeURIComponent(room.id)}`,
    game: room.game,
    title: room.caption,
    aside: room.viewers === 1 ? "1 viewer" : `${room.viewers} viewers`,
    picture: `${room.thumbnail}?at=${Date.now()}`,
  }));
  rooms.show(entries, "Nobody is playing in public. A host can list a room here from its Share button.");
}

async function refresh(haveGames: boolean): Promise<void> {
  let reached = true;
  try {
    if (!haveGames || !document.hidden) await Promise.all([haveGames || showGames(), showRooms()]);
  } catch {
    setText(games.note, "The server cannot be reached. Trying again…");
    rooms.show([], "");
    reached = false;
  }
  setTimeout(() => refresh(reached), REFRESH_MS);
}

takeSecret("token", tokenSlot(server));
void refresh(false);
