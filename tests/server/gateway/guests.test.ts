// Who gets in, who is sent away and what a silent link lets go of: at the room's own node, and through another.
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { CloseCode, Unwelcome } from "../../../protocol/close-codes.js";
import { shortlist } from "../../../server/gateway/rooms/guest-list.js";
import { WaitingRoom } from "../../../server/gateway/viewers/waiting-room.js";
import type { Settings } from "../../../server/settings/settings.js";
import { bearer, Client, type JoinOptions, openRoom } from "../../support/client.js";
import { startRedis } from "../../support/daemons.js";
import { ask, GAMES, gatewayFor, heard, metric, press, settled } from "../../support/gateway.js";
import { lacks } from "../../support/needs.js";

const oneNode = async (options?: Partial<Settings>) => (await gatewayFor(options)).url;

/** The URL of a node that lacks the game, so that its rooms run on the other. */
async function otherNode(options?: Partial<Settings>) {
  const redis = await startRedis();
  onTestFinished(redis.stop);
  await gatewayFor({ ...options, redis: redis.url });
  const { url } = await gatewayFor({ ...options, redis: redis.url }, { "other.js": GAMES["broken.js"] });
  await expect.poll(() => ask(url, "api/rooms").then(() => metric(url, "blitcast_cluster_nodes"))).toBe(2);
  return url;
}

async function invite(host: Client): Promise<string> {
  const before = host.last("invitation");
  host.send({ type: "invite" });
  return String((await host.until("invitation", (invitation) => invitation !== before)).seat);
}

const numberOf = (client: Client) => Number(client.last("welcome")?.viewer);

async function lendControl(host: Client, guest: Client) {
  const viewer = numberOf(guest);
  guest.send({ type: "askControl" });
  await host.until("audience", ({ asking }) => asking.includes(viewer));
  host.send({ type: "answerControl", viewer, grant: true });
  await guest.until("audience", ({ controller }) => controller === viewer);
}

const refusal = async (url: string, room: string, options?: JoinOptions) =>
  (await Client.connect(url, room, options)).closed;

