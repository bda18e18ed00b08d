// Watches any remote display that shows a scene in an 800x600 canvas, through real Chromium.
import { setTimeout as sleep } from "node:timers/promises";
import { launchBrowser } from "../../tests/support/chromium.js";
import { type LinkShape, openLink } from "../../tests/support/slow-link.js";
import { median } from "../support/median.js";
import { usageOf } from "../support/usage.js";
import { fidelityOf } from "./fidelity.js";
import type { Host } from "./hosts.js";

const WARM_UP_MS = 3000;

export interface Figures {
  readonly fps: number;
  readonly kbPerFrame: number;
  readonly cpuMsPerFrame: number;
  readonly keyToPixelMs: number;
  /** Of one frame at the end, against the scene drawn here. Infinite if they are equal. */
  readonly psnrDb: number;
}

interface Seen {
  frames: number;
  latencies: number[];
  pressedAt: number;
  lit: boolean;
  n: number;
}
declare const seen: Seen;

/** Runs in the page: reads the strip on every animation frame. */
async function watchStrip(canvas: HTMLCanvasElement): Promise<void> {
  const probe = new OffscreenCanvas(208, 1).getContext("2d", { willReadFrequently: true });
  Object.assign(window, { seen: { frames: 0, latencies: [], pressedAt: 0, lit: false, n: 0 } });
  addEventListener("keydown", () => Object.assign(seen, { pressedAt: performance.now() }), true);
  while (probe && (await new Promise(requestAnimationFrame))) {
    probe.drawImage(canvas, 0, 8, 208, 1, 0, 0, 208, 1);
    const row = probe.getImageData(0, 0, 208, 1).data;
    const [lit, ...bits] = Array.from({ length: 13 }, (_, cell) => row[(cell * 16 + 8) * 4 + 1] > 127);
    const n = bits.reduce((sum, on, bit) => sum + (Number(on) << bit), 0);
    if (n !== seen.n) seen.frames++;
    if (lit !== seen.lit && seen.pressedAt) {
      seen.latencies.push(performance.now() - seen.pressedAt);
      seen.pressedAt = 0;
    }
    Object.assign(seen, { n, lit });
  }
}

export async function measure(host: Host, scene: string, shape: LinkShape, seconds: number): Promise<Figures> {
  const url = new URL(host.url);
  const link = await openLink(Number(url.port), shape);
  url.port = `${link.port}`;
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1000, height: 760 } });
    await page.goto(url.href);
    const canvas = page.locator('canvas[width="800"][height="600"]').first();
    await canvas.click({ timeout: 30_000 });
    canvas.evaluate(watchStrip).catch(() => {}); // It runs until the browser closes.
    await sleep(WARM_UP_MS);

    const snapshot = async () => ({
      ...(await page.evaluate(() => seen)),
      ...usageOf(host.pids),
      bytes: link.bytesToViewer(),
      at: performance.now(),
    });
    const start = await snapshot();
    while (performance.now() - start.at < seconds * 1000) {
      await page.keyboard.press("Space");
      await page.waitForFunction(() => !seen.pressedAt, null, { timeout: 10_000, polling: 50 });
      await sleep(60 + Math.random() * 60);
    }
    const end = await snapshot();
    const frames = end.frames - start.frames;
    return {
      fps: (frames * 1000) / (end.at - start.at),
      kbPerFrame: (end.bytes - start.bytes) / 1000 / frames,
      cpuMsPerFrame: (end.cpuMs - start.cpuMs) / frames,
      keyToPixelMs: median(end.latencies),
      psnrDb: fidelityOf(scene, await canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL())),
    };
  } finally {
    await browser.close();
    link.close();
  }
}
