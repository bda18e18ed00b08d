import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { serveGames, type TestServer } from "../support/server.js";
import { cardText, press, TALLY, untilPlaying, viewerState } from "../support/tally.js";

const START = `import pygame from "blitcast"; pygame.init();`;
const GAMES = {
  "tally.ts": TALLY,
  "thrower.js": `${START} throw new Error("no mode yet");`,
  "blank.js": `${START} while (pygame.event.wait().type !== pygame.QUIT);`,
  "hog.js": `${START} for (const kept = []; ; pygame.time.wait(20)) kept.push(Buffer.alloc(10e6, 1));`,
  "spinner.js": `${START} for (;;);`,
};

describeInBrowser("the card for an ending", (openPage) => {
  let shared: TestServer;
  beforeAll(async () => {
    shared = await serveGames(GAMES, ["--memory-mb", "200"]);
  });
  afterAll(() => shared.stop());

  async function serve(...args: string[]) {
    const server = await serveGames(GAMES, args);
    onTestFinished(() => server.stop());
    return server;
  }

  async function expectCard(page, title: string) {
    expect(await cardText(page)).toMatch(new RegExp(`${title}.*Play again`, "s"));
  }

  test("tells of a crash before any picture, and of too much memory", async () => {
    const page = await openPage(`${shared.url}play/thrower`);
    await expectCard(page, "The game crashed.*no mode yet");
    await page.goto(`${shared.url}play/hog`);
    await expectCard(page, "The game ran out of memory");
  });

  test("tells of a closed room, where a game that sets no mode had been said to show no picture", async () => {
    const page = await openPage(`${shared.url}play/blank`);
    await page.getByText("has shown no picture yet").waitFor();
    expect(await page.locator("canvas").isVisible()).toBe(false);
    await fetch(`${shared.url}api/rooms/${(await viewerState(page)).room}`, { method: "DELETE" });
    await expectCard(page, "The room was closed");
  });

  test("tells of a hung game", async () => {
    const server = await serve("--hang-seconds", "0.3");
    await expectCard(await openPage(`${server.url}play/spinner`), "The game stopped responding");
  });

  test("tells of an idle room", async () => {
    const server = await serve("--idle-seconds", "0.5");
    await expectCard(await openPage(`${server.url}play/tally`), "Nobody was playing");
  });

  test("tells of a room lost with its server, and of a server that shuts down", async () => {
    const killed = await serve();
    const page = await openPage(`${killed.url}play/tally`);
    await untilPlaying(page);
    killed.process.kill("SIGKILL");
    await killed.exited;
    const server = await serve("--port", String(killed.port));
    await expectCard(page, "The room was lost");
    await press(page, "Play again");
    await untilPlaying(page);
    server.process.kill("SIGTERM");
    await expectCard(page, "The server shut down");
  });
});
