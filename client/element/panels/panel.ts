import type { GameInfo } from "../../../protocol/http.js";
import type { ViewerState } from "../../viewer/state.js";
import type { Viewer } from "../../viewer/viewer.js";
import { make } from "../dom.js";

/** The content of a dialog. It is made anew each time that the dialog opens. */
export interface Panel {
  readonly element: HTMLElement;
  /** Called with each change of state while it is open. */
  render?(state: ViewerState): void;
}

export interface PanelContext {
  readonly viewer: Viewer;
  /** What the server says of the game, once it has. */
  readonly about: GameInfo | undefined;
  /** Closes the dialog, and gives the game the keyboard. */
  close(): void;
}

export const note = (text: string): HTMLElement => make("p", { className: "blitcast-note" }, text);

/** A sentence and the buttons that it explains. */
export const offer = (text: string, ...buttons: HTMLElement[]): HTMLElement =>
  make(
    "div",
    { className: "blitcast-row blitcast-offer" },
    note(text),
    make("div", { className: "blitcast-row" }, ...buttons),
  );

export const stack = (...children: (Node | string)[]): HTMLElement =>
  make("div", { className: "blitcast-stack" }, ...children);
