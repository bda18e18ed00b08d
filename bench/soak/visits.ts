// One room's whole life, in each of the ways that rooms and viewers come and go.
import { setTimeout as sleep } from "node:timers/promises";
import { bearer, Client, openRoom } from "../../tests/support/client.js";

const MOST_SPECTATORS = 20;
const MOST_PLAY_MS = 2000;

const SCRIPT = `
  import pygame from "blitcast";
  pygame.init();
  const screen = pygame.display.set_mode([320, 240]);
  const clock = new pygame.time.Clock();
  for (let n = 0; !pygame.event.peek(pygame.QUIT); n++) {
    if (pygame.event.peek(pygame.KEYDOWN)) throw new Error("a crash on request");
    screen.fill([n % 256, 80, 160], [n % 300, n % 220, 20, 20]);
    pygame.display.flip();
    clock.tick(60);
  }`;

const PYTHON_GAME = `
import os, pygame
pygame.init()
screen = pygame.display.set_mode((320, 240))
clock = pygame.time.Clock()
n = 0
while not pygame.event.peek(pygame.QUIT):
    if pygame.event.peek(pygame.KEYDOWN):
        raise RuntimeError("a crash on request")
    if n % 30 == 0:
        with open(os.path.expanduser("~/save"), "w") as save:
            save.write(str(n))
    n += 1
    screen.fill((n % 256, 80, 160), (n % 300, n % 220, 20, 20))
    pygame.display.flip()
    clock.tick(60)`;

/** Each draws until it is told to quit, and throws at a key press. The Python one saves as it goes. */
export const GAMES = { "script.js": SCRIPT, "python.py": PYTHON_GAME };

const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(Math.random() * items.length)];

const DEPARTURES: ReadonlyArray<(client: Client) => void> = [
  ({ socket }) => socket.close(),
  ({ socket }) => socket.terminate(),
  ({ socket }) => socket.send(Buffer.from([0xc1])),
  ({ socket }) => socket.send(Buffer.alloc(5000)),
];

/** The room is a guest's, or that of the player whose key is `key`, whose last room may still run. */
export async function visit(urls: readonly string[], key: string): Promise<{ viewers: number }> {
  const { id, seat, thumbnail } = await openRoom(pick(urls), pick(["script", "python"]), {}, pick([key, undefined]));
  const join = (seated?: string): Promise<Client> => Client.join(pick(urls), id, { seat: seated, keep: false });
  const firstHost = await join(seat);
  await firstHost.until("picture");
  const spectators = await Promise.all(Array.from({ length: 1 + Math.random() * MOST_SPECTATORS }, () => join()));
  spectators[0].send({ type: "askControl" });
  await (await fetch(pick(urls) + thumbnail)).arrayBuffer();
  await sleep(Math.random() * MOST_PLAY_MS);

  for (const client of [firstHost, ...spectators.slice(1)]) pick(DEPARTURES)(client);
  const host = await join(seat);
  await pick<() => unknown>([
    () => host.send({ type: "input", event: { kind: "quit" } }),
    () => host.send({ type: "input", event: { kind: "key", down: true, key: 32, text: "", locks: 0 } }),
    () => fetch(`${pick(urls)}api/rooms/${id}`, { method: "DELETE", headers: bearer(seat) }),
    () => [host, spectators[0]].map(({ socket }) => socket.terminate()),
  ])();
  await Promise.all([firstHost, host, ...spectators].map((client) => client.closed));
  return { viewers: spectators.length + 2 };
}
