// Real Chrome or Chromium for the tests in tests/browser/.

import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, describe, onTestFinished } from "vitest";
import { executablePath, INSTALL_HINT, launchBrowser, lightestPath } from "./chromium.js";
import { skipUnless } from "./needs.js";

export const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 390, height: 780 }, deviceScaleFactor: 3 };

/** Opens a tab with storage of its own, which closes when the test ends. */
export type OpenPage = (url?: string, options?: BrowserContextOptions) => Promise<Page>;

/** A `describe` whose tests share one browser. With none installed they are skipped, and in CI they fail. */
export function describeInBrowser(
  title: string,
  body: (openPage: OpenPage) => void,
  extraFlags: string[] = [],
  path = lightestPath,
): void {
  describe.skipIf(skipUnless(executablePath, INSTALL_HINT))(title, () => {
    let browser: Promise<Browser> | undefined;
    afterAll(async () => (await browser)?.close());
    body(async (url, options) => {
      browser ??= launchBrowser(extraFlags, path);
      const context = await (await browser).newContext({ viewport: { width: 1000, height: 760 }, ...options });
      onTestFinished(() => context.close());
      const page = await context.newPage();
      if (url) await page.goto(url);
      return page;
    });
  });
}

/** For tests of pointer lock and full screen, which the headless shell handles badly. */
export function describeInWholeBrowser(title: string, body: (openPage: OpenPage) => void): void {
  describeInBrowser(title, body, [], executablePath);
}

/** Waits until the page's viewer shows a running game. */
export async function untilLive(page: Pick<Page, "locator">): Promise<void> {
  await page.locator('blitcast-view[status="live"]').waitFor();
}

/** The canvas's pixels as RGBA bytes, of the whole picture or of `[x, y, width, height]`. */
export async function canvasPixels(page: Pick<Page, "locator">, area?: number[]): Promise<Buffer> {
  const base64 = await page.locator("canvas").evaluate((canvas, area) => {
    const [x, y, width, height] = area ?? [0, 0, canvas.width, canvas.height];
    const copy = new OffscreenCanvas(width, height).getContext("2d");
    copy.drawImage(canvas, -x, -y);
    return btoa(Array.from(copy.getImageData(0, 0, width, height).data, (byte) => String.fromCharCode(byte)).join(""));
  }, area);
  return Buffer.from(base64, "base64");
}

/** One pixel of the canvas as `[r, g, b]`. */
export async function canvasPixel(page: Pick<Page, "locator">, x: number, y: number): Promise<number[]> {
  return [...(await canvasPixels(page, [x, y, 1, 1]))].slice(0, 3);
}
