import type { ViewerState } from "../viewer/state.js";
import type { Viewer } from "../viewer/viewer.js";
import { button, make, pixelArt, setText } from "./dom.js";
import { ICONS } from "./icons.js";
import { Requests } from "./requests.js";
import { SharePanel } from "./share.js";
import { StatisticsOverlay } from "./statistics.js";
import { describeAudience, describeStatus } from "./wording.js";

function iconButton(icon: keyof typeof ICONS, label: string, onclick: () => void): HTMLButtonElement {
  const properties = { type: "button", className: `blitcast-icon blitcast-${icon}-icon`, onclick } as const;
  return make("button", { ...properties, title: label, ariaLabel: label }, pixelArt(ICONS[icon]));
}

/** The one thing that this viewer can do about control, if any. */
function controlAction({ role, control, asking }: ViewerState) {
  if (role === "host") return control === "mine" ? undefined : (["Take back control", "takeControl"] as const);
  if (control === "mine") return ["Give back control", "yieldControl"] as const;
  return asking.length ? (["Cancel request", "yieldControl"] as const) : (["Ask for control", "askControl"] as const);
}

/** The strip below the picture, and the panels that open from it. */
export class Bar {
  readonly element = make("div", { className: "blitcast-bar", role: "group", ariaLabel: "Viewer controls" });
  readonly #viewer: Viewer;
  readonly #share: SharePanel;
  readonly #requests: Requests;
  readonly #statistics: StatisticsOverlay;
  readonly #caption = make("strong");
  readonly #status = make("span", { className: "blitcast-status", role: "status" });
  readonly #audience = make("span");
  readonly #volume = make("input", { type: "range", min: "0", max: "1", step: "0.05", ariaLabel: "Volume" });
  readonly #buttons;
  #inControl = false;

  constructor(viewer: Viewer, lobby: string | null, soundPrompt: HTMLElement) {
    this.#viewer = viewer;
    this.#share = new SharePanel(viewer);
    this.#requests = new Requests(viewer);
    this.#statistics = new StatisticsOverlay(viewer);
    this.#buttons = {
      control: button("", () => this.#changeControl()),
      mute: iconButton("sound", "Mute", () => viewer.setMuted(!viewer.state.muted)),
      pad: iconButton("pad", "On-screen pad", () => viewer.showPad(!viewer.state.pad)),
      keyboard: iconButton("keyboard", "Keyboard", () => viewer.showKeyboard()),
      share: iconButton("share", "Share", () => this.#toggleShare(Boolean(this.#share.element.hidden))),
      statistics: iconButton("statistics", "Statistics", () =>
        this.#toggleStatistics(Boolean(this.#statistics.element.hidden)),
      ),
      fullscreen: iconButton("fullscreen", "Fullscreen", () => viewer.toggleFullscreen()),
      quit: iconButton("quit", "Quit", () => viewer.quit()),
    };
    const { control, mute, pad, keyboard, share, statistics, fullscreen, quit } = this.#buttons;
    mute.append(pixelArt(ICONS.muted));
    this.#volume.oninput = () => {
      viewer.setVolume(this.#volume.valueAsNumber);
      viewer.setMuted(false);
    };
    this.#toggleShare(false);
    this.#toggleStatistics(false);

    const audience = make("span", { className: "blitcast-audience" }, pixelArt(ICONS.eye), this.#audience);
    const hint = make("span", { className: "blitcast-hint" }, make("kbd", {}, "Shift Esc"), " leaves the game");
    const about = make("div", { className: "blitcast-about" }, this.#caption, this.#status, audience, hint);
    if (lobby !== null) {
      const link = { className: "blitcast-icon", href: lobby, title: "All games", ariaLabel: "All games" };
      about.prepend(make("a", link, pixelArt(ICONS.back)));
    }
    const tools = [mute, this.#volume, pad, keyboard, share, statistics, fullscreen, quit];
    this.element.append(
      about,
      make("div", { className: "blitcast-panels" }, this.#requests.element, this.#share.element),
      make("div", { className: "blitcast-offers" }, soundPrompt, control),
      make("div", { className: "blitcast-tools" }, ...tools),
    );
    this.#handFocusBack();
  }

  /** To be placed over the picture. */
  get overlay(): HTMLElement {
    return this.#statistics.element;
  }

  render(state: ViewerState): void {
    const { control, mute, pad, keyboard, share, fullscreen, quit } = this.#buttons;
    const connected = state.status === "live" || state.status === "starting";
    const action = connected ? controlAction(state) : undefined;
    const inControl = state.control === "mine";
    if (inControl && !this.#inControl && control.matches(":focus")) this.#viewer.focus();
    this.#inControl = inControl;
    setText(this.#caption, state.caption || (state.game ?? ""));
    setText(this.#status, describeStatus(state));
    setText(this.#audience, describeAudience(state));
    setText(control, action?.[0] ?? "");
    control.hidden = !action;
    mute.ariaPressed = String(state.muted);
    this.#volume.valueAsNumber = state.volume;
    pad.ariaPressed = String(state.pad);
    pad.hidden = state.role === "spectator" && !inControl;
    keyboard.hidden = !inControl;
    fullscreen.ariaPressed = String(state.fullscreen);
    fullscreen.hidden = !document.fullscreenEnabled;
    quit.hidden = state.role !== "host";
    share.disabled = quit.disabled = !connected;
    if (!connected) this.#toggleShare(false);
    this.#share.render(state);
    this.#requests.render(state);
  }

  dispose(): void {
    this.#statistics.toggle(false);
  }

  #changeControl(): void {
    const method = controlAction(this.#viewer.state)?.[1];
    if (method) this.#viewer[method]();
  }

  #toggleShare(open: boolean): void {
    this.#buttons.share.ariaExpanded = String(open);
    this.#share.toggle(open);
  }

  #toggleStatistics(shown: boolean): void {
    this.#buttons.statistics.ariaPressed = String(shown);
    this.#statistics.toggle(shown);
  }

  /** After using the bar, the next key should reach the game and not press the same button again. */
  #handFocusBack(): void {
    const viewer = this.#viewer;
    const panel = this.#share.element;
    const needsFocus = ({ target }: Event) => target === this.#volume || panel.contains(target as Node);
    this.element.onmousedown = (event) => needsFocus(event) || event.preventDefault();
    this.element.onclick = (event) => {
      const openedPanel = !panel.hidden && this.#buttons.share.contains(event.target as Node);
      // A click that a key made has a `detail` of 0, and leaves the focus where its user put it.
      if (event.detail > 0 && !needsFocus(event) && !openedPanel) viewer.focus();
    };
    this.#volume.onpointerup = () => viewer.focus();
    this.element.onkeydown = ({ key, shiftKey }) => {
      if (key !== "Escape" || shiftKey) return;
      (panel.hidden ? viewer : this.#buttons.share).focus();
      this.#toggleShare(false);
    };
    viewer.canvas.parentElement?.addEventListener("focusin", () => this.#toggleShare(false));
  }
}
