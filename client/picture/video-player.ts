import type { Video } from "../../protocol/messages/picture.js";

/** A decoder that takes this long over a picture holds pictures back, which is of no use for a game. */
const PATIENCE_MS = 1500;
/** A decoder that has worked may fail, as when a hidden tab loses it. After this many failures in a row it is given up. */
const MAX_FAILURES = 3;
/** So many pictures make up for the failures before them. */
const STEADY_PICTURES = 100;

export const canPlayVideo = (): boolean => typeof VideoDecoder !== "undefined";

/** The codec's name holds its profile and level, which are also the record's second to fourth bytes. */
const codecOf = (setup: Uint8Array): string =>
  `avc1.${Array.from(setup.subarray(1, 4), (byte) => byte.toString(16).padStart(2, "0")).join("")}`;

/** Decodes the H.264 that covers a part of the screen. */
export class VideoPlayer {
  readonly #onFailure: (again: boolean) => void;
  #decoder: VideoDecoder | null = null;
  #setup = "";
  #timestamp = 0;
  #wanted: { readonly timestamp: number; resolve(frame: VideoFrame | null): void } | null = null;
  #decoded = 0;
  #failures = 0;

  /** After a failure it waits for a key frame, if it will try `again` at all. */
  constructor(onFailure: (again: boolean) => void) {
    this.#onFailure = onFailure;
  }

  /** Decodes a picture that will not be shown, but that later ones build on. */
  skip({ chunks, setup }: Video): void {
    try {
      if (setup) this.#configure(setup);
      for (const [index, data] of chunks.entries()) {
        const type = setup && index === 0 ? "key" : "delta";
        this.#decoder?.decode(new EncodedVideoChunk({ type, timestamp: ++this.#timestamp, data }));
      }
    } catch (error) {
      this.#fail(error);
    }
  }

  /** The picture, which the caller must close, or null if there is none to be had. */
  async decode(video: Video): Promise<VideoFrame | null> {
    this.skip(video);
    if (!this.#decoder) return null;
    const deadline = setTimeout(() => this.#fail(new Error("the decoder gave no picture")), PATIENCE_MS);
    const frame = await new Promise<VideoFrame | null>((resolve) => {
      this.#wanted = { timestamp: this.#timestamp, resolve };
    });
    clearTimeout(deadline);
    return frame;
  }

  /** Lets the decoder go, until the next key frame. */
  close(): void {
    if (this.#decoder?.state === "configured") this.#decoder.close();
    this.#decoder = null;
    this.#hand(null);
  }

  #configure(setup: Uint8Array): void {
    if (this.#decoder && this.#setup === setup.join()) return;
    this.close();
    this.#setup = setup.join();
    this.#decoder = new VideoDecoder({ output: (frame) => this.#receive(frame), error: (error) => this.#fail(error) });
    this.#decoder.configure({ codec: codecOf(setup), description: setup, optimizeForLatency: true });
  }

  #receive(frame: VideoFrame): void {
    if (++this.#decoded % STEADY_PICTURES === 0) this.#failures = 0;
    if (frame.timestamp === this.#wanted?.timestamp) this.#hand(frame);
    else frame.close();
  }

  #hand(frame: VideoFrame | null): void {
    this.#wanted?.resolve(frame);
    this.#wanted = null;
  }

  #fail(error: unknown): void {
    const again = this.#decoded > 0 && ++this.#failures < MAX_FAILURES;
    if (!again) console.warn("blitcast: this browser cannot play the video, so JPEG takes its place.", error);
    this.close();
    this.#onFailure(again);
  }
}
