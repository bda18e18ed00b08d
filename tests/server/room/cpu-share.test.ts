import { getPriority } from "node:os";
import { expect, test } from "vitest";
import { Client } from "../../support/client.js";
import { metric } from "../../support/gateway.js";
import { lacks } from "../../support/needs.js";
import { descendantsOf } from "../../support/processes.js";
import { lacksPython } from "../../support/python.js";
import { serverFor } from "../../support/reports.js";

/** Both are always busy, but one is only behind with the frame rate that it asks for. */
const game = (pace) => `
import pygame, time
pygame.init()
pygame.display.set_mode((32, 32))
clock = pygame.time.Clock()
while not pygame.event.get(pygame.QUIT):
    end = time.monotonic() + 0.02
    while time.monotonic() < end:
        pass
    pygame.display.flip()
    clock.tick(${pace})`;

test.skipIf(lacksPython() || lacks("bwrap")).each([
  ["plain", []],
  ["sandboxed", ["--sandbox"]],
])("a %s game with no frame rate yields to one that has, and the metrics show what they cost", async (_, mode) => {
  const server = await serverFor({ "racing.py": game(""), "paced.py": game("60") }, mode);
  const lowered = () => descendantsOf(server.process.pid).filter((pid) => getPriority(pid) > getPriority());
  await Client.play(server.url, "paced");
  await expect.poll(() => metric(server.url, 'blitcast_room_cpu_seconds_total{game="paced"}')).toBeGreaterThan(0.5);
  const racing = await Client.play(server.url, "racing");
  await expect.poll(lowered).not.toEqual([]);
  expect(await metric(server.url, "blitcast_rooms_yielding")).toBe(1);
  expect(await metric(server.url, 'blitcast_room_memory_bytes{game="racing"}')).toBeGreaterThan(20e6);

  racing.send({ type: "input", event: { kind: "quit" } });
  await racing.closed;
  expect([lowered(), await metric(server.url, "blitcast_rooms_yielding")]).toEqual([[], 0]);
});
