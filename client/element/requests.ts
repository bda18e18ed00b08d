import type { ViewerState } from "../viewer/state.js";
import type { Viewer } from "../viewer/viewer.js";
import { button, make, setText } from "./dom.js";
import { nameGuest } from "./wording.js";

/** Shows the host the oldest request for control. The rest wait their turn, so a crowd cannot cover the picture. */
export class Requests {
  readonly element = make("div", { className: "blitcast-request blitcast-row", role: "status" });
  readonly #viewer: Viewer;
  readonly #asker = make("bdi");
  #shown: number | undefined;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
  }

  render({ role, asking, guests }: ViewerState): void {
    const first = role === "host" ? asking.at(0) : undefined;
    const asker = guests.find(({ viewer }) => viewer === first);
    if (first !== undefined) setText(this.#asker, nameGuest(asker ?? { viewer: first, name: "" }));
    if (first === this.#shown) return;
    this.#shown = first;
    if (this.element.matches(":focus-within")) this.#viewer.focus();
    this.element.replaceChildren();
    if (first === undefined) return;
    this.element.append(
      make("p", {}, this.#asker, " asks for control"),
      button("Grant", () => this.#viewer.answerControl(first, true), "blitcast-primary"),
      button("Decline", () => this.#viewer.answerControl(first, false)),
    );
  }
}
