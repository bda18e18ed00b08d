import type { Stop, ViewerState } from "../viewer/state.js";
import type { Viewer } from "../viewer/viewer.js";
import { button, make } from "./dom.js";
import { describeStatus, PLAYER_TIP, STOPS, type Wording } from "./wording.js";

export interface NoticeOptions {
  /** Whether the viewer opens its own rooms, and so can play again. */
  readonly opensRooms: boolean;
  readonly kiosk: boolean;
  readonly lobby: string | null;
}

/** What lies over the picture when it is not live: a wait, an ending, a refusal, or the game's error. */
export class Notice {
  readonly element = make("div", { className: "blitcast-notice" });
  readonly #viewer: Viewer;
  readonly #options: NoticeOptions;
  #shown = "";
  #tokenTried = false;

  constructor(viewer: Viewer, options: NoticeOptions) {
    this.#viewer = viewer;
    this.#options = options;
  }

  /** `focused` says whether the keyboard is the viewer's to move. */
  render(state: ViewerState, focused: boolean): void {
    const { status, stop, problem, hint } = state;
    const key = JSON.stringify([status, stop, problem, hint, greetsPlayer(state)]);
    if (key === this.#shown) return;
    this.#shown = key;
    if (status === "live") this.#tokenTried = false;

    const content = this.#content(state);
    this.element.replaceChildren(...(content ? [content] : []));
    // The card and not its button, or a player still hammering the space bar would never see the ending.
    const target = this.element.querySelector<HTMLElement>("input") ?? (stop && content);
    if (focused) (target ?? this.#viewer).focus();
  }

  #content(state: ViewerState): HTMLElement | undefined {
    const { status, stop, problem, hint } = state;
    if (stop) return this.#stopCard(stop);
    if (status === "live" || status === "starting") {
      const wording = {
        label: "Watching for changes",
        title: "The game stopped",
        text: "Save a file to run it again.",
      };
      if (problem !== null) return card(wording, make("pre", { tabIndex: 0 }, problem));
    }
    if (status === "live" && hint) return make("p", { className: "blitcast-tip", role: "status" }, hint);
    if (greetsPlayer(state))
      return make("p", { className: "blitcast-tip blitcast-passing", role: "status" }, PLAYER_TIP);
    if (status === "live" || status === "closed") return undefined;
    const wait = make("p", { className: "blitcast-wait", role: "status" }, describeStatus(state));
    if (status === "starting") wait.append(make("small", {}, "The game is running, but has shown no picture yet."));
    return wait;
  }

  #stopCard({ reason, detail }: Stop): HTMLElement {
    const { opensRooms, kiosk, lobby } = this.#options;
    const wording = STOPS[reason];
    if (reason === "unauthorized") return card(wording, this.#tokenForm());
    if (kiosk && reason !== "broken" && reason !== "unsupported")
      return card({ ...wording, text: "Back in a moment." });

    const actions = make("div", { className: "blitcast-row" });
    const ended = this.#viewer.state.status === "ended";
    if (wording.action && (opensRooms || !ended)) {
      actions.append(button(wording.action, () => this.#viewer.play(), "blitcast-primary"));
    }
    if (lobby !== null) actions.append(make("a", { className: "blitcast-button", href: lobby }, "All games"));
    if (["crashed", "broken", "unsupported"].includes(reason) && detail)
      return card(wording, make("pre", { tabIndex: 0 }, detail), actions);
    const serverKnowsBest = reason === "full" || reason === "forbidden" || reason === "failed";
    return card({ ...wording, text: (serverKnowsBest && detail) || wording.text }, actions);
  }

  #tokenForm(): HTMLElement {
    const input = make("input", { type: "password", required: true, autocomplete: "off" });
    const onsubmit = (event: Event) => {
      event.preventDefault();
      this.#tokenTried = true;
      this.#viewer.play(input.value.trim());
    };
    const submit = make("button", { className: "blitcast-primary" }, "Play");
    const form = make(
      "form",
      { className: "blitcast-row", onsubmit },
      make("label", {}, "Access token", input),
      submit,
    );
    if (this.#tokenTried) form.append(make("p", { className: "blitcast-error" }, "That token was not accepted."));
    return form;
  }
}

const greetsPlayer = ({ status, role, control }: ViewerState): boolean =>
  status === "live" && role === "player" && control !== "mine";

function card({ label, title, text }: Wording, ...rest: Node[]): HTMLElement {
  const heading = [make("p", { className: "blitcast-label" }, label), make("h2", {}, title), make("p", {}, text)];
  return make("div", { className: "blitcast-card", role: "alert", tabIndex: -1 }, ...heading, ...rest);
}
