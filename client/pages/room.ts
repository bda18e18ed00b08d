// The play, watch and kiosk pages: one <blitcast-view>, set up from the address.
import "../viewer.js";
import { make } from "../element/dom.js";
import { fallBackOnHistory, Slot, tokenSlot } from "../viewer/storage.js";
import { decode } from "../viewer/text.js";
import { followSavesLink } from "./saves-link.js";
import { takeSecret } from "./secrets.js";

/** Long enough that a kiosk behind a stale cache does not reload in a tight loop. */
const UPDATE_DELAY_MS = 3000;

const server = new URL("..", location.href);
const name = decode(location.pathname.slice(location.pathname.lastIndexOf("/") + 1));
const { use } = document.body.dataset;
const view = make("blitcast-view");

function setUp(attributes: Record<string, string | null | undefined>): void {
  for (const [key, value] of Object.entries(attributes)) if (typeof value === "string") view.setAttribute(key, value);
}

function enter(): void {
  if (use === "watch") setUp({ seat: takeSecret("seat", new Slot("tab", "seat", server, name)) });
  else setUp({ token: takeSecret("token", tokenSlot(server)) });
  // A frame must not take the keyboard from the page around it.
  if (window === top) view.viewer?.focus();
}

const icon = document.querySelector<HTMLLinkElement>("link[rel=icon]") ?? make("link");
const ownIcon = icon.href;
/** The server has put the game's title there. */
const ownTitle = document.title;

function followGame(): void {
  if (!view.viewer) return;
  const { caption, stop } = view.viewer.state;
  document.title = caption || ownTitle;
  const href = view.viewer.state.icon ?? ownIcon;
  if (icon.href !== href) icon.href = href;
  if (use === "kiosk" && stop?.reason === "version") setTimeout(() => location.reload(), UPDATE_DELAY_MS);
}

fallBackOnHistory();
if (use === "play") followSavesLink(server);
const query = new URLSearchParams(location.search);
setUp({ server: server.href, [use === "watch" ? "room" : "game"]: name });
if (use === "kiosk") setUp({ kiosk: "", idle: query.get("idle"), invite: query.get("invite") });
else setUp({ controls: "", lobby: server.href });
// Pasting an invitation into a tab that already watches its room changes only the fragment.
addEventListener("hashchange", enter);
view.addEventListener("change", followGame);
// The game is all there is on this page, so a key that nothing else has a claim to is the game's.
document.body.onkeydown = ({ target, key }) => {
  if (target === document.body && key !== "Tab") view.viewer?.focus();
};
// Shift+Escape leads nowhere on a kiosk, and would leave the next visitor with a game that seems deaf.
if (use === "kiosk" && window === top) {
  document.body.onkeyup = ({ target }) => {
    if (target === view.viewer?.canvas) view.viewer?.focus();
  };
}
document.querySelector(".unstarted")?.remove();
document.body.append(make("main", {}, view));
enter();
