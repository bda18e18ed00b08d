// Full screen, as the game asks for it and as the player does. Browsers grant it only during a gesture, so a wish of
// the game's stays pending until `enterIfWished` is called in one.

/** The Keyboard Lock API, which only Chromium has, and only on secure pages. */
interface KeyboardLock {
  lock?(codes: string[]): Promise<void>;
  unlock?(): void;
}

export interface FullscreenEvents {
  changed(): void;
  /** The player left a full screen that the game had asked for. */
  overruled(): void;
}

export class Fullscreen {
  readonly #frame: HTMLElement;
  #wished = false;
  #wasActive = false;
  /** Whether Escape reaches the page in full screen. The player then leaves by holding it. */
  #escapeLocked = false;

  constructor(frame: HTMLElement, events: FullscreenEvents, signal: AbortSignal) {
    this.#frame = frame;
    const { keyboard } = navigator as { keyboard?: KeyboardLock };
    const onLocked = () => {
      this.#escapeLocked = true;
      events.changed();
    };
    const onChange = () => {
      if (this.active === this.#wasActive) return;
      this.#wasActive = this.active;
      if (this.active) keyboard?.lock?.(["Escape"]).then(onLocked, () => {});
      else keyboard?.unlock?.();
      if (!this.active && this.#wished) {
        this.#wished = false;
        events.overruled();
      }
      events.changed();
    };
    document.addEventListener("fullscreenchange", onChange, { signal });
  }

  get active(): boolean {
    return this.#frame.matches(":fullscreen");
  }

  /** Whether the browser now keeps Escape for itself. */
  get takesEscape(): boolean {
    return this.active && !this.#escapeLocked;
  }

  /** iPhones, and frames without the permission, have no full screen to wait for. */
  get pending(): boolean {
    return this.#wished && !this.active && Boolean(document.fullscreenEnabled);
  }

  setWish(wished: boolean): void {
    this.#wished = wished;
    this.enterIfWished();
  }

  enterIfWished(): void {
    if (!this.pending || navigator.userActivation?.isActive === false) return;
    // The game may have changed its mind by the time the browser is done.
    this.#enter().then(() => this.#wished || this.exit());
  }

  toggle(): void {
    if (this.active) this.exit();
    else this.#enter();
  }

  exit(): void {
    if (this.active) document.exitFullscreen().catch(() => {});
  }

  async #enter(): Promise<void> {
    const request = (options?: object) => this.#frame.requestFullscreen?.({ navigationUI: "hide", ...options });
    // The other engines' way to lock Escape. A browser shows that it knows the option by reading it.
    const keyboardLock = {
      toString: () => {
        this.#escapeLocked = true;
        return "browser";
      },
    };
    try {
      await request({ keyboardLock });
    } catch (error) {
      this.#escapeLocked = false;
      if ((error as Error).name === "NotSupportedError") await request().catch(() => {});
    }
  }
}
