import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { serveGames, type TestServer } from "../support/server.js";
import { expectTally, TALLY, untilPlaying, viewerState } from "../support/tally.js";

async function serve(...args: string[]) {
  const server = await serveGames({ "tally.ts": TALLY }, args);
  onTestFinished(() => server.stop());
  return server;
}

async function expectFreshGame(page) {
  await expectTally(page, 0);
  await untilPlaying(page);
  await page.keyboard.press("Space");
  await expectTally(page, 1);
}

describeInBrowser("the kiosk", (openPage) => {
  let server: TestServer;
  beforeAll(async () => {
    server = await serveGames({ "tally.ts": TALLY });
  });
  afterAll(() => server.stop());

  test("shows only the game, keeps the screen awake, and restarts after an ending and a crash", async () => {
    const page = await openPage();
    await page.addInitScript(() => {
      const request = navigator.wakeLock.request.bind(navigator.wakeLock);
      navigator.wakeLock.request = (type) => {
        window.wakeLockType = type;
        return request(type);
      };
    });
    await page.goto(`${server.url}kiosk/tally`);
    await expectFreshGame(page);
    expect(await page.locator(":is(a, button):visible").count()).toBe(0);
    expect(await page.evaluate(() => window.wakeLockType)).toBe("screen");
    const menuOpens = () =>
      document.elementFromPoint(1, 1).dispatchEvent(new MouseEvent("contextmenu", { bubbles: true, cancelable: true }));
    expect(await page.evaluate(menuOpens)).toBe(false);

    await page.keyboard.press("Shift+Escape");
    for (const key of ["e", "c"]) {
      await page.keyboard.press(key);
      await expectFreshGame(page);
    }
  });

  test("comes back by itself after the server is stopped, and after it is killed", async () => {
    let server = await serve();
    const page = await openPage(`${server.url}kiosk/tally`);
    await expectFreshGame(page);
    for (const signal of ["SIGTERM", "SIGKILL"] as const) {
      server.process.kill(signal);
      await server.exited;
      server = await serve("--port", String(server.port));
      await expectFreshGame(page);
    }
  });

  test("restarts the game after the idle time, counted from the last input", async () => {
    const page = await openPage();
    await page.clock.install();
    await page.goto(`${server.url}kiosk/tally?idle=600`);
    await expectFreshGame(page);
    const { room } = await viewerState(page);
    for (const presses of [2, 3]) {
      await page.clock.fastForward(400_000);
      await page.keyboard.press("Space");
      await expectTally(page, presses);
    }
    await page.clock.fastForward(601_000);
    await expectFreshGame(page);
    expect((await fetch(`${server.url}api/rooms/${room}`)).status).toBe(404);
  });

  test("says what is wrong with an idle time that is not a number", async () => {
    const page = await openPage(`${server.url}kiosk/tally?idle=soon`);
    expect(await page.getByRole("alert").innerText()).toContain("the idle time must be a number of seconds");
  });
});
