// Real nodes against real Redis servers that fail over, want TLS, or are not what a node needs.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { type AddressInfo, connect, createServer, type Server, type Socket } from "node:net";
import { join } from "node:path";
import { createServer as createTlsServer } from "node:tls";
import { describe, type TestContext, test } from "vitest";
import { parseSettings } from "../../server/settings/read-settings.js";
import { openRoom } from "../support/client.js";
import { freePort, REDIS_PASSWORD, startRedis } from "../support/daemons.js";
import { ask, GAMES } from "../support/gateway.js";
import { lacks } from "../support/needs.js";
import { makeFolder, removeFolder, serveGames, type TestServer } from "../support/server.js";

const stateOf = async ({ url }: TestServer) => (await ask(url, "healthz")).json.redis;
const urlOf = (port: number) => `redis://:${REDIS_PASSWORD}@127.0.0.1:${port}`;

async function redisFor({ onTestFinished }: TestContext, ...options: string[]) {
  const redis = await startRedis(undefined, options);
  onTestFinished(redis.stop);
  return redis;
}

async function nodeFor({ onTestFinished }: TestContext, redis: string, env = {}) {
  const node = await serveGames(GAMES, ["--redis", redis], { env });
  onTestFinished(node.stop);
  return node;
}

function forward(socket: Socket, port: number): void {
  const redis = connect(port, "127.0.0.1").on("error", () => socket.destroy());
  socket.on("error", () => redis.destroy());
  socket.pipe(redis).pipe(socket);
}

async function listen({ onTestFinished }: TestContext, server: Server): Promise<number> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return (server.address() as AddressInfo).port;
}

describe.skipIf(lacks("redis-server")).concurrent("Redis", () => {
  /** A room started through either node is listed by both. */
  async function expectOneCluster({ expect }: TestContext, nodes: TestServer[]) {
    const rooms = await Promise.all(nodes.map(({ url }) => openRoom(url, "echo")));
    for (const { url } of nodes) {
      await expect.poll(async () => (await ask(url, "api/rooms")).json.length).toBe(rooms.length);
    }
  }

  test("whose name moves to a new primary is found there, though the old one stays connected", async (context) => {
    const { expect } = context;
    const [old, next] = [await redisFor(context), await redisFor(context)];
    let primary = old;
    const name = createServer((socket) => forward(socket, primary.port));
    const url = urlOf(await listen(context, name));
    const early = await nodeFor(context, url);
    await expect.poll(() => stateOf(early)).toBe("up");

    await old.call(`REPLICAOF 127.0.0.1 ${await freePort()}`);
    await expect.poll(early.stderr).toContain("Redis is a replica");
    expect(await stateOf(early)).toBe("down");
    primary = next;
    await expectOneCluster(context, [early, await nodeFor(context, url)]);
    expect(await stateOf(early)).toBe("up");
  });

  test("that hands over to its replica is followed there", async (context) => {
    const { expect } = context;
    const replicating = ["--masterauth", REDIS_PASSWORD, "--repl-diskless-sync-delay", "0"];
    const old = await redisFor(context, ...replicating);
    const next = await redisFor(context, ...replicating, "--replicaof", "127.0.0.1", `${old.port}`);
    const early = await nodeFor(context, old.url);
    await expect.poll(() => old.call("INFO replication")).toContain("state=online");

    await old.call("FAILOVER");
    await expect.poll(() => next.call("INFO replication")).toContain("role:master");
    await expectOneCluster(context, [early, await nodeFor(context, next.url)]);
  });

  test.skipIf(lacks("openssl"))("over TLS is told the server name, and its certificate is checked", async (context) => {
    const { expect } = context;
    const [redis, folder] = [await redisFor(context), makeFolder()];
    context.onTestFinished(() => removeFolder(folder));
    const request = "req -x509 -newkey ed25519 -nodes -keyout key -out cert -subj /CN=localhost";
    execFileSync("openssl", request.split(" "), { cwd: folder, stdio: "ignore" });
    const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(folder, name)));
    // As at a hosted service, there is no certificate for a client that names no server.
    const front = createTlsServer((socket) => forward(socket, redis.port));
    front.addContext("localhost", { key, cert });
    const url = `rediss://:${REDIS_PASSWORD}@localhost:${await listen(context, front)}`;

    const trusting = await nodeFor(context, url, { NODE_EXTRA_CA_CERTS: join(folder, "cert") });
    await expect.poll(() => stateOf(trusting)).toBe("up");
    const wary = await nodeFor(context, url);
    await expect.poll(wary.stderr).toContain("self-signed certificate");
    expect(await stateOf(wary)).toBe("down");
  });

  test("is used in the database that the URL names, and never in 0 for one that is missing", async (context) => {
    const { expect } = context;
    const redis = await redisFor(context, "--databases", "4");
    const [lost, found] = await Promise.all([4, 3].map((database) => nodeFor(context, `${redis.url}/${database}`)));
    await expect.poll(lost.stderr).toContain("Redis has no database of the number");
    await openRoom(lost.url, "echo");
    expect([await stateOf(lost), await stateOf(found)]).toEqual(["down", "up"]);
    expect(String(await redis.call("INFO keyspace")).match(/^db\d+/gm)).toEqual(["db3"]);
  });

  test("in cluster mode is named as the cause, once, even if it has every slot", async (context) => {
    const { expect } = context;
    const redis = await redisFor(context, "--cluster-enabled", "yes", "--cluster-port", `${await freePort()}`);
    await redis.call("CLUSTER ADDSLOTSRANGE 0 16383");
    const node = await nodeFor(context, redis.url);
    const attempts = async () => Number(/cmdstat_info:calls=(\d+)/.exec(String(await redis.call("INFO all")))?.[1]);
    await expect.poll(attempts, { interval: 1000 }).toBeGreaterThan(8);
    expect(node.stderr().match(/Redis is in cluster mode/g)).toHaveLength(1);
    expect(await stateOf(node)).toBe("down");
  });

  test("takes a password whose % is escaped, and says how if it may not have been", async (context) => {
    const { expect } = context;
    const { port } = await redisFor(context, "--requirepass", "hunter%41");
    const [right, wrong] = await Promise.all(
      ["hunter%2541", "hunter%41"].map((password) => nodeFor(context, `redis://:${password}@127.0.0.1:${port}`)),
    );
    await expect.poll(() => stateOf(right)).toBe("up");
    await expect.poll(wrong.stderr).toContain("must be written as %25");
    expect(wrong.stderr()).not.toContain("hunter");
  });
});

test.for([
  ["redis://:hunter100%@redis", "A % in its password must be written as %25."],
  ["redis://:hunter%ff@redis", "A % in its password must be written as %25."],
  ["redis://:hunter/2=@redis", "A /, ? or # in its password"],
  ["rediss://user:12#hunter@redis", "A /, ? or # in its password"],
  ["redis://:hunter@redis/games", "Only a database number may follow its host"],
])("the URL %s is refused with the cause, and is not repeated", ([url, cause], { expect }) => {
  const start = () => parseSettings(["games"], { BLITCAST_REDIS: url });
  expect(start).toThrow(`BLITCAST_REDIS is not valid. ${cause}`);
  expect(start).not.toThrow("hunter");
});
