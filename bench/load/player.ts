// A player that decodes the picture, and times a key press to the flip of the scene's first cell.
import { setTimeout as sleep } from "node:timers/promises";
import { inflateRawSync } from "node:zlib";
import { Decoder, unpackFrame } from "../../protocol/frame/decoder.js";
import type { ToViewer } from "../../protocol/messages/index.js";
import { Raster } from "../../protocol/raster/raster.js";
import { rasterModule } from "../../server/raster-module.js";
import { Client } from "../../tests/support/client.js";

const SPACE = 32;
/** Presses come at random within this time, so that they fall on every phase of the game's frame. */
const PAUSE_MS = 50;

export class Player {
  readonly #decoder = new Decoder(new Raster(rasterModule()));
  readonly client: Promise<Client>;
  pictures = 0;
  #lit = false;
  #flipped: (() => void) | undefined;

  constructor(url: string, scene: string) {
    this.client = Client.play(url, scene, { keep: false, onMessage: (message) => this.#receive(message) });
  }

  /** Presses a key again and again for a time, and gives the mean latency in ms. */
  async latencyOver(seconds: number): Promise<number> {
    const client = await this.client;
    const closed = client.closed.then(({ reason }) => Promise.reject(new Error(`The player was dropped: ${reason}`)));
    const times: number[] = [];
    for (
      const end = performance.now() + seconds * 1000;
      performance.now() < end;
      await sleep(Math.random() * PAUSE_MS)
    ) {
      const pressedAt = performance.now();
      for (const down of [true, false]) {
        client.send({ type: "input", event: { kind: "key", down, key: SPACE, text: "", locks: 0 } });
      }
      await Promise.race([new Promise<void>((resolve) => (this.#flipped = resolve)), closed]);
      times.push(performance.now() - pressedAt);
    }
    return times.reduce((sum, time) => sum + time) / times.length;
  }

  #receive(message: ToViewer): void {
    if (message.type !== "picture") return;
    this.pictures++;
    if (message.fresh) this.#decoder.reset();
    for (const frame of message.frames) this.#decoder.apply(unpackFrame(frame, (bytes) => inflateRawSync(bytes)));
    const { screen, raster } = this.#decoder;
    const lit = screen !== undefined && raster.rows(screen)[1] > 127;
    if (lit !== this.#lit) this.#flipped?.();
    this.#lit = lit;
  }
}
