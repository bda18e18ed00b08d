import sharp from "sharp";
import { afterAll, beforeAll, expect, test } from "vitest";
import { networkAddresses } from "../../../server/gateway/http/network-route.js";
import { openRoom } from "../../support/client.js";
import { ask, GAMES, startGateway } from "../../support/gateway.js";

const TITLE = `"><script>$& '`;
const ESCAPED = "&#34;&#62;&#60;script&#62;$&#38; &#39;";

let gateway: Awaited<ReturnType<typeof startGateway>>;
beforeAll(async () => {
  const files = {
    ...GAMES,
    "a b/main.js": GAMES["echo.js"],
    "a b/cover.png": "the cover",
    "a b/blitcast.json": JSON.stringify({ title: TITLE, description: "Fun.", controls: ["A", "B"] }),
    "broken.blitcast.json": "{ not json",
  };
  gateway = await startGateway({ prefix: "/arcade", trustProxy: ["loopback"], allowHost: ["games.example"] }, files);
});
afterAll(() => gateway.close());

async function previewOf(path: string, headers = {}) {
  const { text } = await ask(gateway.url, path, { headers });
  return Object.fromEntries([...text.matchAll(/property="og:(\w+)" content="([^"]*)"/g)].map((tag) => tag.slice(1)));
}

test("games are described by their blitcast.json, and by their names if it is missing or broken", async () => {
  const bare = { description: null, controls: null, cover: null };
  const described = {
    name: "a b",
    title: TITLE,
    description: "Fun.",
    controls: "A\nB",
    cover: "api/games/a%20b/cover",
  };
  expect((await ask(gateway.url, "api/games")).json).toEqual([
    described,
    { name: "broken", title: "broken", ...bare },
    { name: "echo", title: "echo", ...bare },
  ]);
  expect((await ask(gateway.url, "api/games/a%20b")).json).toEqual(described);
  expect((await ask(gateway.url, "api/games/none")).status).toBe(404);
});

test("a link to a game or its room has the title as text, and the cover at the address that the visitor used", async () => {
  const { id } = await openRoom(gateway.url, "a b");
  for (const path of ["play/a%20b", "kiosk/a%20b", `watch/${id}`]) {
    expect(await previewOf(path, { host: "games.example", "x-forwarded-proto": "https" })).toMatchObject({
      title: ESCAPED,
      description: "Fun.",
      image: "https://games.example/arcade/api/games/a%20b/cover",
    });
    expect((await ask(gateway.url, path)).text).toContain(`<title>${ESCAPED}</title>`);
  }
});

test("with no cover, a room shows its thumbnail, and any other link a picture of blitcast's", async () => {
  const { id, thumbnail } = await openRoom(gateway.url, "echo");
  expect((await previewOf(`watch/${id}`)).image).toBe(gateway.url + thumbnail);
  for (const path of ["", "play/echo", "watch/nowhere"]) {
    const picture = await (await fetch((await previewOf(path)).image)).arrayBuffer();
    expect(await sharp(picture).metadata()).toMatchObject({ format: "png", width: 1200, height: 630 });
  }
});

test("a server on loopback names no address for other devices, and none answers through a proxy", async () => {
  expect((await ask(gateway.url, "api/network")).json).toEqual({ origins: [] });
  expect((await ask(gateway.url, "api/network", { headers: { "x-forwarded-for": "192.0.2.1" } })).status).toBe(403);
});

test("of a machine's addresses, that of a home network comes first and that of a container last", () => {
  const at = (address: string, internal = false) => [{ address, family: "IPv4", internal }];
  const interfaces = { lo: at("127.0.0.1", true), docker0: at("172.17.0.1"), eth0: at("10.0.0.5") };
  const addresses = networkAddresses({ ...interfaces, eth1: at("169.254.0.9"), wlan0: at("192.168.1.7") });
  expect(addresses).toEqual(["192.168.1.7", "10.0.0.5", "172.17.0.1"]);
});
