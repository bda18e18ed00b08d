import { inflateSync } from "fflate";
import { contains, wholeOf } from "../../protocol/frame/box.js";
import { Decoder, unpackFrame } from "../../protocol/frame/decoder.js";
import { MalformedFrame } from "../../protocol/frame/format.js";
import {
  Feature,
  type Overlay,
  type PartMessage,
  type PictureMessage,
  type PictureReport,
  type Video,
} from "../../protocol/messages/picture.js";
import { Raster } from "../../protocol/raster/raster.js";
import { type Image, Painter } from "./painter.js";
import { Parts } from "./parts.js";
import { Planes } from "./planes.js";
import { canPlayVideo, VideoPlayer } from "./video-player.js";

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

function decodeJpeg({ jpeg }: Overlay): Promise<ImageBitmap> {
  const blob = new Blob([jpeg as Uint8Array<ArrayBuffer>], { type: "image/jpeg" });
  return createImageBitmap(blob, { colorSpaceConversion: "none" });
}

const isLossy = ({ overlay, video }: PictureMessage): boolean => Boolean(overlay ?? video);
/** Whether it replaces all that the canvas shows. */
const isWhole = (message: PictureMessage | null | undefined): boolean =>
  Boolean(message && !message.hidden && !message.preview);

/** What this browser tells the server that it can take. */
export const pictureFeatures = (): string[] => [Feature.progressive, ...(canPlayVideo() ? [Feature.h264] : [])];

/** A message in its turn: a picture, or null for a part that completes none. */
interface Turn {
  readonly message: PictureMessage | null;
  readonly ack: boolean;
}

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
  readonly #parts = new Parts();
  readonly #video: VideoPlayer;
  readonly #feedback: (feedback: PictureReport) => void;
  /** Waiting behind a lossy picture. The gateway's window bounds it, and `reset` replaces it. */
  #queue: Turn[] = [];
  #draining = false;
  /** False until a fresh picture comes: at first, and after a frame that could not be decoded. */
  #inStep = false;
  /** Set from drawing a picture until the browser has put it on the screen. */
  #unseen: Promise<void> | null = null;
  /** When pictures lately came while the one before was still unseen. */
  #collisions: number[] = [];
  /** Whether no screen has been shown yet, or since the last error. */
  #unproven = true;
  #retry: number | undefined;

  static async create(
    canvas: HTMLCanvasElement,
    wasmUrl: URL | string,
    feedback: (feedback: PictureReport) => void,
  ): Promise<Picture> {
    const response = await fetch(wasmUrl);
    if (!response.ok) throw new Error(`The raster core did not load: HTTP ${response.status}.`);
    return new Picture(canvas, await Raster.load(await response.arrayBuffer()), feedback);
  }

  private constructor(canvas: HTMLCanvasElement, raster: Raster, feedback: (feedback: PictureReport) => void) {
    this.#decoder = new Decoder(raster);
    this.#painter = new Painter(canvas, this.#decoder);
    this.#video = new VideoPlayer((again) => feedback({ type: "videoFailed", again }));
    this.#feedback = feedback;
  }

  receive(received: PictureMessage | PartMessage): void {
    const message = received.type === "part" ? this.#assemble(received) : received;
    if (this.#unseen && message && isWhole(message) && !isLossy(message)) this.#noteCollision();
    this.#queue.push({ message, ack: received.type === "part" || received.ack === true });
    if (!this.#draining) void this.#drain();
  }

  /** Forgets the old connection. The canvas keeps its picture until the new one has sent another. */
  reset(): void {
    this.#queue = [];
    this.#inStep = false;
    this.#video.close();
    clearTimeout(this.#retry);
  }

  #assemble(part: PartMessage): PictureMessage | null {
    try {
      return this.#parts.add(part);
    } catch (error) {
      this.#startAfresh(error);
      return null;
    }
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
    for (let skipped = false; this.#queue.length > 0; ) {
      if (this.#unseen && !skipped && isWhole(this.#queue[0].message))
        await Promise.race([this.#unseen, sleep(HOLD_MS)]);
      const queue = this.#queue;
      const { message, ack } = queue.shift() ?? {};
      const skips = isWhole(message) && isWhole(queue[0]?.message);
      const replaced = message ? await this.#take(message, skips) : false;
      const overrun = !skips && (skipped || replaced) && message && isWhole(message) && isLossy(message);
      if (ack && queue === this.#queue) this.#feedback({ type: "drawn", ...(overrun && { overrun }) });
      skipped = skips;
    }
    this.#draining = false;
  }

  /** Says whether it replaced a picture that never reached the screen. */
  async #take(message: PictureMessage, skips: boolean): Promise<boolean> {
    const { overlay, video, preview, hidden } = message;
    try {
      this.#decode(message);
      if (video && skips) this.#video.skip(video);
      if (skips || hidden || !(preview ?? this.#inStep)) return false;
      const [covering, screen] = [overlay ?? video, preview ?? this.#decoder.screen];
      if (covering && !(screen && contains(wholeOf(screen), covering)))
        throw new MalformedFrame("a cover lies outside the screen");
      const image = overlay ? await decodeJpeg(overlay) : video && (await this.#decodeVideo(video));
      const replaced = this.#unseen !== null;
      if (image !== null) this.#paint(message, image);
      return replaced;
    } catch (error) {
      this.#startAfresh(error);
      return false;
    }
  }

  async #decodeVideo(video: Video): Promise<Image | null> {
    const frame = await this.#video.decode(video);
    return frame && Planes.suits(frame, video) ? Planes.of(frame, this.#decoder.raster) : frame;
  }

  #decode({ frames, fresh }: PictureMessage): void {
    if (fresh) {
      this.#decoder.reset();
      this.#inStep = true;
    }
    if (this.#inStep) for (const frame of frames) this.#decoder.apply(unpackFrame(frame, inflate));
  }

  #paint({ overlay, video, preview }: PictureMessage, image: Image | undefined): void {
    if (preview) this.#painter.resize(preview.width, preview.height);
    if (!preview) this.#painter.paintScreen(overlay ?? video, image);
    else if (overlay && image instanceof ImageBitmap) this.#painter.paintCover(overlay, image);
    image?.close();
    this.framesShown++;
    this.#unseen ??= afterNextFrame().then(() => {
      this.#unseen = null;
    });
    this.#unproven &&= preview !== undefined;
    this.onpaint?.();
  }

  #startAfresh(error: unknown): void {
    console.error("blitcast: a picture could not be decoded, so the stream starts afresh.", error);
    this.#inStep = false;
    clearTimeout(this.#retry);
    if (this.#unproven) this.onfail?.(error);
    this.#retry = window.setTimeout(() => this.#feedback({ type: "restart" }), this.#unproven ? RETRY_MS : 0);
    this.#unproven = true;
  }
}
