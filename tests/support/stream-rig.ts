// The whole picture path in one thread: pygame, publisher, broadcaster, fan-out and decoding viewers.
import { setImmediate as turn } from "node:timers/promises";
import { inflateRawSync } from "node:zlib";
import { parse } from "valibot";
import { expect, onTestFinished, vi } from "vitest";
import { Parts } from "../../client/picture/parts.js";
import { Decoder, unpackFrame } from "../../protocol/frame/decoder.js";
import { parseToViewer } from "../../protocol/messages/index.js";
import { present } from "../../protocol/raster/present.js";
import { Raster } from "../../protocol/raster/raster.js";
import pygame from "../../server/index.js";
import { recording } from "../../server/pygame/surface/journal.js";
import { rasterModule } from "../../server/raster-module.js";
import { Publisher } from "../../server/stream/game/publisher.js";
import { PictureFanout } from "../../server/stream/gateway/fanout.js";
import { UntrustedOutput } from "../../server/stream/gateway/output-schema.js";
import { Broadcaster } from "../../server/stream/host/broadcaster.js";
import { seeded } from "./random-drawing.js";

const module = rasterModule();
/** Palettes and glyphs outlive a rig, and must forget its cache. */
let stores = [];

/** A decoder fed with picture messages. */
export class Screen {
  decoder = new Decoder(new Raster(module, 1 << 20));

  take({ frames, fresh }) {
    if (fresh) this.decoder.reset();
    for (const frame of frames) this.decoder.apply(unpackFrame(frame, (bytes) => inflateRawSync(bytes)));
  }

  /** What a browser would show, without any overlay, as RGBA. */
  rgba() {
    const { raster, screen, appearance } = this.decoder;
    if (!screen) return Buffer.alloc(0);
    const output = raster.allocate(screen.width, screen.height, 4);
    present(raster, screen, appearance, output, 0, 0, screen.width, screen.height);
    const bytes = Buffer.from(raster.rows(output));
    raster.free(output);
    return bytes;
  }

  /** Every byte of pixels that the viewer holds, shown or not. */
  held() {
    return Buffer.concat([...this.decoder.bitmaps.values()].map((bitmap) => this.decoder.raster.rows(bitmap)));
  }
}

class RigViewer extends Screen {
  bytes = 0;
  messages = [];
  /** Every message as it came, and every frame in them. */
  received = [];
  frames = [];
  /** While stalled, messages wait here unacknowledged. */
  inbox = [];
  stalled = false;
  onpicture = (_message) => {};

  #parts = new Parts();
  #carried = 0;

  constructor(fanout, features) {
    super();
    this.place = fanout.addViewer((bytes) => {
      this.bytes += bytes.length;
      this.inbox.push({ message: parseToViewer(Buffer.from(bytes)), end: this.bytes });
    }, features);
  }

  /** Lets a link carry some bytes, and reads what they complete. `messages` gets the pictures that are to be shown. */
  read(bytes = this.stalled ? 0 : Number.POSITIVE_INFINITY) {
    this.#carried = Math.min(this.#carried + bytes, this.bytes);
    while (this.inbox[0]?.end <= this.#carried) {
      const received = this.inbox.shift().message;
      const message = received.type === "part" ? this.#parts.add(received) : received;
      this.received.push(received);
      this.frames.push(...(message?.frames ?? []));
      if (message) this.take(message);
      if (message && !message.hidden) {
        this.messages.push(message);
        this.onpicture(message);
      }
      if (received.ack || received.type === "part") this.place.feedback({ type: "drawn" });
    }
  }
}

/** A surface as a browser would show it: opaque RGBA. */
export function rgbaOf(surface) {
  const bytes = Buffer.from(pygame.image.tostring(surface, "RGBX"));
  for (let at = 3; at < bytes.length; at += 4) bytes[at] = 255;
  return bytes;
}

let noiseSeed = 0;

/** A surface of random pixels, which no compression shrinks. */
export function noise([width, height], withAlpha = false) {
  const random = seeded(noiseSeed++);
  const bytes = new Uint8Array(width * height * 4).map(() => random() * 256);
  const surface = pygame.image.fromstring(bytes, [width, height], "RGBA");
  return withAlpha ? surface : surface.convert(32);
}

export class Rig {
  viewers = new Set();
  frame = 0;
  /** The kind of each thing that the room has sent. */
  outputs = [];
  onwarning = (error) => {
    throw error;
  };
  #owed = 0;

  constructor({ cacheBytes = 64 << 20, pixelsOnly = false, lossy = false } = {}) {
    // Time passes only when the test says so, however slow the machine.
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
    this.fanout = new PictureFanout((request) => {
      this.#owed += Number(request.kind !== "demand");
      queueMicrotask(() => this.broadcaster.request(request));
    });
    const send = (output) => {
      this.#owed -= Number(["checkpoint", "preview", "noPreviews"].includes(output.kind));
      this.#owed += (output.revives?.length ?? 0) - (output.bitmaps?.length ?? 0);
      this.outputs.push(output.kind);
      this.fanout.receive(parse(UntrustedOutput, output));
    };
    this.broadcaster = new Broadcaster(
      new Raster(module, 1 << 20),
      { send, isCongested: () => false, warn: (_fault, error) => this.onwarning(error) },
      lossy,
    );
    this.publisher = new Publisher(this.broadcaster, { cacheBytes, pixelsOnly });
    const { journal } = this.publisher;
    recording.journal = {
      ...journal,
      created: (store) => {
        stores.push(new WeakRef(store));
        journal.created(store);
      },
    };
    pygame.display.init();
    onTestFinished(() => this.close());
  }

  /** A viewer that is `stalled` reads only when it is told to. */
  async join(features = ["progressive"], stalled = false) {
    const viewer = new RigViewer(this.fanout, features);
    viewer.stalled = stalled;
    this.viewers.add(viewer);
    await this.deliver();
    return viewer;
  }

  /** Lets everything that is under way arrive. */
  async deliver() {
    do {
      await turn();
      await this.broadcaster.sent;
      for (const viewer of this.viewers) viewer.read();
    } while (this.#owed > 0 || [...this.viewers].some(({ stalled, inbox }) => !stalled && inbox.length > 0));
  }

  /** Lets time pass, with no call from the game, until a condition holds. */
  async until(condition) {
    for (let waited = 0; waited < 1000 && !condition(); waited += 10) await this.pass(10);
    expect(condition()).toBeTruthy();
  }

  async pass(ms) {
    vi.advanceTimersByTime(ms);
    await this.deliver();
  }

  /** Ends a frame as `Clock.tick(60)` would. */
  async tick() {
    this.publisher.rest();
    await this.deliver();
    await this.pass(17);
  }

  /** Draws and flips frames, and gives the bytes that a viewer got for each of them on average. */
  async costOf(viewer, frames, draw) {
    const before = viewer.bytes;
    for (let left = frames; left > 0; left--) {
      draw(this.frame++);
      pygame.display.flip();
      await this.tick();
    }
    return (viewer.bytes - before) / frames;
  }

  close() {
    for (const viewer of this.viewers) viewer.place.close();
    recording.journal = null;
    stores = stores.filter((store) => store.deref());
    for (const store of stores) store.deref().note = null;
    vi.useRealTimers();
  }
}
