import { button, make } from "../element/dom.js";
import { isPlayerKey, PlayerKeys } from "../viewer/player.js";
import { takeFromLink } from "./secrets.js";

function announce(text: string, ...actions: HTMLElement[]): void {
  const banner = make("aside", { className: "banner", role: "alert" }, make("p", {}, text), ...actions);
  banner.append(button("OK", () => banner.remove()));
  document.body.prepend(banner);
}

/** Switches this browser to the player's key in the address, if there is one, and says so if it had another. */
export function followSavesLink(server: URL): void {
  // A running game has the saves of the key that it was started with.
  addEventListener("hashchange", () => /[#&]player=/.test(location.hash) && location.reload());
  const key = takeFromLink("player");
  if (key === undefined) return;
  if (!isPlayerKey(key)) {
    announce("That link to saves is incomplete, so this browser goes on with its own.");
    return;
  }
  const keys = new PlayerKeys(server);
  const [own = key] = keys.all;
  keys.use(key);
  if (own === key) return;
  const back = button("Switch back", () => location.replace(`#player=${encodeURIComponent(own)}`));
  announce("This browser has switched to other saves. Those it had are kept, under Saves.", back);
}