describe.for([
  ["on one node", oneNode],
  ...(lacks("redis-server") ? [] : [["through another node", otherNode] as const]),
] as const)("%s", ([, start]) => {
  test("sockets that say no hello take no viewer's place, and a seat gets in past every limit", async () => {
    const url = await start({ maxViewers: 1, maxViewersPerClient: 1 });
    const { id, seat } = await openRoom(url, "echo");
    const mute = [];
    for (let count = 0; count < 110; count++) mute.push(await Client.connect(url, id, { greet: false }));
    expect(await mute[9].closed).toEqual({ code: CloseCode.silent, reason: "No hello came." });
    await Client.join(url, id);
    expect((await refusal(url, id)).code).toBe(CloseCode.full);
    const host = await Client.join(url, id, { seat });
    await Client.join(url, id, { seat: await invite(host) });
    expect(await metric(url, "blitcast_viewers")).toBe(3);
  });

  test("wrong seats are throttled on sockets and over HTTP, and the right one is not", async () => {
    const url = await start();
    const { id, seat } = await openRoom(url, "echo");
    const end = async (secret: string) =>
      (await ask(url, `api/rooms/${id}`, { method: "DELETE", headers: bearer(secret) })).status;
    const guesses = Array.from({ length: 60 }, (_, guess) => `guess${guess}`);
    const closes = await Promise.all(guesses.map((guess) => refusal(url, id, { seat: guess })));
    expect(new Set(closes.map(({ code }) => code))).toEqual(new Set([CloseCode.badSeat, CloseCode.tooFast]));
    expect(new Set(await Promise.all(guesses.map(end)))).toEqual(new Set([403, 429]));
    await Client.join(url, id, { seat });
    expect(await end(seat)).toBe(204);
  });

  test("the host alone learns its guests' names, each as one short line", async () => {
    const url = await start();
    const host = await Client.play(url, "echo");
    const guest = await Client.join(url, host.room);
    guest.send({ type: "setName", name: ` <b>Zoë\u202e\0\n ${"🙂".repeat(99)}` });
    const { guests } = await host.until("audience", ({ guests }) => Boolean(guests?.[0]?.name));
    const name = `<b>Zoë ${"🙂".repeat(25)}`;
    expect(guests).toEqual([{ viewer: numberOf(guest), role: "spectator", name, away: false }]);
    guest.send({ type: "setName", name: "\u200b \u3164" });
    await host.until("audience", ({ guests }) => guests?.[0].name === "");
    await settled(guest);
    expect(guest.all("audience").filter((audience) => "guests" in audience || "room" in audience)).toEqual([]);
  });

  test("the host removes a guest, with its keys and its seat, and nobody else can", async () => {
    const url = await start({ maxPlayers: 1 });
    const host = await Client.play(url, "echo");
    await heard(host);
    const seat = await invite(host);
    const [player, spectator] = [await Client.join(url, host.room, { seat }), await Client.join(url, host.room)];
    player.send({ type: "removeGuest", viewer: numberOf(spectator) });
    player.send({ type: "revokeLinks" });
    host.send({ type: "removeGuest", viewer: numberOf(host) });
    await lendControl(host, player);
    press(player, "a");
    await heard(host, "a");

    host.send({ type: "removeGuest", viewer: numberOf(player) });
    expect(await player.closed).toEqual({ code: CloseCode.badSeat, reason: Unwelcome.removed });
    expect(await heard(spectator, "^")).toBe("a^");
    expect((await refusal(url, host.room, { seat })).reason).toBe(Unwelcome.wrongSeat);
    await Client.join(url, host.room, { seat: await invite(host) });
    host.send({ type: "removeGuest", viewer: numberOf(spectator) });
    expect((await spectator.closed).reason).toBe(Unwelcome.removed);
  });

  test("revoked links admit nobody and show nothing, while the new ones and the host's seat work", async () => {
    const url = await start({ publicRooms: true });
    const host = await Client.play(url, "echo");
    await heard(host);
    let link = host.room;
    for (let round = 0; round < 2; round++) {
      const [old, used, unused] = [link, await invite(host), await invite(host)];
      const guests = [await Client.join(url, old), await Client.join(url, old, { seat: used })];
      host.send({ type: "revokeLinks" });
      for (const guest of guests) expect((await guest.closed).reason).toBe(Unwelcome.revoked);
      const audience = await host.until("audience", ({ room }) => room !== old);
      expect(audience).toMatchObject({ viewers: 1, guests: [], public: false });
      link = String(audience.room);
      expect(await refusal(url, old)).toEqual({ code: CloseCode.badSeat, reason: Unwelcome.revoked });
      for (const seat of [used, unused]) expect((await refusal(url, link, { seat })).code).toBe(CloseCode.badSeat);
      for (const path of ["", "/thumbnail"]) expect((await ask(url, `api/rooms/${old}${path}`)).status).toBe(404);
      expect((await ask(url, `api/rooms/${link}`)).json.id).toBe(link);
    }
    await (await Client.join(url, link)).until("picture");
    expect((await Client.join(url, host.room, { seat: host.seat })).last("welcome")?.room).toBe(link);
    expect((await ask(url, `api/rooms/${host.room}`, { method: "DELETE", headers: bearer(host.seat) })).status).toBe(
      204,
    );
  });

  test("a silent host or guest lets go of keys and control but keeps its socket, and a quiet one keeps all", async () => {
    const url = await start();
    const rooms = [0, 1, 2, 3].map(async () => {
      const host = await Client.play(url, "echo");
      await heard(host);
      return { host, guest: await Client.join(url, host.room) };
    });
    const [silentHost, silentGuest, quiet, slow] = await Promise.all(rooms);
    await lendControl(silentGuest.host, silentGuest.guest);
    for (const client of [quiet.host, slow.host, silentHost.host, silentGuest.guest]) {
      press(client, "a");
      await heard(client, "a");
    }
    // One that reads nothing answers no ping. The slow one still sends its own, as a page does.
    for (const client of [slow.host, silentHost.host, silentGuest.guest]) client.socket.pause();
    const pinging = setInterval(() => slow.host.send({ type: "ping", at: 0 }), 2000);
    onTestFinished(() => clearInterval(pinging));

    for (const watcher of [silentHost.guest, silentGuest.host]) expect(await heard(watcher, "^")).toBe("a^");
    await silentHost.guest.until("audience", ({ controller }) => controller === null);
    await silentGuest.host.until("audience", ({ controller }) => controller === 1);
    await sleep(500);
    for (const { guest } of [quiet, slow]) expect(await heard(guest)).toBe("a");

    press(silentHost.host, "b");
    expect(await heard(silentHost.guest, "b")).toBe("a^b");
    await silentHost.guest.until("audience", ({ controller }) => controller === 1);
    for (const client of [slow.host, silentHost.host, silentGuest.guest]) client.socket.resume();
    await settled(silentGuest.guest);
    await settled(silentHost.host);
    expect(new Set(silentHost.host.all("audience").map(({ controller }) => controller))).toEqual(new Set([1]));
  });
});

