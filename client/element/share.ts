import type { ViewerState } from "../viewer/state.js";
import type { Viewer } from "../viewer/viewer.js";
import { button, make } from "./dom.js";

/** A link to read or copy. */
function linkField(label: string, url: string): HTMLElement {
  const input = make("input", { readOnly: true, value: url, onfocus: () => input.select() });
  const copy = button("Copy", async () => {
    input.select();
    try {
      await navigator.clipboard.writeText(url);
      copy.textContent = "Copied";
    } catch {
      // Plain HTTP has no clipboard API, and a frame may be denied it.
      if (document.execCommand("copy")) copy.textContent = "Copied";
    }
  });
  copy.ariaLive = "polite";
  return make("div", { className: "blitcast-row" }, make("label", {}, label, input), copy);
}

/** The watch link and, for the host, invitations and the room's place in the lobby. */
export class SharePanel {
  readonly element = make("div", { className: "blitcast-share", role: "dialog", ariaLabel: "Share", hidden: true });
  readonly #viewer: Viewer;
  readonly #listed = make("input", { type: "checkbox" });
  #room: string | null = null;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    this.#listed.onchange = () => viewer.setPublic(this.#listed.checked);
  }

  toggle(open: boolean): void {
    this.element.hidden = !open;
    if (open) this.element.querySelector("input")?.focus();
  }

  render(state: ViewerState): void {
    this.#listed.checked = state.public;
    if (state.room === this.#room) return;
    this.#room = state.room;
    this.element.replaceChildren(linkField("Anyone with this link can watch", this.#viewer.watchUrl ?? ""));
    if (state.role === "host") this.element.append(...this.#hostParts());
  }

  #hostParts(): HTMLElement[] {
    const invitation = make("div", { ariaLive: "polite" });
    const invite = async () => {
      try {
        invitation.replaceChildren(linkField("One player can join with this link", await this.#viewer.invite()));
        invitation.querySelector("input")?.focus();
      } catch (error) {
        invitation.replaceChildren(make("p", { className: "blitcast-error" }, (error as Error).message));
      }
    };
    const hint = make("p", {}, "A player joins in with a gamepad or the arrow keys.");
    return [
      make("label", { className: "blitcast-check" }, this.#listed, "List this room in the lobby"),
      make("div", { className: "blitcast-row blitcast-invite" }, hint, button("Invite a player", invite)),
      invitation,
    ];
  }
}
