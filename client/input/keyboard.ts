// Keeps track of held keys, so that every press the game is told of gets its release, whatever the browser leaves out.
import { K_CAPSLOCK, K_ESCAPE, K_LCTRL, K_MODE, K_NUMLOCK, K_PRINT } from "../../protocol/keys.js";
import type { InputOf } from "../../protocol/messages/input.js";
import { scancodeOf } from "./scancode.js";
import { lockBits, MODIFIERS, type Stroke, translateKey, typedText } from "./translate-key.js";

export type KeyEvent = Stroke & Pick<KeyboardEvent, "repeat" | "isComposing" | "timeStamp">;

/** Windows sends AltGr as Left Ctrl and then AltGr. Events stamped this close together are such a pair. */
const ALTGR_PAIR_MS = 50;
/**
 * The pair is queued together, so its second half follows within this. It is less than a frame, and any other key or
 * click ends the wait. Elsewhere the pair only comes through a remote desktop, and one turn of the event loop must do.
 */
const ALTGR_WAIT_ON_WINDOWS_MS = 12;
/** Long enough for a game that polls the keys at 15 frames a second. */
const RELAYED_PRESS_MS = 80;

const isModifier = (key: number): boolean => key >= K_NUMLOCK && key <= K_MODE;
const namesModifier = ({ key }: Stroke): boolean => key in MODIFIERS || key === "AltGraph";
/** Keyboards on a screen have no positions. */
const identify = ({ code, key }: Stroke): string => code || `typed ${key.toLowerCase()}`;

export class Keyboard {
  /** The key that each held position was pressed as: by its release, a modifier may have changed what it types. */
  readonly #held = new Map<string, number>();
  readonly #send: (input: InputOf<"key">) => void;
  readonly #platform: string;
  #locks = 0;
  #afterDeadKey = false;
  /** The letter that follows a dead key. Its press waits for the text that the two make. */
  #accented: { readonly position: string; readonly key: number } | undefined;
  #ctrlStamp = Number.NEGATIVE_INFINITY;
  #ctrlWait: ReturnType<typeof setTimeout> | undefined;

  constructor(send: (input: InputOf<"key">) => void, userAgent: string) {
    this.#send = send;
    this.#platform = /Windows|Macintosh/.exec(userAgent)?.[0] ?? "";
  }

