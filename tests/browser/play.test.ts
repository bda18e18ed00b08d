import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { describeInWholeBrowser, untilLive } from "../support/browser.js";
import { lacks } from "../support/needs.js";
import { startRelay } from "../support/relay.js";
import { serveGames, type TestServer, writeFiles } from "../support/server.js";
import { cardText, expectTally, HOSTILE, press, TALLY, untilPlaying, viewerState } from "../support/tally.js";

const HUMMING = TALLY.replace(
  "let presses",
  "pygame.sndarray.make_sound(Array.from({ length: 100 }, (_, n) => [n * 99, n * 99])).play(-1);\nlet presses",
);

describeInWholeBrowser("the play page", (openPage) => {
  let server: TestServer;
  beforeAll(async () => {
    server = await serveGames({ "tally.ts": TALLY, "señor tally.ts": TALLY, "tone.ts": HUMMING });
  });
  afterAll(() => server.stop());

  async function play(base = server.url, options = {}) {
    const page = await openPage(`${base}play/tally`, options);
    await untilPlaying(page);
    await page.keyboard.press("Space");
    await expectTally(page, 1);
    return page;
  }

  test("is reached from the lobby, played and quit by keyboard alone, with no complaint from the browser", async () => {
    const page = await openPage();
    const complaints = [];
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    await page.goto(server.url);
    await page.getByRole("link", { name: "señor tally" }).waitFor();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await untilPlaying(page);
    await page.keyboard.press("Space");
    await expectTally(page, 1);
    expect((await viewerState(page)).game).toBe("señor tally");
    expect(await page.title()).toBe("Tally");

    await page.keyboard.press("Shift+Escape");
    const onQuit = () => page.evaluate(() => document.activeElement.ariaLabel === "Quit");
    for (let stops = 0; stops < 12 && !(await onQuit()); stops++) await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    expect(await cardText(page)).toContain("The game has ended");
    expect(complaints).toEqual([]);
  });

  test("needs under 100 kB gzipped for its first frame", async () => {
    const page = await openPage();
    const bodies = new Map();
    page.on("response", (response) => bodies.set(response.url(), response));
    // What the page fetches while no picture can reach it is what it fetches ahead of the first.
    await page.routeWebSocket(/socket$/, () => {});
    await page.goto(`${server.url}play/tally`, { waitUntil: "networkidle" });
    let total = 0;
    for (const response of bodies.values()) total += gzipSync(await response.body()).length;
    expect([...bodies.keys()]).toContain(`${server.url}assets/raster.wasm`);
    expect(total).toBeLessThan(100_000);
  });

  test("scales the one canvas by whole device pixels, and leaves its centre uncovered", async () => {
    const page = await play(server.url, { deviceScaleFactor: 2 });
    expect(await page.locator("canvas").boundingBox()).toMatchObject({ width: 953.5, height: 715 });
    await page.setViewportSize({ width: 660, height: 760 });
    await expect.poll(() => page.locator("canvas").boundingBox()).toMatchObject({ width: 640, height: 480 });
    expect(await page.locator("canvas").evaluate((canvas) => canvas.style.imageRendering)).toBe("pixelated");
    expect(await page.evaluate(() => document.elementFromPoint(330, 350).tagName)).toBe("CANVAS");
  });

  test("returns to its room and seat after a reload, and opens a new room if that one is gone", async () => {
    const page = await play();
    const { room } = await viewerState(page);
    await page.reload();
    await untilPlaying(page);
    await page.keyboard.press("Space");
    await expectTally(page, 2);
    expect(await viewerState(page)).toMatchObject({ room, role: "host" });
    expect(page.url()).toBe(`${server.url}play/tally`);

    await page.goto("about:blank");
    await fetch(`${server.url}api/rooms/${room}`, { method: "DELETE" });
    await expect.poll(async () => (await fetch(`${server.url}api/rooms/${room}`)).status).toBe(404);
    await page.goto(`${server.url}play/tally`);
    await untilPlaying(page);
    await expectTally(page, 0);
  });

  test("says so when the link drops, and carries on when it is back, behind TLS", async ({ skip }) => {
    skip(lacks("openssl"));
    const relay = await startRelay(server.port, { tls: true });
    const page = await play(relay.url, { ignoreHTTPSErrors: true });
    relay.cut();
    await page.locator(".blitcast-wait", { hasText: "Reconnecting" }).waitFor();
    relay.mend();
    await untilPlaying(page);
    await page.keyboard.press("Space");
    await expectTally(page, 2);
  });

  test("notices a link that has gone silent, and makes a new one", async () => {
    const relay = await startRelay(server.port);
    const page = await openPage();
    await page.clock.install();
    await page.goto(`${relay.url}play/tally`);
    await untilPlaying(page);
    relay.freeze();
    await page.clock.runFor(8000);
    expect((await viewerState(page)).status).toBe("reconnecting");
    relay.mend();
    await page.clock.runFor(10_000);
    await untilPlaying(page);
    await page.keyboard.press("Space");
    await expectTally(page, 1);
  });

  test("gives way to a copy of the tab, and can take its seat back", async () => {
    const page = await play();
    const [copy] = await Promise.all([page.waitForEvent("popup"), page.evaluate(() => void open(location.href))]);
    await untilPlaying(copy);
    expect(await cardText(page)).toContain("Open in another tab");
    await press(page, "Play here");
    await untilPlaying(page);
    await expectTally(page, 1);
  });

  test("offers to play again after an ending and after a crash", async () => {
    const page = await play();
    await page.keyboard.press("e");
    expect(await cardText(page)).toContain("The game has ended");
    await page.keyboard.press("Space");
    expect((await viewerState(page)).status).toBe("ended");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await untilPlaying(page);
    await expectTally(page, 0);

    await page.keyboard.press("c");
    expect(await cardText(page)).toContain("The game crashed");
    expect(await page.locator("blitcast-view :is(img, b)").count()).toBe(0);
    await press(page, "Play again");
    await untilLive(page);
  });

  test("keeps the keyboard in the game after a click on the bar, and remembers mute", async () => {
    const page = await play();
    await press(page, "Statistics");
    await press(page, "Mute");
    await page.keyboard.press("Space");
    await expectTally(page, 2);
    expect(await page.locator(".blitcast-statistics").innerText()).toMatch(/\d+ fps.*\d+ ms.*\d+ kbit\/s/s);
    await page.reload();
    await page.getByRole("button", { name: "Mute", pressed: true }).waitFor();
  });

  test("fills the screen from the bar, where the game keeps the keyboard", async () => {
    const page = await play();
    await press(page, "Fullscreen");
    await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe("BLITCAST-VIEW");
    await page.keyboard.press("Space");
    await expectTally(page, 2);
  });

  test("offers blocked sound in the bar, clear of the picture, until it is turned on", async () => {
    const page = await openPage();
    // Looking into a page counts as a gesture, so until the sound is blocked the page has to do the telling.
    await page.addInitScript(`addEventListener("change", ({ target }) => {
      if (target.viewer?.state.soundBlocked) console.log("blocked");
    }, true)`);
    const blocked = page.waitForEvent("console", (message) => message.text() === "blocked");
    await Promise.all([blocked, page.goto(`${server.url}play/tone`)]);
    await untilPlaying(page);
    const prompt = page.getByRole("button", { name: "Turn on sound" });
    const picture = await page.locator("canvas").boundingBox();
    expect((await prompt.boundingBox()).y).toBeGreaterThanOrEqual(picture.y + picture.height);
    await prompt.click();
    await prompt.waitFor({ state: "hidden" });
    expect((await viewerState(page)).soundBlocked).toBe(false);
  });

  test("fits a phone, with every control on the screen", async () => {
    const page = await play(server.url, { viewport: { width: 320, height: 640 }, isMobile: true, hasTouch: true });
    for (const control of await page.locator(".blitcast-bar :is(a, button):visible").all()) {
      const { x, y, width, height } = await control.boundingBox();
      expect([x >= 0, x + width <= 320, y + height <= 640, Math.min(width, height) >= 40]).not.toContain(false);
    }
    await expect.poll(async () => (await viewerState(page)).pad).toBe(true);
    await press(page, "On-screen pad");
    expect((await viewerState(page)).pad).toBe(false);
  });

  test("asks for the access token once, takes it from a link, and shows a refusal", async () => {
    const token = "open+sesame/0123456789";
    const locked = await serveGames({ "tally.ts": TALLY }, ["--access-token", token, "--max-rooms", "1"]);
    onTestFinished(() => locked.stop());
    const page = await openPage(`${locked.url}play/tally`);
    await page.getByLabel("Access token").fill("wröng ☃");
    await page.keyboard.press("Enter");
    await page.getByText("That token was not accepted.").waitFor();
    await page.keyboard.type(`${token}\n`);
    await untilPlaying(page);

    const second = await openPage(`${locked.url}play/tally#token=${token}`);
    expect(await cardText(second)).toContain("No room just now");
    expect(second.url()).toBe(`${locked.url}play/tally`);

    await page.keyboard.press("e");
    await cardText(page);
    await page.reload();
    await untilPlaying(page);
  });

  test("shows a watched game's error as text, and the game again once it is mended", async () => {
    const watching = await serveGames({ "tally.ts": TALLY }, ["--watch"]);
    onTestFinished(() => watching.stop());
    const page = await play(watching.url);
    await page.keyboard.press("c");
    expect(await cardText(page)).toMatch(/tally\.ts:\d+/);
    expect(await cardText(page)).toContain(HOSTILE);
    writeFiles(watching.folder, { "tally.ts": TALLY.replace("presses = 0", "presses = 7") });
    await expectTally(page, 7);
    await page.keyboard.press("Space");
    await expectTally(page, 8);
    expect(await page.locator(".blitcast-card").count()).toBe(0);
  });
});
