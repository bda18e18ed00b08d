// Mouse, pen and touch on the canvas, in the game's pixels.
import { LONGEST_MOVE } from "../../protocol/input-limits.js";
import type { InputOf, ViewerInput } from "../../protocol/messages/input.js";
import { isLocked } from "../window/pointer-lock.js";
import { WheelAxis } from "./wheel.js";

/** pygame's number for each bit of `PointerEvent.buttons`. */
const BUTTONS = [1, 3, 2, 6, 7] as const;
/** Moves go at most this often, whatever the rate of the mouse or the screen. The first goes at once. */
const MOVE_INTERVAL_MS = 8;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

export interface PointerOptions {
  readonly canvas: HTMLCanvasElement;
  send(input: ViewerInput): void;
  /** A button is about to go down. */
  onpress(): void;
  onhover(): void;
  hasKeyboard(): boolean;
}

/** Listens until `signal` aborts. */
export class Pointer {
  hovering: boolean;
  readonly #options: PointerOptions;
  readonly #wheel = { x: new WheelAxis(navigator.userAgent), y: new WheelAxis(navigator.userAgent) };
  /** The pointer whose press began on the canvas. Further fingers are ignored until it lifts. */
  #dragging: number | undefined;
  #buttons = 0;
  /** Marks what a finger did. */
  #touch: { touch?: true } = {};
  #unsent: InputOf<"move" | "moveBy"> | undefined;
  #quiet: number | undefined;
  /** Locked motion that has not yet added up to a pixel. */
  #fraction = { x: 0, y: 0 };

  constructor(options: PointerOptions, signal: AbortSignal) {
    this.#options = options;
    const { canvas } = options;
    this.hovering = canvas.matches(":hover");
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ) => canvas.addEventListener(type, listener, { signal, passive: false });

    on("pointerdown", (event) => this.#begin(event));
    on("pointermove", (event) => this.#follow(event));
    on("pointerup", (event) => this.#follow(event));
    on("pointercancel", () => this.releaseAll());
    on("pointerenter", () => this.#hover(true));
    // A finger "leaves" each time it lifts, which would look to the game as if the player had.
    on("pointerleave", (event) => this.#hover(event.pointerType === "touch"));
    on("wheel", (event) => this.#scroll(event));
    // Left alone, these move the focus, select, scroll, go back in history or open a menu.
    for (const type of ["mousedown", "mouseup", "contextmenu"] as const) on(type, (event) => event.preventDefault());

    canvas.style.touchAction = "none";
    signal.addEventListener("abort", () => {
      canvas.style.touchAction = "";
      clearTimeout(this.#quiet);
    });
  }

  releaseAll(): void {
    this.#setButtons(0);
  }

  #hover(hovering: boolean): void {
    this.hovering = hovering;
    this.#options.onhover();
  }

  #begin(event: PointerEvent): void {
    // If the last release never came, the same mouse presses again, or a new first finger does.
    if (this.#dragging !== undefined && !event.isPrimary) return;
    this.releaseAll();
    this.#options.onpress();
    this.#dragging = event.pointerId;
    this.#follow(event);
    try {
      this.#options.canvas.setPointerCapture(event.pointerId);
    } catch {
      // A locked pointer needs no capture, and refuses it.
    }
  }

  // A second button fires no pointerdown, only a pointermove with other `buttons`, so every event is compared.
  #follow(event: PointerEvent): void {
    const isDrag = event.pointerId === this.#dragging;
    if (!isDrag && (this.#dragging !== undefined || event.pointerType === "touch")) return;
    this.#touch = event.pointerType === "touch" ? { touch: true } : {};
    this.#move(event);
    if (isDrag) this.#setButtons(event.buttons);
  }

  #setButtons(buttons: number): void {
    BUTTONS.forEach((button, bit) => {
      if (((buttons ^ this.#buttons) >> bit) & 1)
        this.#act({ kind: "button", button, down: ((buttons >> bit) & 1) === 1, ...this.#touch });
    });
    this.#buttons = buttons;
    if (buttons === 0) this.#dragging = undefined;
  }

  #move({ clientX, clientY, movementX, movementY }: MouseEvent): void {
    const { canvas } = this.#options;
    const box = canvas.getBoundingClientRect();
    if (box.width === 0 || box.height === 0) return;
    const [scaleX, scaleY] = [canvas.width / box.width, canvas.height / box.height];
    if (isLocked(canvas)) {
      const before = this.#unsent?.kind === "moveBy" ? this.#unsent : { x: 0, y: 0 };
      const [x, y] = [this.#fraction.x + movementX * scaleX, this.#fraction.y + movementY * scaleY];
      this.#fraction = { x: x % 1, y: y % 1 };
      const add = (sum: number, step: number) => clamp(sum + Math.trunc(step), -LONGEST_MOVE, LONGEST_MOVE);
      this.#unsent = { kind: "moveBy", x: add(before.x, x), y: add(before.y, y) };
    } else {
      const x = clamp(Math.floor((clientX - box.left) * scaleX), 0, canvas.width - 1);
      const y = clamp(Math.floor((clientY - box.top) * scaleY), 0, canvas.height - 1);
      this.#unsent = { kind: "move", x, y, ...this.#touch };
    }
    if (this.#quiet === undefined) this.#sendMove();
  }

  #sendMove(): void {
    clearTimeout(this.#quiet);
    this.#quiet = this.#unsent && setTimeout(() => this.#sendMove(), MOVE_INTERVAL_MS);
    if (this.#unsent) this.#options.send(this.#unsent);
    this.#unsent = undefined;
  }

  /** Buttons and the wheel carry no position, so the move that led to them goes first. */
  #act(input: ViewerInput): void {
    if (this.#unsent) this.#sendMove();
    this.#options.send(input);
  }

  #scroll(event: WheelEvent): void {
    // A page that embeds a game must still scroll past it.
    if (!this.#options.hasKeyboard()) return;
    event.preventDefault();
    // Firefox reports lines, which are exact, only if `deltaMode` is read before the deltas.
    const { deltaMode, deltaX, deltaY } = event;
    const { wheelDeltaX, wheelDeltaY } = event as { wheelDeltaX?: number; wheelDeltaY?: number };
    const x = this.#wheel.x.notches(deltaX, deltaMode, devicePixelRatio, wheelDeltaX);
    const y = this.#wheel.y.notches(-deltaY, deltaMode, devicePixelRatio, wheelDeltaY);
    if (x !== 0 || y !== 0) this.#act({ kind: "wheel", x, y });
  }
}
