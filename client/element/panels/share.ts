import type { ViewerState } from "../../viewer/state.js";
import { button, make } from "../dom.js";
import { revocation } from "./guests.js";
import { Invitation } from "./invitation.js";
import { linkField, localOnlyWarning, qrCode, reachableOrigins, rebased } from "./links.js";
import { offer, type Panel, type PanelContext, stack } from "./panel.js";

/** A machine may be on several networks, and only its user knows which the phones are on. */
function networkChoice(origins: readonly string[], choose: (origin: string) => void): HTMLElement {
  const select = make("select", {}, ...origins.map((value) => make("option", { value }, new URL(value).hostname)));
  select.onchange = () => choose(select.value);
  return make("div", { className: "blitcast-row" }, make("label", {}, "This computer’s address", select));
}

/** The watch link and, for the host, invitations and the room's place in the lobby. One link at a time has its code. */
export async function sharePanel({ viewer, about }: PanelContext): Promise<Panel> {
  const origins = await reachableOrigins(viewer.server);
  const title = about?.title ?? viewer.state.game ?? "";
  const [code, watching, playing] = [make("div"), make("div"), make("div", { ariaLive: "polite" })];
  const listed = make("input", { type: "checkbox", onchange: () => viewer.setPublic(listed.checked) });
  const invitation = new Invitation(viewer, showLinks);
  let origin = origins.at(0);
  let room: string | null = null;

  function showLinks(): void {
    const hadFocus = [watching, playing].find((part) => part.matches(":focus-within"));
    const watchLink = rebased(viewer.watchUrl ?? "", origin);
    const { current } = invitation;
    const playLink = typeof current === "string" && rebased(current, origin);
    code.replaceChildren(playLink ? qrCode(playLink, "Scan to play") : qrCode(watchLink, "Scan to watch"));
    watching.replaceChildren(linkField("Anyone with this link can watch", watchLink, title));
    playing.replaceChildren();
    if (playLink) playing.append(linkField("One player can join with this link", playLink, title));
    if (current instanceof Error) playing.append(make("p", { className: "blitcast-error" }, current.message));
    if (hadFocus) (hadFocus.querySelector("input") ?? watching.querySelector("input"))?.focus();
  }

  function render(state: ViewerState): void {
    listed.checked = state.public;
    if (state.room !== room) {
      room = state.room;
      invitation.current = undefined;
      showLinks();
    }
    invitation.follow(state);
  }

  const fields = stack(watching);
  if (origins.length === 0) fields.append(localOnlyWarning());
  if (origins.length > 1) {
    const choose = (chosen: string) => {
      origin = chosen;
      showLinks();
    };
    fields.append(networkChoice(origins, choose));
  }
  if (viewer.state.role === "host") {
    const invite = () => invitation.renew().then(() => playing.querySelector("input")?.focus());
    fields.append(
      make("label", { className: "blitcast-check" }, listed, "List this room in the lobby"),
      offer(
        "A player joins in with a phone, a gamepad or keys.",
        button("Invite a player", invite, "blitcast-primary"),
      ),
      playing,
      revocation(viewer),
    );
  }
  return { element: make("div", { className: "blitcast-beside" }, code, fields), render };
}
