// Real nodes, real Redis, and the nginx configuration that docker-compose.yml uses. The tests run side by side,
// because most of their time goes to waiting for leases.

import { describe, type TestContext, test } from "vitest";
import { WebSocket } from "ws";
import { CloseCode } from "../../protocol/close-codes.js";
import { bearer, Client, openRoom } from "../support/client.js";
import { REDIS_PASSWORD, startNginx, startRedis } from "../support/daemons.js";
import { ask, GAMES, heard, metric, press, settled } from "../support/gateway.js";
import { lacks } from "../support/needs.js";
import { serveGames, type TestServer } from "../support/server.js";

const listed = async ({ url }: { url: string }, headers = {}) =>
  (await ask(url, "api/rooms", { headers })).json.map(({ id }) => id).sort();

/** Two nodes that have found each other. Each has a game, `only0` or `only1`, that the other lacks. */
async function startCluster({ expect, onTestFinished }: TestContext, args: string[] = []) {
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const nodes = await Promise.all(
    [0, 1].map(async (index) => {
      const node = await serveGames({ ...GAMES, [`only${index}.js`]: GAMES["echo.js"] }, [
        "--redis",
        redis.url,
        ...args,
      ]);
      onTestFinished(async () => {
        node.process.kill("SIGCONT");
        await node.stop();
      });
      return node;
    }),
  );
  const found = (node: TestServer) => listed(node).then(() => metric(node.url, "blitcast_cluster_nodes"));
  for (const node of nodes) await expect.poll(() => found(node)).toBe(2);
  return { redis, near: nodes[0], far: nodes[1] };
}

