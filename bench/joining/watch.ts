// A page of real Chromium, on a link of its own, that notes when each slide and each frame reaches its canvas.
import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Browser, Page } from "playwright-core";
import { type LinkShape, openLink } from "../../tests/support/slow-link.js";

const PATIENCE_MS = 60_000;

/** Runs in the page. For each slide: when it came, and a copy of the canvas then. */
const WATCH = `(() => {
  const seen = (globalThis.seen = { slides: {}, frames: [] });
  const probe = new OffscreenCanvas(192, 1).getContext("2d", { willReadFrequently: true });
  let last;
  (function look() {
    requestAnimationFrame(look);
    const canvas = document.querySelector("canvas");
    if (canvas?.width !== 1280) return;
    probe.drawImage(canvas, 0, -8);
    const row = probe.getImageData(0, 0, 192, 1).data;
    let code = 0;
    for (let cell = 0; cell < 12; cell++) code |= (row[(16 * cell + 8) * 4 + 1] > 127) << cell;
    if (code !== last) seen.frames.push(Date.now());
    last = code;
    seen.slides[code & 63] ??= { at: Date.now(), picture: createImageBitmap(canvas) };
  })();
  globalThis.pixelsOf = (image) => {
    const copy = new OffscreenCanvas(1280, 704).getContext("2d");
    copy.drawImage(image, 0, -16);
    return copy.getImageData(0, 0, 1280, 704).data;
  };
})()`;

const AS_BASE64 = `(bytes) => new Promise((resolve) => {
  const reader = new FileReader();
  reader.onload = () => resolve(reader.result.split(",")[1]);
  reader.readAsDataURL(new Blob([bytes]));
})`;

export class Watcher {
  private constructor(
    readonly page: Page,
    readonly link: Awaited<ReturnType<typeof openLink>>,
    readonly openedAt: number,
  ) {}

  static async open(browser: Browser, port: number, path: string, shape: LinkShape): Promise<Watcher> {
    const link = await openLink(port, shape);
    const page = await browser.newPage({ viewport: { width: 1300, height: 800 } });
    await page.addInitScript(WATCH);
    const openedAt = Date.now();
    await page.goto(`http://127.0.0.1:${link.port}/${path}`, { waitUntil: "commit" });
    return new Watcher(page, link, openedAt);
  }

  /** When a slide first showed. */
  async shownAt(slide: number): Promise<number> {
    for (const start = Date.now(); Date.now() - start < PATIENCE_MS; await sleep(100)) {
      const at = await this.page.evaluate<number | undefined>(`globalThis.seen?.slides[${slide}]?.at`);
      if (at) return at;
    }
    throw new Error("The slide did not show within a minute.");
  }

  /** What it first showed of a slide, below the cells, as RGBA. */
  async firstPicture(slide: number): Promise<Buffer> {
    return Buffer.from(
      await this.page.evaluate<string>(`seen.slides[${slide}].picture.then(pixelsOf).then(${AS_BASE64})`),
      "base64",
    );
  }

  /** When the canvas had these pixels below the cells, to within a fifth of a second. */
  async exactAt(rgba: Uint8Array): Promise<number> {
    const hash = `crypto.subtle.digest("SHA-1", pixelsOf(document.querySelector("canvas"))).then(${AS_BASE64})`;
    const wanted = createHash("sha1").update(rgba).digest("base64");
    for (const start = Date.now(); Date.now() - start < PATIENCE_MS; await sleep(150)) {
      if ((await this.page.evaluate(hash)) === wanted) return Date.now();
    }
    throw new Error("The picture did not become exact within a minute.");
  }

  /** Frames a second between two times. */
  async fps(from: number, to: number): Promise<number> {
    const times = await this.page.evaluate<number[]>("seen.frames");
    return (1000 * times.filter((at) => at >= from && at < to).length) / (to - from);
  }

  async close(): Promise<void> {
    await this.page.close();
    this.link.close();
  }
}
