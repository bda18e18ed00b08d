import type { PartMessage, PictureMessage, PictureReport } from "../../protocol/messages/picture.js";
import { Picture } from "../picture/picture.js";
import { Backoff } from "./backoff.js";
import { keepFitted } from "./fit.js";

export interface ScreenEvents {
  feedback(feedback: PictureReport): void;
  /** The browser, or the page's security policy, refuses the raster core. */
  unsupported(error: unknown): void;
  /** An error keeps pictures from showing. The screen goes on trying. */
  failed(error: unknown): void;
  painted(): void;
}

/** The raster core may fail to load this often, as in a short outage, before the player is told. */
const QUIET_FAILURES = 3;

/** The canvas on its stage. The raster core loads while the room opens; pictures that come first wait for it. */
export class Screen {
  readonly canvas = document.createElement("canvas");
  readonly stage = document.createElement("div");
  readonly #events: ScreenEvents;
  readonly #backoff = new Backoff();
  #picture: Picture | undefined;
  /** Never dropped. The gateway's window bounds it, since none of these has been acknowledged. */
  #early: Array<PictureMessage | PartMessage> = [];

  constructor(wasm: URL, events: ScreenEvents, signal: AbortSignal) {
    this.#events = events;
    this.stage.className = "blitcast-stage";
    this.canvas.tabIndex = 0;
    this.canvas.role = "application";
    this.canvas.ariaLabel = "The game. Shift+Escape takes the keyboard out of it.";
    this.stage.append(this.canvas);
    signal.addEventListener("abort", () => {
      this.#backoff.cancel();
      this.#picture?.reset();
      this.stage.remove();
    });
    document.addEventListener("visibilitychange", () => this.#reportVisibility(), { signal });
    void this.#load(wasm, signal);
  }

  get framesShown(): number {
    return this.#picture?.framesShown ?? 0;
  }

  receive(message: PictureMessage | PartMessage): void {
    if (this.#picture) this.#picture.receive(message);
    else this.#early.push(message);
  }

  /** For each new connection. */
  reset(): void {
    this.#early = [];
    this.#picture?.reset();
    if (document.hidden) this.#reportVisibility();
  }

  #reportVisibility(): void {
    this.#events.feedback({ type: "visibility", visible: !document.hidden });
  }

  async #load(wasm: URL, signal: AbortSignal, failures = 0): Promise<void> {
    try {
      this.#picture = await Picture.create(this.canvas, wasm, this.#events.feedback);
    } catch (error) {
      if (signal.aborted) return;
      if (!globalThis.WebAssembly || error instanceof WebAssembly.CompileError) return this.#events.unsupported(error);
      if (failures >= QUIET_FAILURES) this.#events.failed(error);
      return this.#backoff.schedule(() => this.#load(wasm, signal, failures + 1));
    }
    if (signal.aborted) return;
    const refit = keepFitted(this.canvas, this.stage, signal);
    this.#picture.onfail = this.#events.failed;
    this.#picture.onpaint = () => {
      refit();
      this.#events.painted();
    };
    for (const message of this.#early.splice(0)) this.#picture.receive(message);
  }
}
