import { INITIAL_WINDOW } from "../../protocol/initial-window.js";
import { LARGEST_VIEW, SMALLEST_VIEW } from "../../protocol/input-limits.js";
import type { ViewerInput } from "../../protocol/messages/input.js";
import type { WindowChange, WindowMessage, WindowState } from "../../protocol/messages/window.js";
import { Fullscreen } from "./fullscreen.js";
import { cursorCss, imageUrl } from "./images.js";
import { canLock, isLocked, releaseLock, requestLock } from "./pointer-lock.js";

/** A game answers each VIDEORESIZE with a new mode and a whole picture, so a drag of the window's edge is waited out. */
const RESIZE_REST_MS = 100;

export interface GameWindowOptions {
  readonly canvas: HTMLCanvasElement;
  /** The box that the picture may fill. */
  readonly stage: HTMLElement;
  /** What goes full screen. */
  readonly frame: HTMLElement;
  send(input: ViewerInput): void;
  /** `state`, `iconUrl`, `fullscreen` or `hint` may have changed. */
  onchange(): void;
}

/** Carries out a game's wishes for its window. All viewers get its cursor; the rest concerns only the controller. */
export class GameWindow {
  state: Readonly<WindowState> = INITIAL_WINDOW;
  iconUrl: string | null = null;
  readonly #options: GameWindowOptions;
  readonly #life = new AbortController();
  readonly #fullscreen: Fullscreen;
  readonly #cover = document.createElement("button");
  readonly #watchers = new Set<(change: WindowChange) => void>();
  #controlling = false;
  /** The wishes in force for this viewer. */
  #applied = { fullscreen: false, lock: false, resizable: false, iconified: false };
  #resizeTimer = 0;
  /** The size that the game was last told. */
  #reportedSize = "";

  constructor(options: GameWindowOptions) {
    this.#options = options;
    const { canvas, stage, frame, send, onchange } = options;
    const { signal } = this.#life;
    const overruled = () => {
      send({ kind: "windowed" });
      // If the game asks again at once, the room's answer is merged with its new wish and would look like no change.
      this.receive({ type: "window", fullscreen: false });
    };
    this.#fullscreen = new Fullscreen(frame, { changed: onchange, overruled }, signal);
    Object.assign(this.#cover, { type: "button", className: "blitcast-cover" });
    this.#cover.textContent = "The game has minimised itself. Click to bring it back.";
    this.#cover.onclick = () => send({ kind: "restore" });

    // A mouse's gesture is its press, a finger's its lift. The lock goes first: entering full screen uses the gesture up.
    canvas.addEventListener("pointerdown", (event) => event.pointerType === "mouse" && this.#lockIfWished(), {
      signal,
    });
    for (const type of ["pointerup", "keydown"]) {
      stage.addEventListener(type, () => this.#fullscreen.enterIfWished(), { signal, capture: true });
    }
    const onLockChange = () => {
      if (!this.#applied.lock) releaseLock(canvas);
      onchange();
    };
    document.addEventListener("pointerlockchange", onLockChange, { signal });

    const observer = new ResizeObserver(() => {
      clearTimeout(this.#resizeTimer);
      this.#resizeTimer = setTimeout(() => this.#reportSize(), RESIZE_REST_MS);
    });
    observer.observe(stage);
    signal.addEventListener("abort", () => observer.disconnect());
  }

  get fullscreen(): boolean {
    return this.#fullscreen.active;
  }

  /** Whether Escape would leave full screen instead of reaching the game. A phone has no such key to lose. */
  get losesEscape(): boolean {
    return this.#controlling && this.#fullscreen.takesEscape && !matchMedia("(pointer: coarse)").matches;
  }

  /** What the player must do for a wish of the game's to come true, or "". */
  get hint(): string {
    const { canvas } = this.#options;
    if (this.#applied.lock && !isLocked(canvas) && canLock(canvas)) return "Click the picture to capture the mouse.";
    return this.#fullscreen.pending ? "Press a key or click the picture for full screen." : "";
  }

  /** Whether the game has asked for an optional kind of input. */
  listensTo(kind: ViewerInput["kind"]): boolean {
    return this.state.listens.includes(kind);
  }

  /** Tells of each message, once it is in `state`, until `signal` aborts. */
  watch(watcher: (change: WindowChange) => void, signal: AbortSignal): void {
    this.#watchers.add(watcher);
    signal.addEventListener("abort", () => this.#watchers.delete(watcher));
  }

  receive({ type: _, copied, ...fields }: WindowMessage): void {
    this.state = { ...this.state, ...fields };
    if ("icon" in fields) this.iconUrl = this.state.icon && imageUrl(this.state.icon);
    if (Object.keys(fields).some((name) => /cursor/i.test(name)))
      this.#options.canvas.style.cursor = cursorCss(this.state);
    this.#apply();
    for (const watcher of this.#watchers) watcher({ ...fields, copied });
  }

  /** Forgets the last game's wishes. */
  reset(): void {
    this.receive({ type: "window", ...INITIAL_WINDOW });
  }

  setControlling(controlling: boolean): void {
    this.#controlling = controlling;
    this.#applied.resizable = false;
    this.#apply();
  }

  toggleFullscreen(): void {
    this.#fullscreen.toggle();
  }

  dispose(): void {
    this.reset();
    clearTimeout(this.#resizeTimer);
    this.#life.abort();
  }

  #apply(): void {
    const { grab, cursorVisible, fullscreen, resizable, iconified } = this.#controlling ? this.state : INITIAL_WINDOW;
    const before = this.#applied;
    const lock = grab && !cursorVisible && !iconified;
    const now = { fullscreen: fullscreen && !iconified, lock, resizable, iconified };
    this.#applied = now;

    if (!lock) releaseLock(this.#options.canvas);
    else if (!before.lock && this.#hasKeyboard()) this.#lockIfWished();
    if (now.fullscreen !== before.fullscreen) this.#fullscreen.setWish(now.fullscreen);
    // A dropped link ends control too, and must not throw the player out of full screen.
    if (before.fullscreen && !now.fullscreen && this.#controlling) this.#fullscreen.exit();
    if (iconified !== before.iconified) this.#showCover(iconified);
    if (!before.resizable) this.#reportSize(true);
    this.#options.onchange();
  }

  #hasKeyboard(): boolean {
    return this.#options.stage.matches(":focus-within");
  }

  #lockIfWished(): void {
    if (this.#applied.lock) requestLock(this.#options.canvas);
  }

  #showCover(shown: boolean): void {
    const { canvas, stage } = this.#options;
    const hadKeyboard = this.#hasKeyboard();
    if (shown) {
      this.#fullscreen.exit();
      stage.append(this.#cover);
    } else {
      this.#cover.remove();
    }
    if (hadKeyboard) (shown ? this.#cover : canvas).focus({ preventScroll: true });
  }

  #reportSize(opening = false): void {
    const { clientWidth, clientHeight } = this.#options.stage;
    if (!this.#applied.resizable || clientWidth === 0 || clientHeight === 0) return;
    const [width, height] = [clientWidth, clientHeight].map((side) =>
      Math.max(SMALLEST_VIEW, Math.min(side, LARGEST_VIEW)),
    );
    if (!opening && this.#reportedSize === `${width}x${height}`) return;
    this.#reportedSize = `${width}x${height}`;
    this.#options.send({ kind: "resize", width, height, ...(opening && { opening }) });
  }
}
