import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { CloseCode } from "../../protocol/close-codes.js";
import { Client } from "../support/client.js";
import { ask, GAMES, heard, press, startGateway } from "../support/gateway.js";
import { serveGames, writeFiles } from "../support/server.js";

/** Takes as long to save as the test wants. */
const SLOW_SAVER = `
  import { existsSync } from "node:fs";
  import pygame from "blitcast";
  pygame.init();
  pygame.display.set_mode([8, 8]);
  pygame.display.set_caption("heard:");
  while (pygame.event.wait().type !== pygame.QUIT);
  while (!existsSync("enough.txt")) pygame.time.wait(10);`;

test("SIGTERM refuses new rooms, lets games save, tells viewers why, and exits cleanly", async () => {
  const server = await serveGames({ ...GAMES, "slow.js": SLOW_SAVER }, ["--quit-seconds", "30"]);
  onTestFinished(server.stop);
  const hosts = await Promise.all(["echo", "slow"].map((game) => Client.play(server.url, game)));
  await Promise.all(hosts.map((host) => heard(host)));
  press(hosts[0], "a");
  await heard(hosts[0], "a");

  server.process.kill("SIGTERM");
  await expect.poll(() => ask(server.url, "healthz")).toMatchObject({ status: 503, json: { status: "draining" } });
  const refused = await ask(server.url, "api/rooms", { method: "POST", body: { game: "echo" } });
  expect(refused).toMatchObject({ status: 503, json: { error: "unavailable" } });
  writeFiles(server.folder, { "enough.txt": "" });

  for (const host of hosts) {
    expect((await host.closed).code).toBe(CloseCode.ended);
    expect(host.last("ended")?.reason).toBe("shutdown");
  }
  expect(await server.exited).toBe(0);
  expect(readFileSync(join(server.folder, "saved.txt"), "utf8")).toBe("a");
});

test("a drain may outlast the 10 s that fastify gives a hook", async () => {
  const gateway = await startGateway({ quitSeconds: 60 }, { "slow.js": SLOW_SAVER });
  const host = await Client.play(gateway.url, "slow");
  await heard(host);

  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const closed = gateway.close();
  while ((await ask(gateway.url, "healthz")).status === 200);
  vi.advanceTimersByTime(30_000);
  expect((await ask(gateway.url, `api/rooms/${host.room}`)).status).toBe(200);

  writeFiles(gateway.folder, { "enough.txt": "" });
  await closed;
  expect((await host.until("ended")).reason).toBe("shutdown");
});