test.each([
  ["POST", "api/rooms"],
  ["GET", "api/rooms"],
  ["GET", "metrics"],
  ["PATCH", "api/rooms/ID"],
])("wrong tokens for %s %s shut out their address for a moment, and no other", async (method, route) => {
  const url = await oneNode({ accessToken: "play", operatorToken: "operate", trustProxy: ["loopback"] });
  const path = route.replace("ID", (await openRoom(url, "echo", bearer("play"))).id);
  const status = async (token: string, address = "192.0.2.1") => {
    const headers = { ...bearer(token), "x-forwarded-for": address };
    const body = method === "GET" ? undefined : { game: "echo", public: true };
    return Number((await ask(url, path, { method, headers, body })).status);
  };
  const statuses = await Promise.all(Array.from({ length: 60 }, (_, guess) => status(`guess${guess}`)));
  expect(statuses.filter((status) => status !== 429).length).toBeGreaterThanOrEqual(20);
  await expect.poll(() => status("guess").then(() => status("operate"))).toBe(429);
  expect(await status("operate", "192.0.2.2")).toBeLessThan(300);
  await expect.poll(() => status("operate")).toBeLessThan(300);
});

test("a game loses the focus while its host is silent, and then has it back", async () => {
  const focus = `
    import pygame from "blitcast";
    pygame.init();
    pygame.display.set_mode([8, 8]);
    while (pygame.event.wait().type !== pygame.QUIT) pygame.display.set_caption("heard:" + Boolean(pygame.key.get_focused()));`;
  const { url } = await gatewayFor({}, { "focus.js": focus });
  const host = await Client.play(url, "focus", { autoPong: false });
  host.send({ type: "input", event: { kind: "focus", mouse: true, keyboard: true, visible: true } });
  await heard(host, "true");
  await heard(host, "false");
  await settled(host);
  expect(await heard(host, "true")).toBe("true");
});

test("a full waiting room gives up the longest wait of the client that has most in it", () => {
  const waiting = new WaitingRoom<string>(4, 3);
  const lost = ["a1", "b1", "b2", "b3", "b4", "c1"].map((socket) => waiting.add(socket[0], socket));
  expect(lost).toEqual([undefined, undefined, undefined, undefined, "b1", "b2"]);
});

test("of a crowd, the host is shown its players, those who ask, and the latest", () => {
  const crowd = Array.from({ length: 500 }, (_, viewer) => {
    return { viewer, role: viewer === 3 ? "player" : "spectator", name: "", away: false } as const;
  });
  const shown = shortlist(crowd, (viewer) => viewer === 7).map(({ viewer }) => viewer);
  expect([shown.length, ...shown.slice(0, 3), shown.at(-1)]).toEqual([100, 3, 7, 402, 499]);
});
