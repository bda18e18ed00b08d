import type { ViewerState } from "../viewer/state.js";
import { iconButton, make, setText } from "./dom.js";
import type { PANELS } from "./panels/index.js";
import type { Panel, PanelContext } from "./panels/panel.js";

export type PanelName = keyof typeof PANELS;

/** Loads the panels, and styles them for the tree that holds `node`. */
export async function loadPanels(node: Node) {
  const panels = await import("./panels/index.js");
  panels.stylePanels(node);
  return panels;
}

const unloadable = (): Panel => ({
  element: make("p", { className: "blitcast-error" }, "This could not be loaded. Reload the page to try again."),
});

/** The one dialog above the bar, which shows the panel of whichever button was last pressed. */
export class Dialog {
  readonly element = make("div", { className: "blitcast-dialog", role: "dialog", tabIndex: -1, hidden: true });
  readonly #heading = make("h2", { className: "blitcast-label" });
  readonly #header = make("header", {}, this.#heading);
  readonly #context: () => PanelContext;
  #opener: HTMLButtonElement | undefined;
  #panel: Panel | undefined;

  constructor(context: () => PanelContext) {
    this.#context = context;
    this.#header.append(iconButton("close", "Close", () => context().close()));
  }

  /** The button whose panel is open, or on its way. */
  get opener(): HTMLButtonElement | undefined {
    return this.#opener;
  }

  /** Makes `button` open and close a panel, under the button's title. */
  attach(button: HTMLButtonElement, name: PanelName): HTMLButtonElement {
    button.ariaExpanded = "false";
    button.onclick = () => (button === this.#opener ? this.close() : this.#open(button, name));
    return button;
  }

  render(state: ViewerState): void {
    if (this.#opener?.disabled) this.close();
    this.#panel?.render?.(state);
  }

  close(): void {
    if (this.#opener) this.#opener.ariaExpanded = "false";
    this.#opener = this.#panel = undefined;
    this.element.hidden = true;
    this.element.replaceChildren();
  }

  async #open(opener: HTMLButtonElement, name: PanelName): Promise<void> {
    this.close();
    this.#opener = opener;
    opener.ariaExpanded = "true";
    const context = this.#context();
    const panel = await loadPanels(this.element).then(({ PANELS }) => PANELS[name](context), unloadable);
    if (opener !== this.#opener) return;
    this.#panel = panel;
    panel.render?.(context.viewer.state);
    this.element.ariaLabel = opener.title;
    setText(this.#heading, opener.title);
    this.element.replaceChildren(this.#header, panel.element);
    this.element.hidden = false;
    this.element.scrollTop = 0;
    (this.element.querySelector("input") ?? this.element).focus({ preventScroll: true });
  }
}
