import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { bearer, Client, openRoom } from "../../support/client.js";
import { type Asked, ask, GAMES, gatewayFor, startGateway } from "../../support/gateway.js";
import { serveGames } from "../../support/server.js";

const [accessToken, operatorToken] = ["let-me-play", "let-me-operate"];
const FRIEND = "https://friend.example";
let gateway: Awaited<ReturnType<typeof startGateway>>;
const status = async (path: string, asked?: Asked) => (await ask(gateway.url, path, asked)).status;

describe("with tokens", () => {
  beforeAll(async () => {
    gateway = await startGateway({ accessToken, operatorToken, allowOrigin: [FRIEND], allowHost: ["games.example"] });
  });
  afterAll(() => gateway.close());

  test("starting a game takes the access token in the header, and watching takes only the link", async () => {
    const start = { method: "POST", body: { game: "echo" } };
    expect(await status("api/rooms", start)).toBe(401);
    expect(await status(`api/rooms?token=${accessToken}`, start)).toBe(401);
    expect(await status("api/rooms", { ...start, headers: bearer(accessToken.slice(0, -1)) })).toBe(401);
    const { id } = await openRoom(gateway.url, "echo", bearer(accessToken));
    expect((await Client.join(gateway.url, id)).last("welcome")?.role).toBe("spectator");
  });

  test("unlisted rooms and metrics are for the operator alone", async () => {
    const { id } = await openRoom(gateway.url, "echo", bearer(operatorToken));
    for (const headers of [{}, bearer(accessToken)]) {
      expect((await ask(gateway.url, "api/rooms", { headers })).json).toEqual([]);
      expect(await status("metrics", { headers })).toBe(401);
    }
    expect((await ask(gateway.url, "api/rooms", { headers: bearer(operatorToken) })).text).toContain(id);
    expect(await status("api/rooms", { headers: bearer("mistyped") })).toBe(401);
    expect(await status("metrics", { headers: bearer(operatorToken) })).toBe(200);
  });

  test("ending a room takes its host's seat or the operator", async () => {
    const one = await openRoom(gateway.url, "echo", bearer(accessToken));
    const other = await openRoom(gateway.url, "echo", bearer(accessToken));
    const end = (id: string, headers = {}) => status(`api/rooms/${id}`, { method: "DELETE", headers });
    expect(await end(one.id)).toBe(401);
    expect(await end(one.id, bearer(accessToken))).toBe(403);
    expect(await end(one.id, bearer(other.seat))).toBe(403);
    expect(await status(`api/rooms/${one.id}`, { method: "PATCH", body: { public: true } })).toBe(401);
    expect(await Promise.all([end(one.id, bearer(one.seat)), end(other.id, bearer(operatorToken))])).toEqual([
      204, 204,
    ]);
  });

  test("a name that the server was not given is refused, except by the health check", async () => {
    for (const host of ["localhost:1", "[::1]:1", "GAMES.example"])
      expect(await status("", { headers: { host } })).toBe(200);
    for (const host of ["other.example", "localhost.other.example", "127.0.0.1.other.example"]) {
      expect(await status("api/games", { headers: { host } })).toBe(403);
    }
    expect(await status("", { headers: { host: "other.example", "x-forwarded-host": "localhost" } })).toBe(403);
    expect(await status("healthz", { headers: { host: "other.example" } })).toBe(200);
  });

  test.each(["https://other.example", "null", `${FRIEND}.other.example`, "http://127.0.0.1:1"])(
    "a page from %s gets neither the API nor a socket",
    async (origin) => {
      const headers = { origin, ...bearer(accessToken) };
      expect(await status("api/rooms", { method: "POST", headers, body: { game: "echo" } })).toBe(403);
      await expect(Client.connect(gateway.url, "any", { origin })).rejects.toThrow("403");
    },
  );

  test("an allowed origin may call the API, load the assets, open a socket and frame the pages", async () => {
    const headers = { origin: FRIEND };
    const preflight = await ask(gateway.url, "api/rooms", { method: "OPTIONS", headers });
    expect(preflight.headers["access-control-allow-headers"]).toContain("authorization");
    for (const answer of [preflight, await ask(gateway.url, "assets/viewer.js", { headers })]) {
      expect(answer.headers["access-control-allow-origin"]).toBe(FRIEND);
    }
    await Client.connect(gateway.url, "any", headers);
    expect((await ask(gateway.url, "")).headers["content-security-policy"]).toContain(
      `frame-ancestors 'self' ${FRIEND}`,
    );
  });
});

test("without tokens, loopback is the operator only if no proxy or other site stands in between", async () => {
  gateway = await gatewayFor({ allowHost: ["games.example"], allowOrigin: ["*"] });
  expect(await status("metrics")).toBe(200);
  for (const headers of [{ "x-forwarded-for": "127.0.0.1" }, { host: "games.example" }, { origin: FRIEND }]) {
    expect(await status("metrics", { headers })).toBe(403);
  }
});

test("the log is JSON, has the operator's stack trace, and holds no token, seat or watch link", async () => {
  const env = { BLITCAST_ACCESS_TOKEN: accessToken, BLITCAST_OPERATOR_TOKEN: operatorToken };
  const server = await serveGames(GAMES, ["--log-level", "debug"], { env });
  onTestFinished(server.stop);
  const { id, seat } = await openRoom(server.url, "broken", bearer(accessToken));
  await (await Client.connect(server.url, id, { seat })).closed;
  await ask(server.url, `api/rooms/${id}?token=${operatorToken}`, { method: "DELETE", headers: bearer(seat) });
  await ask(server.url, `nowhere/${id}?token=${operatorToken}`);
  await server.stop();

  const lines = server
    .stderr()
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(lines.find(({ msg }) => msg === "room ended")).toMatchObject({
    level: "error",
    game: "broken",
    trace: expect.stringContaining("broken.js:1"),
  });
  for (const secret of [accessToken, operatorToken, seat, id])
    expect(server.stderr() + server.stdout()).not.toContain(secret);
});
