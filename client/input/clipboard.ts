// The player's clipboard. It is read only by the player's own paste, and that text leaves the browser only for a game
// that deals in text. It is written only in answer to the player's copy, cut or click.
import { MAX_CLIPBOARD, MAX_TEXT } from "../../protocol/input-limits.js";
import type { InputOf } from "../../protocol/messages/input.js";
import type { GameWindow } from "../window/game-window.js";
import { type Stroke, translateKey } from "./translate-key.js";

/** How long after the player's act a game's answer still counts as one. */
const ANSWER_MS = 2000;
/** macOS pastes by way of its menu, a moment after the key. */
const PASTE_WAIT_MS = 100;
const PIECE = new RegExp(`.{1,${MAX_TEXT / 2}}`, "gsu");

function isShortcut(stroke: Stroke, letters: string): boolean {
  const isCommand = (stroke.ctrlKey || stroke.metaKey) && !stroke.altKey;
  return isCommand && [...letters].some((letter) => letter.charCodeAt(0) === translateKey(stroke));
}

export class Clipboard {
  readonly #window: GameWindow;
  readonly #send: (input: InputOf<"paste">) => void;
  #mayCopyUntil = 0;
  #pasted: { readonly text: string; readonly until: number } | undefined;
  /** The press of the paste key, which waits so that the game has the text when it sees the key. */
  #press: (() => void) | undefined;

  constructor(field: HTMLElement, window: GameWindow, send: (input: InputOf<"paste">) => void, signal: AbortSignal) {
    this.#window = window;
    this.#send = send;
    field.addEventListener("paste", (event) => this.#paste(event), { signal });
    window.watch(({ copied }) => (copied === undefined ? this.#sendPasted() : this.#copy(copied)), signal);
    signal.addEventListener("abort", () => (this.#press = undefined));
  }

  /** Returns whether this is a paste, which the browser must carry out and which `press` is then called for. */
  keyDown(event: KeyboardEvent, press: () => void): boolean {
    this.settle();
    if (isShortcut(event, "cx")) this.allowCopy();
    // A game that takes drafts is new enough to ask for the text once it sees the key.
    const mayWant = this.#window.listensTo("paste") || this.#window.listensTo("draft");
    if (!mayWant || event.repeat || !isShortcut(event, "v")) return false;
    this.#press = press;
    setTimeout(() => this.#press === press && this.settle(), PASTE_WAIT_MS);
    return true;
  }

  allowCopy(): void {
    this.#mayCopyUntil = performance.now() + ANSWER_MS;
  }

  /** Lets a waiting press go on. */
  settle(): void {
    const press = this.#press;
    this.#press = undefined;
    press?.();
  }

  #paste(event: ClipboardEvent): void {
    // A phone's keyboard pastes with no key. That text is typed, like any other.
    if (!this.#press) return;
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain").slice(0, MAX_CLIPBOARD) ?? "";
    this.#pasted = { text, until: performance.now() + ANSWER_MS };
    this.#sendPasted();
    this.settle();
  }

  #sendPasted(): void {
    if (!this.#pasted || !this.#window.listensTo("paste")) return;
    const pieces = performance.now() < this.#pasted.until ? (this.#pasted.text.match(PIECE) ?? []) : [];
    this.#pasted = undefined;
    for (const [index, text] of pieces.entries()) {
      this.#send({ kind: "paste", text, first: index === 0, last: index === pieces.length - 1 });
    }
  }

  #copy(text: string): void {
    // The call is missing on plain HTTP, and refused in a frame that is not allowed it.
    if (performance.now() < this.#mayCopyUntil) navigator.clipboard?.writeText(text).catch(() => {});
  }
}