describe.skipIf(lacks("redis-server")).concurrent("a cluster", () => {
  test("carries picture, seats, control and endings across nodes, over one link", async (context) => {
    const { expect } = context;
    const { near, far } = await startCluster(context, ["--prefix", "/arcade"]);
    const host = await Client.play(near.url, "only1");
    await heard(host);
    const [guest, local] = await Promise.all([near, far].map(({ url }) => Client.join(url, host.room)));
    await Promise.all([host, guest, local].map((client) => client.until("picture")));
    expect(await metric(far.url, "blitcast_relays")).toBe(1);
    expect((await (await Client.connect(near.url, host.room, { seat: "wrong" })).closed).code).toBe(CloseCode.badSeat);

    press(guest, "x");
    guest.send({ type: "askControl" });
    const [viewer] = (await host.until("audience", ({ asking }) => asking.length > 0)).asking;
    host.send({ type: "answerControl", viewer, grant: true });
    await guest.until("audience", ({ controller }) => controller === viewer);
    press(guest, "g");
    expect(await heard(local, "g")).toBe("g");

    const moved = await Client.join(far.url, host.room, { seat: host.seat });
    expect(moved.last("welcome")?.role).toBe("host");
    expect((await host.closed).code).toBe(CloseCode.replaced);

    const path = `api/rooms/${host.room}`;
    expect((await ask(near.url, path)).json).toMatchObject({ game: "only1", viewers: 3 });
    await expect
      .poll(async () => (await ask(near.url, `${path}/thumbnail`)).headers["content-type"])
      .toBe("image/jpeg");
    expect((await ask(near.url, path, { method: "DELETE", headers: bearer("wrong") })).status).toBe(403);
    expect((await ask(near.url, path, { method: "DELETE", headers: bearer(host.seat) })).status).toBe(204);
    expect((await guest.until("ended")).reason).toBe("closed");
    expect(await listed(near)).toEqual([]);
    await expect.poll(() => metric(far.url, "blitcast_relays")).toBe(0);

    const unknown = await Client.connect(near.url, "0".repeat(host.room.length));
    expect((await unknown.closed).code).toBe(CloseCode.noRoom);
    expect((await ask(far.url, "cluster/call", { method: "POST", headers: bearer("wrong") })).status).toBe(401);
    const link = new WebSocket(`${far.url}cluster/rooms/${host.room}/socket`);
    expect(await new Promise((resolve) => link.on("error", resolve))).toMatchObject({
      message: expect.stringContaining("401"),
    });
  });

  test("sends viewers to reconnect when only the link breaks, and their seats still hold", async (context) => {
    const { expect } = context;
    const { near, far } = await startCluster(context);
    const host = await Client.play(near.url, "only1");
    await heard(host);
    press(host, "a");
    await heard(host, "a");
    near.process.kill("SIGSTOP");
    await expect.poll(() => metric(far.url, "blitcast_relays")).toBe(0);
    near.process.kill("SIGCONT");
    expect((await host.closed).code).toBe(CloseCode.unavailable);
    expect(await heard(await Client.join(near.url, host.room, { seat: host.seat }), "^")).toBe("a^");
  });

  test("tells viewers when a node freezes, and takes its rooms off the directory", async (context) => {
    const { expect } = context;
    const { near, far } = await startCluster(context);
    const host = await Client.play(near.url, "only1");
    await heard(host);
    far.process.kill("SIGSTOP");
    expect((await host.until("ended")).reason).toBe("lost");
    await expect.poll(() => listed(near)).toEqual([]);
  });

  test("starts no room for callers who gave up while a node was frozen", async (context) => {
    const { expect } = context;
    const { near, far } = await startCluster(context);
    far.process.kill("SIGSTOP");
    const direct = { method: "POST", body: '{"game": "echo"}', signal: AbortSignal.timeout(1000) };
    await Promise.all([
      expect(openRoom(near.url, "only1")).rejects.toThrow("refused"),
      expect(fetch(`${far.url}api/rooms`, direct)).rejects.toThrow("timeout"),
    ]);
    far.process.kill("SIGCONT");
    await expect.poll(() => metric(far.url, 'blitcast_refusals_total{error="unavailable"}')).toBe(2);
    expect(await metric(far.url, "blitcast_rooms")).toBe(0);
  });

  test("lets a draining node's game finish, in reach through every gateway, while new rooms start elsewhere", async (context) => {
    const { expect } = context;
    const { near, far } = await startCluster(context, ["--drain-seconds", "10m"]);
    const { id, seat } = await openRoom(near.url, "only1");
    const elsewhere = await openRoom(near.url, "only0");
    far.process.kill("SIGTERM");
    await expect.poll(async () => (await ask(far.url, "healthz")).status).toBe(503);

    const others = [elsewhere, await openRoom(far.url, "echo"), await openRoom(near.url, "echo")];
    expect(await metric(near.url, "blitcast_rooms")).toBe(3);
    expect(await listed(near)).toContain(id);
    const host = await Client.join(near.url, id, { seat });
    await heard(host);
    press(host, "a");
    expect(await heard(host, "a")).toBe("a");

    for (const room of [{ id }, ...others]) await ask(near.url, `api/rooms/${room.id}`, { method: "DELETE" });
    expect((await host.until("ended")).reason).toBe("closed");
    expect(await far.exited).toBe(0);
  });

  test("keeps games going while Redis is down, and heals the directory when it returns empty", async (context) => {
    const { expect } = context;
    const { redis, near, far } = await startCluster(context);
    const host = await Client.play(near.url, "only1");
    await heard(host);
    await listed(near);
    await redis.stop();
    await expect.poll(() => ask(near.url, "healthz")).toMatchObject({ status: 200, json: { redis: "down" } });

    await host.close();
    const resumed = await Client.join(near.url, host.room, { seat: host.seat });
    press(resumed, "a");
    expect(await heard(resumed, "a")).toBe("a");
    const meanwhile = await Client.play(near.url, "echo");
    await expect.poll(() => listed(near)).toEqual([meanwhile.room]);

    context.onTestFinished((await startRedis(redis.port)).stop);
    for (const node of [near, far]) await expect.poll(() => listed(node)).toEqual([host.room, meanwhile.room].sort());
    await settled(resumed);
    expect(near.stderr()).toContain("Redis cannot be reached");
    expect(near.stderr()).not.toContain(REDIS_PASSWORD);
  });

  test.skipIf(lacks("nginx"))("behind nginx, spreads rooms and outlives a killed node", async (context) => {
    const { expect } = context;
    const { near, far } = await startCluster(context, [
      "--trust-proxy",
      "loopback",
      "--public-rooms",
      "--max-rooms-per-client",
      "3",
    ]);
    const front = await startNginx(near.port, far.port);
    context.onTestFinished(front.stop);
    const origin = front.url.slice(0, -1);

    const rooms = [await openRoom(near.url, "echo"), await openRoom(near.url, "echo")];
    for (const node of [near, far]) expect(await metric(node.url, "blitcast_rooms")).toBe(1);
    const doomed = await openRoom(front.url, "only1", { origin });
    await expect(openRoom(front.url, "echo", { "x-forwarded-for": "192.0.2.1" })).rejects.toThrow("429");
    for (const path of ["metrics", "metrics/", "cluster/call"]) expect((await ask(front.url, path)).status).toBe(404);
    expect((await ask(front.url, `api/rooms/${doomed.id}`, { method: "DELETE" })).status).toBe(401);
    for (const room of rooms) {
      const host = await Client.join(front.url, room.id, { origin, seat: room.seat });
      await heard(host);
      press(host, "a");
      expect(await heard(host, "a")).toBe("a");
    }

    const watcher = await Client.join(near.url, doomed.id);
    far.process.kill("SIGKILL");
    expect((await watcher.until("ended")).reason).toBe("lost");
    const returning = await Client.connect(front.url, doomed.id, { seat: doomed.seat });
    expect((await returning.until("ended")).reason).toBe("lost");
    await expect.poll(async () => (await listed(front)).length).toBe(1);
    expect((await ask(front.url, `api/rooms/${doomed.id}`)).status).toBe(404);
    await heard(await Client.play(front.url, "echo"));
  });

  test("drains one node: its rooms end, its viewers of other rooms are sent on, and it leaves at once", async (context) => {
    const { expect } = context;
    const { near, far } = await startCluster(context);
    const [staying, ending] = await Promise.all([Client.play(far.url, "only0"), Client.play(near.url, "only1")]);
    await Promise.all([heard(staying), heard(ending)]);
    await far.stop();
    expect(await far.exited).toBe(0);
    expect((await ending.until("ended")).reason).toBe("shutdown");
    expect((await staying.closed).code).toBe(CloseCode.goingAway);
    expect(await listed(near)).toEqual([staying.room]);
    await heard(await Client.join(near.url, staying.room, { seat: staying.seat }));
  });
});
