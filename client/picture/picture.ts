import { inflateSync } from "fflate";
import { contains, wholeOf } from "../../protocol/frame/box.js";
import { Decoder, unpackFrame } from "../../protocol/frame/decoder.js";
import { MalformedFrame } from "../../protocol/frame/format.js";
import type { Overlay, PictureMessage, PictureReport } from "../../protocol/messages/picture.js";
import { Raster } from "../../protocol/raster/raster.js";
import { Painter } from "./painter.js";

/** Asking again at once for a start that failed would only spin. */
const RETRY_MS = 1000;

/**
 * A picture that comes this shortly before the screen's refresh waits for it, if it would replace one not yet seen.
 * It absorbs jitter. If that keeps happening the delay would stay, so the game is then asked to shift its rhythm.
 */
const HOLD_MS = 8;
/** This many such pictures within a second are the stream's rhythm, and no accident. */
const JUDDER_COLLISIONS = 4;

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
// What is drawn within the callback itself would still go into that frame.
const afterNextFrame = (): Promise<void> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

const inflate = (deflated: Uint8Array, size: number): Uint8Array =>
  inflateSync(deflated, { out: new Uint8Array(size) });

/** Decodes picture messages in order, draws the newest, and acknowledges each. */
export class Picture {
  /** How many pictures have been drawn. */
  framesShown = 0;
  /** Called each time the canvas has been drawn on. */
  onpaint: (() => void) | null = null;
  /** Called when even a fresh start could not be shown. */
  onfail: ((error: unknown) => void) | null = null;

  readonly #decoder: Decoder;
  readonly #painter: Painter;
  readonly #feedback: (feedback: PictureReport) => void;
  /** Waiting behind a JPEG. The gateway's window bounds it, and `reset` replaces it. */
  #queue: PictureMessage[] = [];
  #draining = false;
  /** False until a fresh picture comes: at first, and after a frame that could not be decoded. */
  #inStep = false;
  /** Set from drawing a picture until the browser has put it on the screen. */
  #unseen: Promise<void> | null = null;
  /** When pictures lately came while the one before was still unseen. */
  #collisions: number[] = [];
  #retry: number | undefined;

  static async create(
    canvas: HTMLCanvasElement,
    wasmUrl: URL | string,
    feedback: (feedback: PictureReport) => void,
  ): Promise<Picture> {
    const response = await fetch(wasmUrl);
    if (!response.ok) throw new Error(`The raster core did not load: HTTP ${response.status}.`);
    return new Picture(canvas, new Raster(await WebAssembly.compile(await response.arrayBuffer())), feedback);
  }

  private constructor(canvas: HTMLCanvasElement, raster: Raster, feedback: (feedback: PictureReport) => void) {
    this.#decoder = new Decoder(raster);
    this.#painter = new Painter(canvas, this.#decoder);
    this.#feedback = feedback;
  }

  receive(message: PictureMessage): void {
    if (this.#unseen && !message.overlay) this.#noteCollision();
    this.#queue.push(message);
    if (!this.#draining) void this.#drain();
  }

  /** Forgets the old connection. The canvas keeps its picture until the new one has sent another. */
  reset(): void {
    this.#queue = [];
    this.#inStep = false;
    clearTimeout(this.#retry);
  }

  #noteCollision(): void {
    const now = performance.now();
    this.#collisions = [...this.#collisions.filter((at) => now - at < 1000), now];
    if (this.#collisions.length < JUDDER_COLLISIONS) return;
    this.#collisions = [];
    this.#feedback({ type: "judder" });
  }

  async #drain(): Promise<void> {
    this.#draining = true;
    while (this.#queue.length > 0) {
      if (this.#unseen) await Promise.race([this.#unseen, sleep(HOLD_MS)]);
      const queue = this.#queue;
      const messages = queue.splice(0);
      if (messages.length === 0) continue;
      const { overlay } = messages[messages.length - 1];
      let overrun = messages.length > 1;
      try {
        for (const message of messages) this.#decode(message);
        const image = this.#inStep && overlay ? await this.#decodeOverlay(overlay) : null;
        overrun ||= this.#unseen !== null;
        if (this.#inStep) this.#paint(overlay, image);
        image?.close();
      } catch (error) {
        this.#startAfresh(error, messages);
      }
      if (queue === this.#queue) this.#answer(messages, overrun && overlay !== undefined);
    }
    this.#draining = false;
  }

  #answer(messages: readonly PictureMessage[], overrun: boolean): void {
    for (const message of messages) {
      if (message.ack) this.#feedback({ type: "drawn", ...(overrun && message === messages.at(-1) && { overrun }) });
    }
  }

  #decode({ frames, fresh }: PictureMessage): void {
    if (fresh) {
      this.#decoder.reset();
      this.#inStep = true;
    }
    if (this.#inStep) for (const frame of frames) this.#decoder.apply(unpackFrame(frame, inflate));
  }

  #decodeOverlay(overlay: Overlay): Promise<ImageBitmap> {
    const { screen } = this.#decoder;
    if (!screen || !contains(wholeOf(screen), overlay)) throw new MalformedFrame("an overlay lies outside the screen");
    const jpeg = new Blob([overlay.jpeg as Uint8Array<ArrayBuffer>], { type: "image/jpeg" });
    return createImageBitmap(jpeg, { colorSpaceConversion: "none" });
  }

  #paint(overlay: Overlay | undefined, image: ImageBitmap | null): void {
    this.#painter.paintScreen();
    if (overlay && image) this.#painter.paintOverlay(overlay, image);
    this.framesShown++;
    this.#unseen ??= afterNextFrame().then(() => {
      this.#unseen = null;
    });
    this.onpaint?.();
  }

  #startAfresh(error: unknown, messages: readonly PictureMessage[]): void {
    console.error("blitcast: a picture could not be decoded, so the stream starts afresh.", error);
    this.#inStep = false;
    clearTimeout(this.#retry);
    const delay = messages.some((message) => message.fresh) ? RETRY_MS : 0;
    if (delay > 0) this.onfail?.(error);
    this.#retry = window.setTimeout(() => this.#feedback({ type: "restart" }), delay);
  }
}
