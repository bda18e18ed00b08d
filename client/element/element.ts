import type { ViewerOptions } from "../viewer/state.js";
import { adoptStyles } from "../viewer/styles.js";
import { Viewer } from "../viewer/viewer.js";
import { Bar } from "./bar.js";
import { loadPanels } from "./dialog.js";
import { button, make } from "./dom.js";
import css from "./element.css?text";
import { Notice } from "./notice.js";

// Node has no HTMLElement, and a page that is rendered there must still be able to import this.
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/**
 * `<blitcast-view>`: a Viewer with its notices and, given `controls`, its bar. Its attributes are the viewer's options
 * (`idle` for `idleSeconds`), `controls`, `invite`, `autofocus`, and `lobby`, a URL to link back to. Changing one starts
 * afresh.
 */
export class BlitcastView extends Base {
  static readonly observedAttributes = [
    "server",
    "game",
    "room",
    "seat",
    "token",
    "player",
    "name",
    "invite",
    "kiosk",
    "idle",
    "controls",
    "lobby",
  ];
  #viewer: Viewer | null = null;
  #bar: Bar | undefined;
  /** The attributes that the viewer was made from. */
  #madeFrom = "";

  /** The viewer inside, or null while the element is off the page or names neither a game nor a room. */
  get viewer(): Viewer | null {
    this.#sync();
    return this.#viewer;
  }

  // Each waits a moment, so that setting several attributes or moving the element does not open a room every time.
  connectedCallback(): void {
    queueMicrotask(() => this.#sync());
  }

  disconnectedCallback(): void {
    queueMicrotask(() => this.#sync());
  }

  attributeChangedCallback(): void {
    queueMicrotask(() => this.#sync());
  }

  #sync(): void {
    if (this.isConnected) adoptStyles(this, css);
    const wanted = this.isConnected && (this.getAttribute("game") || this.getAttribute("room"));
    const from = wanted ? JSON.stringify(BlitcastView.observedAttributes.map((name) => this.getAttribute(name))) : "";
    if (from === this.#madeFrom) return;
    this.#madeFrom = from;
    this.#viewer?.close();
    this.#bar?.dispose();
    this.#viewer = null;
    this.replaceChildren();
    try {
      if (wanted) this.#start();
    } catch (error) {
      this.replaceChildren(make("p", { className: "blitcast-error", role: "alert" }, (error as Error).message));
      throw error;
    }
  }

  #options(): ViewerOptions {
    const text = (name: string) => this.getAttribute(name) || undefined;
    const idle = text("idle");
    return {
      server: text("server"),
      game: text("game"),
      room: text("room"),
      seat: text("seat"),
      token: text("token"),
      // An empty key is a page's mistake, and must not fall back on saves that all users of the browser share.
      player: this.getAttribute("player") ?? undefined,
      name: text("name"),
      kiosk: this.hasAttribute("kiosk"),
      idleSeconds: idle === undefined ? undefined : Number(idle),
    };
  }

  #start(): void {
    const options = this.#options();
    const { kiosk = false } = options;
    const lobby = this.getAttribute("lobby");
    const viewer = new Viewer(this, options);
    const notice = new Notice(viewer, { opensRooms: !options.room, kiosk, lobby });
    // Any click or key lets sound through, so the prompt only has to be something to click.
    const soundPrompt = button("Turn on sound", () => viewer.focus(), "blitcast-sound-prompt");
    const bar = this.hasAttribute("controls") ? new Bar(viewer, lobby, soundPrompt) : undefined;
    viewer.canvas.after(bar?.overlay ?? soundPrompt, notice.element);
    if (bar) this.append(bar.element);
    if (this.hasAttribute("invite")) {
      void loadPanels(this).then(({ JoinCode }) => viewer.canvas.after(new JoinCode(viewer).element));
    }

    const render = () => {
      const { state } = viewer;
      this.setAttribute("status", state.status);
      soundPrompt.hidden = kiosk || !state.soundBlocked || state.muted || !["starting", "live"].includes(state.status);
      notice.render(state, this.querySelector(".blitcast-stage:focus-within") !== null);
      bar?.render(state);
    };
    viewer.addEventListener("change", () => {
      render();
      this.dispatchEvent(new Event("change"));
    });
    this.#viewer = viewer;
    this.#bar = bar;
    render();
    if (this.hasAttribute("autofocus")) viewer.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "blitcast-view": BlitcastView;
  }
}

if (globalThis.customElements && !customElements.get("blitcast-view"))
  customElements.define("blitcast-view", BlitcastView);
