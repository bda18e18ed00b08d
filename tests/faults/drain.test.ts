import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fastify from "fastify";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { CloseCode } from "../../protocol/close-codes.js";
import { blitcast } from "../../server/app/plugin.js";
import { Client } from "../support/client.js";
import { ask, GAMES, heard, metric, press, startGateway } from "../support/gateway.js";
import { serveGames, writeFiles } from "../support/server.js";
import { temporaryFolder } from "../support/temporary.js";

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

describe("with --drain-seconds", () => {
  async function stopWhilePlaying(drainTime: string) {
    const server = await serveGames(GAMES, ["--drain-seconds", drainTime, "--quit-seconds", "30"]);
    onTestFinished(server.stop);
    const host = await Client.play(server.url, "echo");
    await heard(host);
    press(host, "a");
    await heard(host, "a");
    server.process.kill("SIGTERM");
    return { server, host, saved: () => readFileSync(join(server.folder, "saved.txt"), "utf8") };
  }

  test("a game plays on and its host can come back, no room starts, and the last room's end is the server's", async () => {
    const { server, host } = await stopWhilePlaying("30m");
    await expect.poll(() => ask(server.url, "healthz")).toMatchObject({ status: 503, json: { status: "draining" } });
    expect(await metric(server.url, "blitcast_draining")).toBe(1);
    await expect(Client.play(server.url, "echo")).rejects.toThrow("503");

    await host.close();
    expect((await ask(server.url, "play/echo")).status).toBe(200);
    const back = await Client.join(server.url, host.room, { seat: host.seat });
    press(back, "b");
    expect(await heard(back, "b")).toBe("a^b");

    expect((await ask(server.url, `api/rooms/${host.room}`, { method: "DELETE" })).status).toBe(204);
    expect((await back.until("ended")).reason).toBe("closed");
    expect(await server.exited).toBe(0);
  });

  test("a game that outlasts the wait gets QUIT and saves", async () => {
    const { server, host, saved } = await stopWhilePlaying("1s");
    const stoppedAt = performance.now();
    expect((await host.until("ended")).reason).toBe("shutdown");
    expect(performance.now() - stoppedAt).toBeGreaterThan(900);
    expect(await server.exited).toBe(0);
    expect(saved()).toBe("a");
  });

  test("a second signal ends the wait, and the game still saves", async () => {
    const { server, host, saved } = await stopWhilePlaying("30m");
    await expect.poll(server.stderr).toContain("draining");
    await sleep(600); // One that comes sooner is taken for an echo of the first.
    server.process.kill("SIGTERM");
    expect((await host.until("ended")).reason).toBe("shutdown");
    expect(await server.exited).toBe(0);
    expect(saved()).toBe("a");
  });

  test("a server with no rooms stops at once", async () => {
    const gateway = await startGateway({ drainSeconds: 1800 });
    await gateway.close();
    await expect(ask(gateway.url, "healthz")).rejects.toThrow("ECONNREFUSED");
  });

  test.each([
    [undefined, 1],
    [0, 0],
  ])("an app whose pluginTimeout is %s is warned %i times that it would cut the wait", async (pluginTimeout, count) => {
    const lines: string[] = [];
    const app = fastify({ pluginTimeout, logger: { stream: { write: (line) => lines.push(line) } } });
    onTestFinished(() => app.close());
    await app.register(blitcast, { games: temporaryFolder(GAMES), drainSeconds: 60 });
    expect(lines.filter((line) => line.includes("pluginTimeout"))).toHaveLength(count);
  });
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
