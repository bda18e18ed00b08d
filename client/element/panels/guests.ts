import type { GuestInfo } from "../../../protocol/messages/session.js";
import type { ViewerState } from "../../viewer/state.js";
import type { Viewer } from "../../viewer/viewer.js";
import { button, make, setText } from "../dom.js";
import { nameGuest } from "../wording.js";
import { note, offer, type Panel, type PanelContext, stack } from "./panel.js";

class Row {
  readonly element: HTMLElement;
  readonly #name = make("bdi");
  readonly #role = make("span");
  readonly #remove: HTMLElement;

  constructor(remove: () => void) {
    this.#remove = button("Remove", remove);
    this.element = make("li", {}, this.#name, this.#role, this.#remove);
  }

  update(guest: GuestInfo): void {
    setText(this.#name, nameGuest(guest));
    setText(this.#role, guest.away ? "away" : guest.role === "player" ? "playing" : "watching");
    this.#remove.ariaLabel = `Remove ${nameGuest(guest)}`;
  }
}

/** The way to void every link that has been given out. */
export function revocation(viewer: Viewer): HTMLElement {
  const revoke = button("Revoke links", () => viewer.revokeLinks());
  return offer("Sends all guests away. Only new links will work.", revoke);
}

/** The host's list of guests. Rows are kept in place, so that an arrival does not move a button from under a click. */
export function guestsPanel({ viewer }: PanelContext): Panel {
  const list = make("ul", { className: "blitcast-guests", tabIndex: -1 });
  const summary = note("");
  const rows = new Map<number, Row>();

  function render({ guests, viewers }: ViewerState): void {
    for (const [number, { element }] of rows) {
      if (guests.some((guest) => guest.viewer === number)) continue;
      if (element.matches(":focus-within")) list.focus();
      element.remove();
      rows.delete(number);
    }
    for (const guest of guests) {
      const row = rows.get(guest.viewer) ?? new Row(() => viewer.removeGuest(guest.viewer));
      if (!rows.has(guest.viewer)) list.append(row.element);
      rows.set(guest.viewer, row);
      row.update(guest);
    }
    const unlisted = viewers - 1 - guests.filter(({ away }) => !away).length;
    const warning = "A guest who is removed can come back to watch, in a new tab, until you revoke the links.";
    setText(
      summary,
      guests.length ? `${unlisted > 0 ? `And ${unlisted} more. ` : ""}${warning}` : "Nobody else is here.",
    );
  }
  return { element: stack(list, summary, revocation(viewer)), render };
}
