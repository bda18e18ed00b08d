import fastify from "fastify";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import blitcast from "../../../server/app/plugin.js";
import { openApi } from "../../../server/gateway/http/openapi.js";
import { Client } from "../../support/client.js";
import { ask, GAMES, heard } from "../../support/gateway.js";
import { makeFolder, removeFolder } from "../../support/server.js";

function appAndGames() {
  const [app, games] = [fastify(), makeFolder(GAMES)];
  onTestFinished(() => app.close().then(() => removeFolder(games)));
  return { app, games };
}

test("two mounts serve their own rooms, leave the app's routes alone, and drain when it closes", async () => {
  const { app, games } = appAndGames();
  app.post("/mine", ({ body }) => body);
  app.register(blitcast, { games, prefix: "/one" });
  app.register(blitcast, { games, prefix: "/two/deep", logLevel: "warn" });
  const url = `${await app.listen({ port: 0, host: "127.0.0.1" })}/`;

  const hosts = await Promise.all(["one/", "two/deep/"].map((prefix) => Client.play(url + prefix, "echo")));
  await Promise.all(hosts.map((host) => heard(host)));
  expect((await ask(url, "one/api/rooms")).json).toMatchObject([{ id: hosts[0].room }]);
  expect((await fetch(`${url}one`)).url).toBe(`${url}one/`);

  const headers = { "content-type": "application/json", origin: "https://other.example" };
  const mine = await ask(url, "mine", { method: "POST", headers, body: { a: 1 } });
  expect(mine.json).toEqual({ a: 1 });
  expect(mine.headers["content-security-policy"]).toBeUndefined();

  await app.close();
  for (const host of hosts) expect((await host.until("ended")).reason).toBe("shutdown");
});

test("the app's hooks guard the sockets too, and its own WebSockets still work", async () => {
  const { app, games } = appAndGames();
  app.addHook("onRequest", async ({ headers }, reply) =>
    headers.cookie === "in=1" ? undefined : reply.code(401).send(),
  );
  app.register(blitcast, { games, prefix: "/arcade" });
  const chat = new WebSocketServer({ noServer: true });
  app.server.on("upgrade", (request, socket, head) => {
    if (request.url === "/chat") chat.handleUpgrade(request, socket, head, (opened) => opened.close(4321));
  });
  const url = await app.listen({ port: 0, host: "127.0.0.1" });

  await expect(Client.connect(`${url}/arcade/`, "any")).rejects.toThrow("401");
  expect((await (await Client.connect(`${url}/arcade/`, "any", { headers: { cookie: "in=1" } })).closed).code).toBe(
    4004,
  );
  expect(await new Promise((resolve) => new WebSocket(`${url}/chat`).on("close", resolve))).toBe(4321);
});

test.each([
  [{ maxRooms: 0 }, "maxRooms must be a whole number"],
  [{ maxRoom: 1 }, "no setting named maxRoom"],
  [{ trustProxy: ["loopback"] }, "trustProxy is for your own app to set"],
  [{ games: "no-such-folder" }, "no-such-folder"],
])("the bad option %j fails at start", async (options, message) => {
  const { app, games } = appAndGames();
  await expect(app.register(blitcast, { games, ...options }).ready()).rejects.toThrow(message);
});

test("the OpenAPI description has exactly the routes that exist", async () => {
  const { app, games } = appAndGames();
  const unnamed = (route: string) => route.replace(/:\w+|\{\w+\}/g, "_");
  const routes = new Set<string>();
  app.addHook("onRoute", ({ method, url }) => {
    if (method !== "HEAD" && !url.endsWith("*")) routes.add(unnamed(`${method} ${url}`));
  });
  await app.register(blitcast, { games });
  const described = Object.entries(openApi.paths).flatMap(([path, item]) =>
    Object.keys(item).flatMap((key) => (key === "parameters" ? [] : unnamed(`${key.toUpperCase()} ${path}`))),
  );
  expect(new Set(described)).toEqual(routes);
  expect((await app.inject("/api/openapi.json")).json()).toEqual(openApi);
});
