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

/** Reads the events of the games that start on a server from now on. */
export function watchLog(server: TestServer) {
  const all = () =>
    [...server.stderr().matchAll(/^.*"EVENT .*\n/gm)].map(([line]) =>
      JSON.parse(JSON.parse(line).msg.slice("EVENT ".length)),
    );
  const earlierGames = new Set(all().map((event) => event.pid));
  const logged = () => all().filter((event) => !earlierGames.has(event.pid));
  return {
    logged,
    /** Polls the events whose name fits, each as its name and the values of those `members` that it has. */
    events: (names: RegExp, ...members: string[]) =>
      expect.poll(() =>
        logged()
          .filter((event) => names.test(event.name))
          .map((event) => [event.name, ...members.flatMap((member) => event[member] ?? [])].join(" ").trim()),
      ),
    untilFocused: () =>
      expect.poll(logged).toContainEqual(expect.objectContaining({ name: "ActiveEvent", gain: 1, state: 2 })),
  };
}

/** Serves the games for the tests of a file, and returns the function that plays one. */
export function useLoggingGames(games: Files, openPage: OpenPage) {
  let server: TestServer;
  beforeAll(async () => {
    server = await serveGames(games);
  });
  afterAll(() => server.stop());

  return async (game: string, options?: BrowserContextOptions, prepare?: (page: Page) => Promise<unknown>) => {
    const { events, logged, untilFocused } = watchLog(server);
    const page = await openPage(undefined, options);
    await prepare?.(page);
    await page.goto(new URL(game, `${server.url}play/`).href);
    await untilLive(page);
    await untilFocused();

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

    return { page, events, logged, locate, devtools: await page.context().newCDPSession(page) };
  };
}
