// The keyboard, the mouse and the focus of the viewer that is in control.
import { MAX_TEXT } from "../../protocol/input-limits.js";
import { K_BACKSPACE, K_RETURN } from "../../protocol/keys.js";
import type { ViewerInput } from "../../protocol/messages/input.js";
import type { GameWindow } from "../window/game-window.js";
import { Clipboard } from "./clipboard.js";
import { followEscape } from "./escape.js";
import { watchFingers } from "./fingers.js";
import { Keyboard } from "./keyboard.js";
import { Pointer } from "./pointer.js";
import { TextField } from "./text-field.js";
import { isBrowserShortcut } from "./translate-key.js";

/** The most text that one message takes, never splitting a character of two UTF-16 units; or one line break. */
const TEXT_PIECE = new RegExp(`\\n|[^\\n]{1,${MAX_TEXT / 2}}`, "gu");

export interface ControlsOptions {
  readonly window: GameWindow;
  readonly canvas: HTMLCanvasElement;
  readonly stage: HTMLElement;
  send(input: ViewerInput): void;
}

/** Listens until `signal` aborts. */
export class Controls {
  readonly keyboard: Keyboard;
  readonly field: TextField;
  readonly #pointer: Pointer;
  readonly #clipboard: Clipboard;
  readonly #options: ControlsOptions;
  /** After Shift+Escape the canvas itself has the focus, and keys are the page's again. */
  #left = false;
  #reportedFocus = "";

  constructor(options: ControlsOptions, signal: AbortSignal) {
    this.#options = options;
    const { window, canvas, stage, send } = options;
    this.keyboard = new Keyboard(send, navigator.userAgent);
    // Registered first, so that the focus is handed back before the field goes.
    signal.addEventListener("abort", () => this.field.focused && this.#leave());
    this.field = new TextField(
      (deleted, text) => this.#type(deleted, text),
      (...draft) => this.#showDraft(...draft),
      signal,
    );
    stage.append(this.field.element);
    this.#clipboard = new Clipboard(this.field.element, window, send, signal);
    watchFingers(canvas, (input) => window.listensTo("finger") && send(input), signal);
    followEscape(canvas, () => this.keyboard.pressEscape(), signal);
    window.watch(() => this.#followWishes(), signal);
    this.#followWishes();
    // The picture may have been scaled since the game said where it types.
    this.field.element.addEventListener("compositionstart", () => this.#followWishes(), { signal });
    canvas.addEventListener("pointerup", () => this.#clipboard.allowCopy(), { signal });
    this.#pointer = new Pointer(
      {
        canvas,
        send,
        onpress: () => {
          this.field.focus();
          this.keyboard.settle();
          this.#clipboard.allowCopy();
        },
        onhover: () => this.#reportFocus(),
        hasKeyboard: () => this.field.focused,
      },
      signal,
    );

    for (const target of [canvas, this.field.element] as HTMLElement[]) {
      target.addEventListener("keydown", (event) => this.#keyDown(event), { signal });
      target.addEventListener("keyup", (event) => this.#keyUp(event), { signal });
    }
    canvas.addEventListener("focus", () => this.#left || this.field.focus(), { signal });
    canvas.addEventListener("blur", () => (this.#left = false), { signal });
    this.field.element.addEventListener("focus", () => this.#reportFocus(), { signal });
    // Focus that goes to the canvas comes straight back, unless the player is leaving.
    const onBlur = (event: FocusEvent) => (event.relatedTarget !== canvas || this.#left) && this.#letGo();
    this.field.element.addEventListener("blur", onBlur, { signal });
    addEventListener("blur", () => this.#letGo(), { signal });
    document.addEventListener("visibilitychange", () => this.#letGo(), { signal });

    if (canvas.matches(":focus")) this.field.focus();
    this.#reportFocus();
  }

  #keyDown(event: KeyboardEvent): void {
    if (this.#left) {
      if (event.key !== "Enter" && event.key !== " ") return;
      this.field.focus();
    } else if (event.key === "Escape" && event.shiftKey) {
      this.#leave();
    } else if (this.#clipboard.keyDown(event, () => this.keyboard.keyDown(event))) {
      event.stopPropagation();
      return;
    } else {
      const browserTypes = this.keyboard.keyDown(event);
      if (browserTypes || (isBrowserShortcut(event) && !this.#options.window.state.grab)) return;
    }
    event.preventDefault();
    // The shortcuts of a page that embeds the game must not fire too.
    event.stopPropagation();
  }

  #keyUp(event: KeyboardEvent): void {
    if (this.#left) return;
    this.#clipboard.settle();
    this.keyboard.keyUp(event);
    // Windows opens the browser's menu as Alt comes up.
    event.preventDefault();
  }

  #leave(): void {
    this.#left = true;
    this.#options.canvas.focus({ preventScroll: true });
  }

  #followWishes(): void {
    const { canvas, window } = this.#options;
    this.field.allowTyping(window.state.textInput);
    this.field.moveTo(canvas, window.state.textRect);
  }

  #showDraft(text: string, start: number, length: number): void {
    const draft = {
      text: text.slice(0, MAX_TEXT),
      start: Math.min(start, MAX_TEXT),
      length: Math.min(length, MAX_TEXT),
    };
    if (this.#options.window.listensTo("draft")) this.#options.send({ kind: "draft", ...draft });
  }

  #type(deleted: number, text: string): void {
    if (deleted === 0 && this.keyboard.textTyped(text)) return;
    for (let count = 0; count < deleted; count++) this.keyboard.tap(K_BACKSPACE, "\b");
    for (const piece of text.match(TEXT_PIECE) ?? []) {
      if (piece === "\n") this.keyboard.tap(K_RETURN, "\r");
      else this.#options.send({ kind: "text", text: piece });
    }
  }

  /** The releases of whatever is held will go elsewhere now. */
  #letGo(): void {
    this.#clipboard.settle();
    this.keyboard.releaseAll();
    this.#pointer.releaseAll();
    this.#reportFocus();
  }

  #reportFocus(): void {
    const keyboard = this.field.focused && document.hasFocus();
    const focus = { kind: "focus", mouse: this.#pointer.hovering, keyboard, visible: !document.hidden } as const;
    const summary = JSON.stringify(focus);
    if (summary !== this.#reportedFocus) this.#options.send(focus);
    this.#reportedFocus = summary;
  }
}
