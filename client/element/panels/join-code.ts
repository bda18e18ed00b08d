import type { ViewerState } from "../../viewer/state.js";
import type { Viewer } from "../../viewer/viewer.js";
import { make } from "../dom.js";
import { Invitation } from "./invitation.js";
import { localOnlyWarning, qrCode, reachableOrigins, rebased } from "./links.js";

/** A standing invitation in a corner of the picture, for a big screen that nobody operates. */
export class JoinCode {
  readonly element = make("div", { className: "blitcast-join" });
  readonly #viewer: Viewer;
  readonly #invitation: Invitation;
  /** The room that the invitation is for. */
  #room: string | null = null;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    this.#invitation = new Invitation(viewer, () => void this.#show());
    viewer.addEventListener("change", () => this.#follow(viewer.state));
    this.#follow(viewer.state);
  }

  #follow(state: ViewerState): void {
    this.element.hidden = state.status !== "live" || state.role !== "host";
    if (this.element.hidden) return;
    if (state.room !== this.#room) {
      this.#room = state.room;
      this.#invitation.current = undefined;
      this.element.replaceChildren();
      void this.#invitation.renew();
    }
    this.#invitation.follow(state);
  }

  async #show(): Promise<void> {
    const [origin] = await reachableOrigins(this.#viewer.server);
    const link = this.#invitation.current;
    if (typeof link !== "string") this.element.replaceChildren();
    else this.element.replaceChildren(origin ? qrCode(rebased(link, origin), "Scan to play") : localOnlyWarning());
  }
}
