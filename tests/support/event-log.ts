// A game that logs its events, and a way to play it in a browser and read that log.
import type { BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, expect } from "vitest";
import { type OpenPage, untilLive } from "./browser.js";
import { type Files, serveGames, type TestServer } from "./server.js";

/** Runs `setup`, then `each` for every `event`. A key is logged by its name. */
export const loggingGame = (setup = "", each = "") => `
  import pygame from "blitcast";
  pygame.init();
  let screen = pygame.display.set_mode([320, 240]);
  ${setup}
  for (;;) {
    screen.fill([0, 0, 90]);
    pygame.display.flip();
    const event = pygame.event.wait();
    if (event.type === pygame.QUIT) break;
    ${each}
    const key = event.key === undefined ? undefined : pygame.key.name(event.key);
    console.log("EVENT " + JSON.stringify({ ...event.dict, key, name: pygame.event.event_name(event.type), pid: process.pid }));
  }`;

/** Serves the games for the tests of a file, and returns the function that plays one. */
export function useLoggingGames(games: Files, openPage: OpenPage) {
  let server: TestServer;
  beforeAll(async () => {
    server = await serveGames(games);
  });
  afterAll(() => server.stop());

  const logged = () =>
    [...server.stderr().matchAll(/^.*"EVENT .*\n/gm)].map(([line]) =>
      JSON.parse(JSON.parse(line).msg.slice("EVENT ".length)),
    );

  return async (game: string, options?: BrowserContextOptions, prepare?: (page: Page) => Promise<unknown>) => {
    const earlierGames = new Set(logged().map((event) => event.pid));
    const mine = () => logged().filter((event) => !earlierGames.has(event.pid));
    const page = await openPage(undefined, options);
    await prepare?.(page);
    await page.goto(`${server.url}play/${game}`);
    await untilLive(page);
    await expect.poll(mine).toContainEqual(expect.objectContaining({ name: "ActiveEvent", gain: 1, state: 2 }));

    /** Polls the events whose name fits, each as its name and the values of those `members` that it has. */
    const events = (names: RegExp, ...members: string[]) =>
      expect.poll(() =>
        mine()
          .filter((event) => names.test(event.name))
          .map((event) => [event.name, ...members.flatMap((member) => event[member] ?? [])].join(" ").trim()),
      );

    /** The place on the page of a point of the picture. */
    async function locate(x: number, y: number): Promise<[number, number]> {
      return page.locator("canvas").evaluate(
        (canvas, [x, y]) => {
          const box = canvas.getBoundingClientRect();
          return [box.left + (x * box.width) / canvas.width, box.top + (y * box.height) / canvas.height];
        },
        [x, y],
      );
    }

    return { page, events, logged: mine, locate, devtools: await page.context().newCDPSession(page) };
  };
}
