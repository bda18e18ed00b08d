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

  constructor(frame: HTMLElement, events: FullscreenEvents, signal: AbortSignal) {
    this.#frame = frame;
    const { keyboard } = navigator as { keyboard?: KeyboardLock };
    const onChange = () => {
      if (this.active === this.#wasActive) return;
      this.#wasActive = this.active;
      // With Escape locked the game gets the key, and the player leaves by holding it.
      if (this.active) keyboard?.lock?.(["Escape"]).catch(() => {});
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
    await this.#frame.requestFullscreen?.({ navigationUI: "hide" }).catch(() => {});
  }
}
