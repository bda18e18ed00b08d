import type { ViewerState } from "../viewer/state.js";
import type { Viewer } from "../viewer/viewer.js";
import { button, make } from "./dom.js";

/** Shows the host the oldest request for control. The rest wait their turn, so a crowd cannot cover the picture. */
export class Requests {
  readonly element = make("div", { className: "blitcast-request blitcast-row", role: "status" });
  readonly #viewer: Viewer;
  #shown: number | undefined;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
  }

  render({ role, asking }: ViewerState): void {
    const first = role === "host" ? asking.at(0) : undefined;
    if (first === this.#shown) return;
    this.#shown = first;
    if (this.element.matches(":focus-within")) this.#viewer.focus();
    this.element.replaceChildren();
    if (first === undefined) return;
    this.element.append(
      make("p", {}, `Viewer ${first} asks for control`),
      button("Grant", () => this.#viewer.answerControl(first, true), "blitcast-primary"),
      button("Decline", () => this.#viewer.answerControl(first, false)),
    );
  }
}
