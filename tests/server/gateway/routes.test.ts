import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import { openApi } from "../../../server/gateway/http/openapi.js";
import { builtFile } from "../../../server/paths.js";
import { bearer, Client, openRoom } from "../../support/client.js";
import { type Asked, ask, GAMES, heard, metric, startGateway } from "../../support/gateway.js";

let gateway: Awaited<ReturnType<typeof startGateway>>;
const get = (path: string, asked?: Asked) => ask(gateway.url, path, asked);
const ids = async (path: string) => (await get(path)).json.map(({ id }) => id);

beforeAll(async () => {
  const more = {
    "señor x/main.js": "// the source",
    "señor x/cover.png": "the cover",
    "señor x/level.txt": "the source",
  };
  gateway = await startGateway({ prefix: "/my/arcade" }, { ...GAMES, ...more });
});
afterAll(() => gateway.close());

test("pages are served under the prefix, and a bare GET starts no room", async () => {
  for (const path of ["", "play/echo", "kiosk/echo", "watch/anything", "play/se%C3%B1or%20x"]) {
    const { status, headers } = await get(path);
    expect([path, status, headers["content-type"]]).toEqual([path, 200, "text/html; charset=utf-8"]);
    expect(headers["content-security-policy"]).toMatch(/default-src 'self'.*frame-ancestors 'self'$/);
    expect(headers["referrer-policy"]).toBe("no-referrer");
  }
  expect((await get("play/%3Cb%3Enothing")).status).toBe(404);
  expect(await ids("api/rooms")).toEqual([]);
});

test("a missing or extra final slash is redirected, so that relative links hold", async () => {
  expect((await fetch(`${gateway.url.slice(0, -1)}?a=1`)).url).toBe(`${gateway.url}?a=1`);
  expect((await fetch(`${gateway.url}kiosk/echo/?idle=5`)).url).toBe(`${gateway.url}kiosk/echo?idle=5`);
});

test("assets come compressed if asked, and not at all if unchanged", async () => {
  const plain = await get("assets/viewer.js", { headers: { "accept-encoding": "gzip;q=0" } });
  expect(plain.bytes).toEqual(readFileSync(builtFile("client/viewer.js")));
  expect(gunzipSync((await get("assets/viewer.js", { headers: { "accept-encoding": "gzip" } })).bytes)).toEqual(
    plain.bytes,
  );
  expect((await get("assets/viewer.js", { headers: { "if-none-match": `${plain.headers.etag}` } })).status).toBe(304);
});

test("games are listed with their covers", async () => {
  const { json } = await get("api/games");
  expect(json.map(({ name }) => name)).toEqual(["broken", "echo", "señor x"]);
  expect(json[0].cover).toBeNull();
  expect((await get(json[2].cover)).text).toBe("the cover");
});

test.each([
  "echo.js",
  "assets/../../package.json",
  "assets/..%2f..%2fpackage.json",
  "assets/%2e%2e/server/paths.js",
  "assets/..\\server\\paths.js",
  "assets/viewer.js%00",
  "assets/%zz",
  "play/..%2fecho.js",
  "api/games/echo.js/cover",
  "api/games/se%C3%B1or%20x/main.js",
  "api/games/se%C3%B1or%20x%2flevel.txt/cover",
])("no file is read through %s", async (path) => {
  const { status, text } = await get(path);
  expect([400, 404]).toContain(status);
  expect(text).not.toMatch(/the source|import |"version"|\/tmp\//);
});

test.each([
  ["", 400],
  ["{", 400],
  ["null", 400],
  ['{"game": 7}', 400],
  ['{"game": "../echo"}', 404],
  ['{"game": "__proto__"}', 404],
  [JSON.stringify({ game: "x".repeat(5000) }), 413],
])("a bad body to start a room is refused in plain words (%#)", async (body, status) => {
  const answer = await get("api/rooms", { method: "POST", body, headers: { "content-type": "application/json" } });
  expect(answer).toMatchObject({ status, json: { error: expect.any(String), message: expect.stringMatching(/\.$/) } });
});

test("with no tokens on loopback, plain curl starts, lists and ends a room", async () => {
  const headers = { "content-type": "application/x-www-form-urlencoded" };
  const { status, json } = await get("api/rooms", { method: "POST", headers, body: { game: "echo" } });
  expect(status).toBe(201);
  expect(Object.keys(json)).toEqual(openApi.components.schemas.OpenedRoom.required);
  expect(await ids("api/rooms")).toContain(json.id);
  const viewer = await Client.join(gateway.url, json.id);
  expect((await get(`api/rooms/${json.id}`, { method: "DELETE" })).status).toBe(204);
  expect((await viewer.until("ended")).reason).toBe("closed");
  expect((await get(`api/rooms/${json.id}`)).status).toBe(404);
});

test("a room is unlisted until its host makes it public, by message or by request", async () => {
  const host = await Client.play(gateway.url, "echo");
  await heard(host);
  expect(await ids("api/rooms?public=true")).toEqual([]);
  host.send({ type: "setPublic", public: true });
  await host.until("audience", (audience) => audience.public);
  expect((await get("api/rooms?public=true")).json).toMatchObject([{ id: host.room, caption: "heard:", viewers: 1 }]);
  await get(`api/rooms/${host.room}`, { method: "PATCH", headers: bearer(host.seat), body: { public: false } });
  await host.until("audience", (audience) => !audience.public);
  expect(await ids("api/rooms?public=true")).toEqual([]);
});

test("a room has a thumbnail, and its frames and bytes are in the metrics", async () => {
  const { id, thumbnail } = await openRoom(gateway.url, "echo");
  await (await Client.join(gateway.url, id)).until("picture");
  await expect.poll(async () => (await get(thumbnail)).bytes.toString("hex", 0, 3)).toBe("ffd8ff");
  await expect.poll(() => metric(gateway.url, 'blitcast_frames_total{game="echo"}')).toBeGreaterThan(0);
  await expect.poll(() => metric(gateway.url, "blitcast_viewer_lag_seconds_count")).toBeGreaterThan(0);
  expect(await metric(gateway.url, "blitcast_rooms")).toBe((await ids("api/rooms")).length);
  expect(await metric(gateway.url, "blitcast_sent_bytes_total")).toBeGreaterThan(0);
});

test("a crash is counted", async () => {
  await (await Client.play(gateway.url, "broken")).closed;
  expect(await metric(gateway.url, "blitcast_room_crashes_total")).toBe(1);
});

test("a request that offers HTTP/2 is served as any other, body included", async () => {
  const headers = { connection: "Upgrade, HTTP2-Settings", upgrade: "h2c", "http2-settings": "AAMAAABk" };
  for (const framing of [{}, { "transfer-encoding": "chunked" }]) {
    const asked = { method: "POST", headers: { ...headers, ...framing }, body: { game: "none" } };
    expect((await get("api/rooms", asked)).json.message).toBe("There is no such game.");
    expect((await get("api/rooms/any/socket", asked)).status).toBe(404);
  }
  expect((await get("api/games", { headers })).status).toBe(200);
});

test("a socket's route tells a plain request what is missing", async () => {
  expect((await get("api/rooms/any/socket")).json.message).toContain("Upgrade");
});
