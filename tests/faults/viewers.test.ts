// Whatever one viewer does wrong costs that viewer's socket, and nothing else.
import { once } from "node:events";
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { CloseCode } from "../../protocol/close-codes.js";
import { packMessage } from "../../protocol/messages/index.js";
import { Client } from "../support/client.js";
import { GAMES, gatewayFor, heard, metric, press, settled, startGateway } from "../support/gateway.js";
import { serveGames } from "../support/server.js";

let gateway: Awaited<ReturnType<typeof startGateway>>;
let host: Client;
beforeAll(async () => {
  gateway = await startGateway({ maxInputRate: 50 });
  host = await Client.play(gateway.url, "echo");
  await heard(host);
});
afterEach(() => settled(host));
afterAll(() => gateway.close());

const times = (count: number, act: () => void) => Array.from({ length: count }, act);

test.each<[string, (client: Client) => unknown, CloseCode]>([
  ["bytes that are no message", ({ socket }) => socket.send(Buffer.from([0xc1, 1, 2])), CloseCode.malformed],
  ["a text message", ({ socket }) => socket.send('{"type":"drawn"}'), CloseCode.malformed],
  [
    "a message that only a server sends",
    ({ socket }) => socket.send(packMessage({ type: "pong", at: 1 })),
    CloseCode.malformed,
  ],
  [
    "input out of range",
    (client) => client.send({ type: "input", event: { kind: "move", x: -1, y: 0.5 } }),
    CloseCode.malformed,
  ],
  ["a second hello", (client) => client.send({ type: "hello", version: 1 }), CloseCode.malformed],
  ["a message over the size limit", ({ socket }) => socket.send(Buffer.alloc(4097)), CloseCode.tooBig],
  ["a flood of input", (client) => times(2000, () => press(client, "x")), CloseCode.tooFast],
  ["a flood of WebSocket pongs", ({ socket }) => times(2000, () => socket.pong()), CloseCode.tooFast],
  [
    "asking for the whole picture again and again",
    (client) => times(100, () => client.send({ type: "restart" })),
    CloseCode.tooFast,
  ],
])("%s closes that socket alone", async (_, misbehave, code) => {
  const client = await Client.join(gateway.url, host.room);
  misbehave(client);
  expect((await client.closed).code).toBe(code);
});

test("the first message must be a hello of this version", async () => {
  const [early, newer] = await Promise.all([1, 2].map(() => Client.connect(gateway.url, host.room, { greet: false })));
  press(early, "x");
  newer.send({ type: "hello", version: 2 });
  expect((await early.closed).code).toBe(CloseCode.malformed);
  expect(await newer.closed).toEqual({ code: CloseCode.version, reason: expect.stringContaining("version 1") });
  expect([...early.messages, ...newer.messages]).toEqual([]);
});

test("the heartbeat keeps a quiet viewer and one whose pongs are stuck behind its messages, and drops one that does not answer or never says hello", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const quiet = await Client.join(gateway.url, host.room);
  const deaf = await Client.join(gateway.url, host.room, { autoPong: false, acknowledge: false });
  const slow = await Client.join(gateway.url, host.room, { autoPong: false });
  const mute = await Client.connect(gateway.url, host.room, { greet: false });
  for (let beat = 0; beat < 3; beat++) {
    vi.advanceTimersByTime(15_000);
    await once(quiet.socket, "ping");
    quiet.socket.ping();
    await once(quiet.socket, "pong");
    await settled(slow);
  }
  expect(await mute.closed).toEqual({ code: CloseCode.silent, reason: "No hello came." });
  expect(await deaf.closed).toEqual({ code: CloseCode.silent, reason: "No heartbeat came." });
  await settled(quiet);
  await Promise.all([quiet.close(), slow.close()]);
});

test("a viewer that acknowledges pictures without reading them is dropped at the limit on queued bytes", async () => {
  const noise = `
    import { randomBytes } from "node:crypto";
    import pygame from "blitcast";
    pygame.init();
    const screen = pygame.display.set_mode([512, 384]);
    while (!pygame.event.peek(pygame.QUIT)) {
      screen.blit(pygame.image.fromstring(randomBytes(512 * 384 * 3), [512, 384], "RGB"), [0, 0]);
      pygame.display.flip();
      pygame.time.wait(10);
    }`;
  const { url } = await gatewayFor({ maxQueuedMb: 1, lossless: true }, { ...GAMES, "noise.js": noise });
  const liar = await Client.play(url, "noise");
  await liar.until("picture");
  liar.socket.pause();
  const lying = setInterval(() => liar.send({ type: "drawn" }), 10);
  try {
    await expect
      .poll(() => metric(url, `blitcast_dismissals_total{code="${CloseCode.tooSlow}"}`), { timeout: 50_000 })
      .toBe(1);
  } finally {
    clearInterval(lying);
    liar.socket.terminate();
  }
  await (await Client.join(url, liar.room)).until("picture");
});

test("answers that the gateway asked for are never too many", async () => {
  const noise = `
    import { randomBytes } from "node:crypto";
    import pygame from "blitcast";
    pygame.display.init();
    pygame.display.set_mode([1024, 1024]).blit(pygame.image.fromstring(randomBytes(3 << 20), [1024, 1024], "RGB"), [0, 0]);
    pygame.display.flip();
    while (pygame.event.wait().type !== pygame.QUIT);`;
  const { url } = await gatewayFor({ maxInputRate: 10, lossless: true }, { "noise.js": noise });
  const viewer = await Client.play(url, "noise", { features: ["progressive"] });
  await expect.poll(() => viewer.messages.at(-1).type === "picture" && viewer.all("part").length).toBeGreaterThan(45);
  await settled(viewer);
});

test("viewers that meet a limit leave lines in the log, but only so many for each limit", async () => {
  const server = await serveGames(GAMES, ["--max-viewers", "1"]);
  onTestFinished(server.stop);
  const seated = await Client.play(server.url, "echo");
  await seated.until("welcome");
  for (let left = 30; left > 0; left--) await (await Client.connect(server.url, seated.room)).closed;
  seated.socket.send(Buffer.alloc(4097));
  const lines = () =>
    server
      .stderr()
      .split("\n")
      .filter((line) => line.includes("viewer dismissed"))
      .map((line) => JSON.parse(line));
  await expect.poll(() => lines().at(-1)).toMatchObject({ level: "info", code: CloseCode.tooBig });
  expect(lines()[0]).toMatchObject({ level: "info", code: CloseCode.full, reason: "The server is full." });
  expect(lines().length).toSatisfy((count) => count > 10 && count < 20);
});
