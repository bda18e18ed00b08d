import type { GameInfo } from "../../protocol/http.js";
import { callApi } from "../viewer/api.js";
import type { ViewerState } from "../viewer/state.js";
import type { Viewer } from "../viewer/viewer.js";
import { Dialog } from "./dialog.js";
import { button, iconButton, make, pixelArt, setText } from "./dom.js";
import { ICONS } from "./icons.js";
import { Requests } from "./requests.js";
import { StatisticsOverlay } from "./statistics.js";
import { describeAudience, describeStatus } from "./wording.js";

/** The one thing that this viewer can do about control, if any. */
function controlAction({ role, control, asking }: ViewerState) {
  if (role === "host") return control === "theirs" ? (["Take back control", "takeControl"] as const) : undefined;
  if (control === "mine") return ["Give back control", "yieldControl"] as const;
  return asking.length ? (["Cancel request", "yieldControl"] as const) : (["Ask for control", "askControl"] as const);
}

/** The strip below the picture, and the panels that open from it. */
export class Bar {
  readonly element = make("div", { className: "blitcast-bar", role: "group", ariaLabel: "Viewer controls" });
  readonly #viewer: Viewer;
  readonly #dialog: Dialog;
  readonly #requests: Requests;
  readonly #statistics: StatisticsOverlay;
  readonly #caption = make("strong");
  readonly #status = make("span", { className: "blitcast-status", role: "status" });
  readonly #audience = make("span");
  readonly #headcount = make("span", { ariaHidden: "true" });
  readonly #controls = make("span", { className: "blitcast-controls" });
  readonly #volume = make("input", { type: "range", min: "0", max: "1", step: "0.05", ariaLabel: "Volume" });
  readonly #buttons;
  #inControl = false;
  #game: string | null = null;
  #about: GameInfo | undefined;

