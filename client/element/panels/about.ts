import { make } from "../dom.js";
import { note, type Panel, type PanelContext, stack } from "./panel.js";

/** What the game is, and how it is played. */
export function aboutPanel({ viewer, about }: PanelContext): Panel {
  const element = stack(make("h3", {}, about?.title ?? viewer.state.game ?? ""));
  if (about?.description) element.append(make("p", { className: "blitcast-prose" }, about.description));
  if (about?.controls) {
    const lines = about.controls.split("\n").map((line) => make("li", {}, line));
    element.append(make("ul", { className: "blitcast-keys", ariaLabel: "Controls" }, ...lines));
  }
  if (matchMedia("(hover: hover)").matches) element.append(note("Shift+Esc takes the keyboard out of the game."));
  return { element };
}
