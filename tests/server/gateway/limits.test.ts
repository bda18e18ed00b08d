import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { CloseCode } from "../../../protocol/close-codes.js";
import { clientOf } from "../../../server/gateway/http/addresses.js";
import { Client, openRoom } from "../../support/client.js";
import { ask, gatewayFor, heard, metric, press } from "../../support/gateway.js";

const from = (address: string) => ({ "x-forwarded-for": address });
const start = (url: string, headers = {}, game = "echo") =>
  ask(url, "api/rooms", { method: "POST", headers, body: { game } });

test("rooms are limited for each client and in all, and an ended room frees its place", async () => {
  const { url } = await gatewayFor({ maxRooms: 2, maxRoomsPerClient: 1, trustProxy: ["loopback"] });
  const first = await start(url, from("192.0.2.1"));
  // Only the address that the trusted proxy added counts, not one that the client put before it.
  expect(await start(url, from("192.0.2.9, 192.0.2.1"))).toMatchObject({ status: 429, json: { error: "tooMany" } });
  expect((await start(url, from("192.0.2.2"))).status).toBe(201);
  expect(await start(url, from("192.0.2.3"))).toMatchObject({ status: 503, headers: { "retry-after": "5" } });
  await ask(url, `api/rooms/${first.json.id}`, { method: "DELETE" });
  expect((await start(url, from("192.0.2.1"))).status).toBe(201);
});

test("starts are limited by rate, and an untrusted proxy header does not get around it", async () => {
  const { url } = await gatewayFor({ maxStartsPerMinute: 1 });
  expect((await start(url, from("192.0.2.1"), "none")).status).toBe(404);
  expect((await start(url, from("192.0.2.2"), "none")).status).toBe(429);
});

test("an IPv6 client is counted by its /64, and a mapped IPv4 one by itself", () => {
  expect(clientOf("2001:db8:0:1::5")).toBe(clientOf("2001:0DB8::1:aaaa:b:c:d"));
  expect(clientOf("2001:db8:0:1::5")).not.toBe(clientOf("2001:db8:0:2::5"));
  expect(clientOf("::ffff:192.0.2.1")).toBe("192.0.2.1");
});

test("viewers are limited for each room, each client and the node, and a full room still seats its host", async () => {
  const limits = { maxViewersPerRoom: 1, maxViewersPerClient: 2, maxViewers: 3 };
  const { url } = await gatewayFor({ ...limits, trustProxy: ["loopback"] });
  const { id, seat } = await openRoom(url, "echo");
  async function refusal(headers = {}) {
    const before = await metric(url, "blitcast_viewers");
    const { code, reason } = await (await Client.connect(url, id, { headers })).closed;
    await expect.poll(() => metric(url, "blitcast_viewers")).toBe(before);
    return code === CloseCode.full && reason;
  }
  await Client.join(url, id);
  expect(await refusal()).toBe("This room is full.");
  await Client.join(url, id, { seat });
  expect(await refusal()).toContain("your address");
  await Client.join(url, (await openRoom(url, "echo")).id, { headers: from("192.0.2.1") });
  expect(await refusal(from("192.0.2.2"))).toBe("The server is full.");
});

test("by default 300 spectators fit behind one address, and their arrival is not announced 300 times to each", async () => {
  const { url } = await gatewayFor();
  const host = await Client.play(url, "echo");
  const crowd = await Promise.all(Array.from({ length: 300 }, () => Client.connect(url, host.room, { greet: false })));
  for (const client of crowd) client.send({ type: "hello", version: 1 });
  await host.until("audience", ({ viewers }) => viewers === 301);
  expect(host.all("audience").length).toBeLessThan(150);
  await heard(host);
  press(host, "a");
  expect(new Set(await Promise.all(crowd.map((client) => heard(client, "a"))))).toEqual(new Set(["a"]));
});

test("a room gets QUIT after the grace period without viewers, but not while it has one", async () => {
  const { url, folder } = await gatewayFor({ graceSeconds: 0.2, quitSeconds: 30 });
  // Time stands still until the host is in, however long that takes.
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const host = await Client.play(url, "echo");
  const unvisited = await openRoom(url, "echo");
  await heard(host);
  vi.advanceTimersByTime(200).useRealTimers();
  await expect.poll(async () => (await ask(url, `api/rooms/${unvisited.id}`)).status).toBe(404);
  press(host, "a");
  await heard(host, "a");
  await host.close();
  await expect.poll(() => metric(url, 'blitcast_rooms_ended_total{game="echo",reason="idle"}')).toBe(2);
  expect(existsSync(join(folder, "saved.txt"))).toBe(true);
});

test("a room ends after the idle time, which a spectator's input does not put off", async () => {
  const { url } = await gatewayFor({ idleSeconds: 0.3 });
  const spectator = await Client.connect(url, (await openRoom(url, "echo")).id);
  const typing = setInterval(() => press(spectator, "s"), 20);
  const ending = await spectator.until("ended").finally(() => clearInterval(typing));
  expect(ending).toMatchObject({ reason: "idle", detail: "Nobody has played for a while." });
});
