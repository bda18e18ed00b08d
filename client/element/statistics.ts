import type { Viewer } from "../viewer/viewer.js";
import { make } from "./dom.js";

/** The figures change once a second, out of step with this. */
const REFRESH_MS = 250;

/** Frame rate, round trip and bit rate, in a corner of the picture. */
export class StatisticsOverlay {
  readonly element = make("dl", { className: "blitcast-statistics", hidden: true });
  readonly #viewer: Viewer;
  #timer = 0;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
  }

  toggle(shown: boolean): void {
    this.element.hidden = !shown;
    clearInterval(this.#timer);
    if (!shown) return;
    this.#timer = setInterval(() => this.#refresh(), REFRESH_MS);
    this.#refresh();
  }

  #refresh(): void {
    const { fps, roundTripMs, kbitPerSecond } = this.#viewer.statistics;
    const rows = [
      ["picture", `${Math.round(fps)} fps`],
      ["round trip", `${Math.round(roundTripMs)} ms`],
      ["stream", `${Math.round(kbitPerSecond)} kbit/s`],
    ];
    this.element.replaceChildren(...rows.flatMap(([name, value]) => [make("dt", {}, name), make("dd", {}, value)]));
  }
}