  /** Returns whether the browser must go on to type the key, because only it can tell the text. */
  keyDown(event: KeyEvent): boolean {
    const composing = event.isComposing || event.key === "Process" || event.key === "Unidentified";
    // On Windows, a dead key that does not combine with the next key types two characters, and `key` has only one.
    const browserTypes = composing || event.key === "Dead" || (this.#afterDeadKey && /^[ -~]$/.test(event.key));
    if (event.repeat) return composing;
    const endsAccent = this.#afterDeadKey && event.isComposing;
    if (!namesModifier(event)) this.#afterDeadKey = event.key === "Dead";
    if (event.key === "AltGraph" && event.timeStamp - this.#ctrlStamp < ALTGR_PAIR_MS) this.#retractCtrl();
    this.#synchronize(event);

    const key = translateKey(event, this.#isHeld(K_MODE));
    // Enter, Space, digits and arrows work an input method's list of candidates; they are not meant for the game.
    if (key === undefined || (composing && !event.code.startsWith("Key"))) return browserTypes;
    if (key === K_LCTRL && event.code === "ControlLeft") this.#awaitAltGr(event.timeStamp);
    else if (this.#isMacCapsLock(key)) this.tap(key, "");
    else if (endsAccent) this.#accented = { position: identify(event), key };
    else this.press(identify(event), key, browserTypes ? "" : typedText(event));
    return browserTypes;
  }

  keyUp(event: KeyEvent): void {
    this.settle();
    this.#locks = lockBits(event);
    // Chromium on Linux names a dead key only as it comes up.
    if (event.key === "Dead" && event.isComposing) this.#afterDeadKey = true;
    const key = translateKey(event);
    // Windows reports Print Screen only as it comes up.
    const onlyComesUp = key === K_PRINT && !this.#held.has(identify(event));
    if (key !== undefined && (onlyComesUp || this.#isMacCapsLock(key))) this.tap(key, "");
    // macOS swallows the release of any key that comes up while Cmd is held.
    if (event.key === "Meta" && event.code.startsWith("Meta")) this.#releaseWhere((held) => !isModifier(held));
    this.release(identify(event));
    this.#releaseStaleModifiers(event);
  }

  /** Takes text that the browser typed. Returns whether it was an accented letter, which has then gone with its key. */
  textTyped(text: string): boolean {
    if (text === "") return false;
    const accented = text.length === 1 && this.#accented;
    this.#afterDeadKey = false;
    this.#accented = undefined;
    if (accented) this.press(accented.position, accented.key, text);
    return Boolean(accented);
  }

  press(position: string, key: number, text: string): void {
    this.settle();
    this.release(position);
    this.#held.set(position, key);
    const scancode = scancodeOf(position);
    this.#send({ kind: "key", down: true, key, text, locks: this.#locks, ...(scancode && { scancode }) });
  }

  release(position: string): void {
    const key = this.#held.get(position);
    this.#held.delete(position);
    if (key === undefined || this.#isHeld(key)) return;
    this.#send({ kind: "key", down: false, key, text: "", locks: this.#locks });
  }

  tap(key: number, text: string): void {
    this.press("tap", key, text);
    this.release("tap");
  }

  /** Presses Escape on the player's behalf. */
  pressEscape(): void {
    this.press("relayed", K_ESCAPE, "\x1b");
    setTimeout(() => this.release("relayed"), RELAYED_PRESS_MS);
  }

  releaseAll(): void {
    this.#accented = undefined;
    this.#retractCtrl();
    this.#releaseWhere(() => true);
  }

  /** Sends the presses that still wait: a letter for its accent, or a Ctrl to see whether it is half of AltGr. */
  settle(): void {
    const accented = this.#accented;
    this.#accented = undefined;
    if (accented) this.press(accented.position, accented.key, "");
    if (this.#endCtrlWait()) this.press("ControlLeft", K_LCTRL, "");
  }

  #awaitAltGr(timeStamp: number): void {
    this.#ctrlStamp = timeStamp;
    this.#ctrlWait = setTimeout(() => this.settle(), this.#platform === "Windows" ? ALTGR_WAIT_ON_WINDOWS_MS : 0);
  }

  #endCtrlWait(): boolean {
    const wasWaiting = this.#ctrlWait !== undefined;
    clearTimeout(this.#ctrlWait);
    this.#ctrlWait = undefined;
    return wasWaiting;
  }

  #retractCtrl(): void {
    this.#endCtrlWait();
    this.release("ControlLeft");
  }

  /** macOS reports Caps Lock as held for as long as its light is on. */
  #isMacCapsLock(key: number): boolean {
    return key === K_CAPSLOCK && this.#platform === "Macintosh";
  }

  #isHeld(key: number): boolean {
    return [...this.#held.values()].includes(key);
  }

  #releaseWhere(test: (key: number) => boolean): void {
    for (const [position, key] of this.#held) if (test(key)) this.release(position);
  }

  /** Windows sends one release for both Shift keys, and system shortcuts swallow others. The event's flags know. */
  #releaseStaleModifiers(event: Stroke): void {
    for (const [name, sides] of Object.entries(MODIFIERS)) {
      if (!event.getModifierState(name)) this.#releaseWhere((key) => sides.includes(key));
    }
  }

  /** Brings locks and modifiers in line with a press. One may have gone down before the view had the keyboard. */
  #synchronize(event: Stroke): void {
    this.settle();
    this.#locks = lockBits(event);
    this.#releaseStaleModifiers(event);
    // Some browsers flag Ctrl and Alt for as long as AltGr is held.
    if (namesModifier(event) || event.getModifierState("AltGraph") || this.#isHeld(K_MODE)) return;
    for (const [name, sides] of Object.entries(MODIFIERS)) {
      const missed = event.getModifierState(name) && !sides.some((key) => this.#isHeld(key));
      if (missed) this.press(`${name}Left`, sides[0], "");
    }
  }
}
