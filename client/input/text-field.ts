// The unseen field that holds the keyboard for the game. Input methods, dead keys and phone keyboards work only in an
// editable element, and often name no key: what they typed is found by comparing the field with what it last held.

/** Phone keyboards report no Backspace when there is nothing to delete. */
const FILLER = " ".repeat(32);

/** Some characters were deleted from the end, and then `text` was added. */
export type Typing = (deleted: number, text: string) => void;
/** What an input method is composing, and the selection in it, in characters. */
export type Drafting = (text: string, start: number, length: number) => void;

export class TextField {
  readonly element = document.createElement("textarea");
  readonly #typed: Typing;
  readonly #drafted: Drafting;
  #known = FILLER;
  #draft = "";
  #typing = true;
  #phoneKeyboard = false;

  constructor(typed: Typing, drafted: Drafting, signal: AbortSignal) {
    this.#typed = typed;
    this.#drafted = drafted;
    const field = this.element;
    Object.assign(field, { tabIndex: -1, spellcheck: false, autocomplete: "off", autocapitalize: "off" });
    field.setAttribute("autocorrect", "off");
    field.ariaLabel = "The game has the keyboard. Press Shift and Escape to leave it.";
    // An iPhone zooms in on a field with text smaller than 16px. Where spaces collapse, typing eats the filler.
    field.style.cssText = `all:initial;position:absolute;left:50%;top:50%;width:1px;height:1px;opacity:0;
      pointer-events:none;font-size:16px;white-space:pre`;
    this.#allowPhoneKeyboard(false);
    this.#refill();

    field.addEventListener("input", (event) => this.#compare((event as InputEvent).isComposing), { signal });
    field.addEventListener("compositionend", () => this.#compare(false), { signal });
    field.addEventListener("blur", () => this.#allowPhoneKeyboard(false), { signal });
    signal.addEventListener("abort", () => field.remove());
  }

  /** Also while the browser's window is in the background. */
  get focused(): boolean {
    return (this.element.getRootNode() as Document | ShadowRoot).activeElement === this.element;
  }

  focus(): void {
    this.element.focus({ preventScroll: true });
  }

  /** Without typing, keys still come but no input method steps in. */
  allowTyping(allowed: boolean): void {
    this.#typing = allowed;
    this.element.readOnly = !allowed && !this.#phoneKeyboard;
  }

  /** Puts the field, beside which an input method shows its candidates, on a box of the canvas or in the middle. */
  moveTo(canvas: HTMLCanvasElement, box: readonly number[] | null): void {
    const scale = canvas.offsetWidth / canvas.width;
    const along = (offset: number, start: number, side: number) =>
      `${offset + scale * Math.max(0, Math.min(start, side - 1))}px`;
    this.element.style.left = box ? along(canvas.offsetLeft, box[0], canvas.width) : "50%";
    this.element.style.top = box ? along(canvas.offsetTop, box[1] + box[3], canvas.height) : "50%";
  }

  /** Phones allow this only during a tap, and only as the field gains focus. */
  showPhoneKeyboard(): void {
    this.element.blur();
    this.#allowPhoneKeyboard(true);
    this.focus();
  }

  /** Otherwise every tap on the picture would bring up the keyboard. */
  #allowPhoneKeyboard(allowed: boolean): void {
    this.#phoneKeyboard = allowed;
    this.allowTyping(this.#typing);
    this.element.inputMode = allowed || !matchMedia("(any-pointer: coarse)").matches ? "text" : "none";
  }

  #compare(composing: boolean): void {
    // A desktop input method shows its own draft. Android composes even plain words, and the player must see each letter.
    const drafting = composing && !this.#phoneKeyboard;
    this.#reportDraft(drafting ? this.element.value.slice(this.#known.length) : "");
    if (drafting) return;
    const [before, after] = [[...this.#known], [...this.element.value]];
    let same = 0;
    while (same < before.length && before[same] === after[same]) same++;
    this.#known = this.element.value;
    this.#typed(before.length - same, after.slice(same).join(""));
    if (!composing) this.#refill();
  }

  #reportDraft(text: string): void {
    const { selectionStart, selectionEnd } = this.element;
    const [start, end] = [selectionStart, selectionEnd].map(
      (at) => [...text.slice(0, Math.max(0, at - this.#known.length))].length,
    );
    if (text || this.#draft) this.#drafted(text, start, end - start);
    this.#draft = text;
  }

  #refill(): void {
    this.element.value = this.#known = FILLER;
    this.element.setSelectionRange(FILLER.length, FILLER.length);
  }
}