  constructor(viewer: Viewer, lobby: string | null, soundPrompt: HTMLElement) {
    this.#viewer = viewer;
    const close = () => {
      dialog.close();
      viewer.focus();
    };
    const dialog = new Dialog(() => ({ viewer, about: this.#about, close }));
    this.#dialog = dialog;
    this.#requests = new Requests(viewer);
    this.#statistics = new StatisticsOverlay(viewer);
    this.#buttons = {
      control: button("", () => this.#changeControl(), "blitcast-handover"),
      escape: button("Esc", () => viewer.pressEscape()),
      mute: iconButton("sound", "Mute", () => viewer.setMuted(!viewer.state.muted)),
      pad: iconButton("pad", "On-screen pad", () => viewer.showPad(!viewer.state.pad)),
      keyboard: iconButton("keyboard", "Keyboard", () => viewer.showKeyboard()),
      about: dialog.attach(iconButton("about", "About this game"), "about"),
      name: dialog.attach(iconButton("name", "Your name"), "name"),
      guests: dialog.attach(iconButton("guests", "Guests"), "guests"),
      saves: dialog.attach(iconButton("saves", "Saves"), "saves"),
      share: dialog.attach(iconButton("share", "Share"), "share"),
      statistics: iconButton("statistics", "Statistics", () =>
        this.#toggleStatistics(Boolean(this.#statistics.element.hidden)),
      ),
      fullscreen: iconButton("fullscreen", "Fullscreen", () => viewer.toggleFullscreen()),
      quit: iconButton("quit", "Quit", () => viewer.quit()),
    };
    const { control, mute, pad, keyboard, name, guests, saves, share, statistics, fullscreen, quit } = this.#buttons;
    mute.append(pixelArt(ICONS.muted));
    this.#volume.oninput = () => {
      viewer.setVolume(this.#volume.valueAsNumber);
      viewer.setMuted(false);
    };
    this.#toggleStatistics(false);

    const audience = make(
      "span",
      { className: "blitcast-audience" },
      pixelArt(ICONS.eye),
      this.#audience,
      this.#headcount,
    );
    const hint = make("span", { className: "blitcast-hint" }, make("kbd", {}, "Shift Esc"), " leaves the game");
    const about = make("div", { className: "blitcast-about" }, this.#caption, this.#buttons.about);
    about.append(this.#status, guests, audience, this.#controls, hint);
    if (lobby !== null) {
      const link = { className: "blitcast-icon", href: lobby, title: "All games", ariaLabel: "All games" };
      about.prepend(make("a", link, pixelArt(ICONS.back)));
    }
    const tools = [mute, this.#volume, pad, keyboard, name, saves, share, statistics, fullscreen, quit];
    this.element.append(
      about,
      make("div", { className: "blitcast-panels" }, this.#requests.element, dialog.element),
      make("div", { className: "blitcast-offers" }, soundPrompt, control, this.#buttons.escape),
      make("div", { className: "blitcast-tools" }, ...tools),
    );
    this.#handFocusBack();
  }

  /** To be placed over the picture. */
  get overlay(): HTMLElement {
    return this.#statistics.element;
  }

  render(state: ViewerState): void {
    const { control, mute, pad, keyboard, about, name, guests, saves, share, fullscreen, quit } = this.#buttons;
    const connected = state.status === "live" || state.status === "starting";
    const action = connected ? controlAction(state) : undefined;
    const inControl = state.control === "mine";
    if (inControl && !this.#inControl && control.matches(":focus")) this.#viewer.focus();
    this.#inControl = inControl;
    if (state.game !== this.#game) void this.#learnAbout(state.game);
    setText(this.#caption, state.caption || (this.#about?.title ?? state.game ?? ""));
    setText(this.#controls, this.#about?.controls?.replaceAll("\n", " · ") ?? "");
    setText(this.#headcount, String(state.viewers));
    setText(this.#status, describeStatus(state));
    setText(this.#audience, describeAudience(state));
    setText(control, action?.[0] ?? "");
    control.hidden = !action;
    this.#buttons.escape.hidden = !state.losesEscape;
    mute.ariaPressed = String(state.muted);
    this.#volume.valueAsNumber = state.volume;
    pad.ariaPressed = String(state.pad);
    pad.hidden = state.role === "spectator" && !inControl;
    keyboard.hidden = !inControl;
    fullscreen.ariaPressed = String(state.fullscreen);
    fullscreen.hidden = !document.fullscreenEnabled;
    quit.hidden = state.role !== "host";
    about.hidden = !this.#about?.description && !this.#about?.controls;
    name.hidden = state.role === "host" || state.role === null;
    saves.hidden = !this.#viewer.saves;
    for (const button of [name, guests, share, quit]) button.disabled = !connected;
    this.#dialog.render(state);
    guests.hidden = state.guests.length === 0 && this.#dialog.opener !== guests;
    this.#requests.render(state);
  }

  dispose(): void {
    this.#statistics.toggle(false);
  }

  #changeControl(): void {
    const method = controlAction(this.#viewer.state)?.[1];
    if (method) this.#viewer[method]();
  }

  async #learnAbout(game: string | null): Promise<void> {
    this.#game = game;
    const path = `games/${encodeURIComponent(game ?? "")}`;
    this.#about = await callApi<GameInfo>(this.#viewer.server, path).catch(() => undefined);
    this.render(this.#viewer.state);
  }

  #toggleStatistics(shown: boolean): void {
    this.#buttons.statistics.ariaPressed = String(shown);
    this.#statistics.toggle(shown);
  }

  /** After using the bar, the next key should reach the game and not press the same button again. */
  #handFocusBack(): void {
    const viewer = this.#viewer;
    const dialog = this.#dialog;
    const isWithin = (event: Event, part?: HTMLElement) => event.composedPath().some((target) => target === part);
    const needsFocus = (event: Event) => isWithin(event, this.#volume) || isWithin(event, dialog.element);
    this.element.onmousedown = (event) => needsFocus(event) || event.preventDefault();
    this.element.onclick = (event) => {
      // A click that a key made has a `detail` of 0, and leaves the focus where its user put it.
      if (event.detail > 0 && !needsFocus(event) && !isWithin(event, dialog.opener)) viewer.focus();
    };
    this.#volume.onpointerup = () => viewer.focus();
    this.element.onkeydown = ({ key, shiftKey }) => {
      if (key !== "Escape" || shiftKey) return;
      (dialog.opener ?? viewer).focus();
      dialog.close();
    };
    viewer.canvas.parentElement?.addEventListener("focusin", () => dialog.close());
  }
}
