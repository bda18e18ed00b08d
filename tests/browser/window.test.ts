import { expect, test } from "vitest";
import { describeInWholeBrowser } from "../support/browser.js";
import { loggingGame, useLoggingGames } from "../support/event-log.js";

const onKey = (calls) => `if (event.type === pygame.KEYDOWN) ({ ${calls} })[event.unicode]?.();`;
const games = {
  "dressed.js": loggingGame(
    `const icon = new pygame.Surface([2, 1]); icon.fill([255, 0, 0]); icon.set_at([1, 0], [0, 255, 0]); icon.set_colorkey([0, 255, 0]);
     pygame.display.set_icon(icon); pygame.display.set_caption("<b>Pong</b>");
     pygame.mouse.set_cursor([8, 1], [3, 0], [0b10000000], [0b11000000]);`,
    onKey("h: () => pygame.mouse.set_visible(false), i: pygame.display.iconify"),
  ),
  "resizable.js": loggingGame(
    "screen = pygame.display.set_mode([320, 240], pygame.RESIZABLE);",
    "if (event.type === pygame.VIDEORESIZE) screen = pygame.display.set_mode(event.size, pygame.RESIZABLE);",
  ),
  "full.js": loggingGame(
    "screen = pygame.display.set_mode([320, 240], pygame.FULLSCREEN);",
    onKey("f: pygame.display.toggle_fullscreen"),
  ),
};

/** The first three pixels of an image. */
function pixelsOf(page, url) {
  return page.evaluate(async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    const context = new OffscreenCanvas(3, 1).getContext("2d");
    context.drawImage(image, 0, 0);
    return [...context.getImageData(0, 0, 3, 1).data];
  }, url);
}

describeInWholeBrowser("the window", (openPage) => {
  const play = useLoggingGames(games, openPage);

  test("the caption is the title, the icon the favicon, and the cursor the browser's own", async () => {
    const { page } = await play("dressed");
    const cursor = () => page.locator("canvas").evaluate((canvas) => getComputedStyle(canvas).cursor);
    await expect.poll(cursor).toMatch(/\) 3 0, default$/);
    expect(await page.title()).toContain("<b>Pong</b>");
    const favicon = await page.locator('link[rel="icon"]').getAttribute("href");
    expect((await pixelsOf(page, favicon)).slice(0, 8)).toEqual([255, 0, 0, 255, 0, 0, 0, 0]);
    expect(await pixelsOf(page, (await cursor()).split('"')[1])).toEqual([
      0, 0, 0, 255, 255, 255, 255, 255, 0, 0, 0, 0,
    ]);
    await page.keyboard.press("h");
    await expect.poll(cursor).toBe("none");
  });

  test("iconify covers the picture until the player brings it back, and a hidden tab is inactive too", async () => {
    const { page, logged, events } = await play("dressed");
    const activity = () => logged().flatMap((event) => (event.state === 4 ? event.gain : []));
    await page.keyboard.press("i");
    await page.getByRole("button", { name: /bring it back/ }).press("Enter");
    await page.locator(".blitcast-cover").waitFor({ state: "detached" });
    await page.keyboard.press("k");
    // A headless browser never hides a tab.
    await page.evaluate(() => {
      Object.defineProperty(document, "hidden", { value: true });
      document.dispatchEvent(new Event("visibilitychange"));
    });
    await expect.poll(activity).toEqual([0, 1, 0]);
    await events(/KeyDown|Expose/, "key").toEqual(["KeyDown i", "VideoExpose", "KeyDown k"]);
  });

  test("a RESIZABLE game follows the size of the view", async () => {
    const { page } = await play("resizable");
    const spare = () =>
      page
        .locator("canvas")
        .evaluate(({ width, height, parentElement: stage }) => [width, stage.clientHeight - height]);
    await expect.poll(spare).toEqual([1000, 0]);
    await page.setViewportSize({ width: 701, height: 503 });
    await expect.poll(spare).toEqual([701, 0]);
  });

  test("FULLSCREEN comes with the next gesture, Escape reaches the game, and the player may leave", async () => {
    const { page, events } = await play("full");
    const isFull = () => expect.poll(() => page.evaluate(() => document.fullscreenElement !== null));
    await page.keyboard.press("a");
    await isFull().toBe(true);
    await page.keyboard.press("Escape");
    await events(/KeyDown/, "key").toContain("KeyDown escape");
    await page.evaluate(
      () => new Promise((onfullscreenchange) => Object.assign(document, { onfullscreenchange }).exitFullscreen()),
    );
    await page.keyboard.press("f");
    await isFull().toBe(true);
    await page.keyboard.press("f");
    await isFull().toBe(false);
  });
});
