import { afterAll, beforeAll, expect, test } from "vitest";
import { CloseCode } from "../../../protocol/close-codes.js";
import { bearer, Client, openRoom } from "../../support/client.js";
import { ask, heard, press, settled, startGateway } from "../../support/gateway.js";

let gateway: Awaited<ReturnType<typeof startGateway>>;
beforeAll(async () => {
  gateway = await startGateway({ maxPlayers: 1 });
});
afterAll(() => gateway.close());

async function hostAndSpectator() {
  const host = await Client.play(gateway.url, "echo");
  await heard(host);
  const spectator = await Client.join(gateway.url, host.room);
  return { host, spectator, number: (await spectator.until("welcome")).viewer };
}

async function handOver({ host, spectator, number }: Awaited<ReturnType<typeof hostAndSpectator>>) {
  spectator.send({ type: "askControl" });
  await host.until("audience", ({ asking }) => asking.includes(number));
  host.send({ type: "answerControl", viewer: number, grant: true });
  await spectator.until("audience", ({ controller }) => controller === number);
}

function pressPad(client: Client) {
  for (const down of [false, true]) {
    client.send({ type: "input", event: { kind: "pad", pad: 0, name: "pad", axes: [], buttons: [down], hat: null } });
  }
}

test("a spectator gets the caption at once, but no seat, and nothing that it sends has any effect", async () => {
  const { host, spectator, number } = await hostAndSpectator();
  expect(spectator.last("welcome")).toMatchObject({ role: "spectator", game: "echo", room: host.room });
  expect(await heard(spectator)).toBe("");

  spectator.send({ type: "askControl" });
  spectator.send({ type: "answerControl", viewer: number, grant: true });
  for (const type of ["takeControl", "invite"] as const) spectator.send({ type });
  spectator.send({ type: "setPublic", public: true });
  spectator.send({ type: "input", event: { kind: "quit" } });
  press(spectator, "s");
  pressPad(spectator);
  await settled(spectator);
  press(host, "h");

  expect(await heard(spectator, "h")).toBe("h");
  const audience = await host.until("audience", ({ asking }) => asking.length > 0);
  expect(audience).toMatchObject({ viewers: 2, controller: 1, public: false });
  expect(spectator.all("invitation")).toEqual([]);
  expect(JSON.stringify(spectator.messages) + (await ask(gateway.url, `api/rooms/${host.room}`)).text).not.toContain(
    host.seat,
  );
});

test("the host grants control and takes it back, and no key sticks", async () => {
  const room = await hostAndSpectator();
  const { host, spectator } = room;
  press(host, "a");
  await handOver(room);
  press(host, "x");
  await settled(host);
  press(spectator, "b");
  expect(await heard(host, "b")).toBe("a^b");

  host.send({ type: "takeControl" });
  await spectator.until("audience", ({ controller }) => controller === 1);
  press(spectator, "y");
  await settled(spectator);
  press(host, "c");
  expect(await heard(host, "c")).toBe("a^b^c");
});

test("control returns to the host when a guest yields it or leaves", async () => {
  const room = await hostAndSpectator();
  await handOver(room);
  room.spectator.send({ type: "yieldControl" });
  await room.spectator.until("audience", ({ controller }) => controller === 1);
  await handOver(room);
  press(room.spectator, "a");
  await room.spectator.close();
  expect(await room.host.until("audience", ({ viewers }) => viewers === 1)).toMatchObject({ controller: 1 });
  expect(await heard(room.host, "^")).toBe("a^");
});

test("only the host and the asker learn of a request, and a refusal clears it", async () => {
  const { host, spectator, number } = await hostAndSpectator();
  const other = await Client.join(gateway.url, host.room);
  spectator.send({ type: "askControl" });
  await spectator.until("audience", ({ asking }) => asking.includes(number));
  host.send({ type: "answerControl", viewer: number, grant: false });
  expect(await spectator.until("audience", ({ asking }) => asking.length === 0)).toMatchObject({ controller: 1 });
  await settled(other);
  expect(other.all("audience").flatMap(({ asking }) => asking)).toEqual([]);
});

test("an invited player's pad reaches the game and its keys do not, and invitations run out", async () => {
  const host = await Client.play(gateway.url, "echo");
  await heard(host);
  host.send({ type: "invite" });
  const seat = String((await host.until("invitation")).seat);
  const player = await Client.join(gateway.url, host.room, { seat });
  expect(player.last("welcome")?.role).toBe("player");
  press(player, "p");
  pressPad(player);
  expect(await heard(host, "J")).toBe("J");

  const ending = await ask(gateway.url, `api/rooms/${host.room}`, { method: "DELETE", headers: bearer(seat) });
  expect(ending.status).toBe(403);
  host.send({ type: "invite" });
  await settled(host);
  expect(host.last("invitation")?.seat).toBeNull();
});

test("a seat resumes the same game after a dropped link, and moves to the newest connection", async () => {
  const host = await Client.play(gateway.url, "echo");
  await heard(host);
  press(host, "a");
  await heard(host, "a");
  host.socket.terminate();

  const second = await Client.join(gateway.url, host.room, { seat: host.seat });
  expect(second.last("welcome")).toEqual(host.last("welcome"));
  const third = await Client.join(gateway.url, host.room, { seat: host.seat });
  expect((await second.closed).code).toBe(CloseCode.replaced);
  press(third, "b");
  expect(await heard(third, "b")).toBe("a^b");
  expect(third.last("audience")).toMatchObject({ viewers: 1, controller: 1 });
});

test("a seat of another room, an empty seat and an unknown room are each turned away", async () => {
  const [one, other] = [await openRoom(gateway.url, "echo"), await openRoom(gateway.url, "echo")];
  const codeFor = async (id: string, seat?: string) =>
    (await (await Client.connect(gateway.url, id, { seat })).closed).code;
  expect(await codeFor(one.id, other.seat)).toBe(CloseCode.badSeat);
  expect(await codeFor(one.id, "")).toBe(CloseCode.badSeat);
  expect(await codeFor("nowhere")).toBe(CloseCode.noRoom);
});

test("a viewer who comes after a crash is still told of it, without a path or a stack", async () => {
  const { id, seat } = await openRoom(gateway.url, "broken");
  await expect.poll(async () => (await ask(gateway.url, `api/rooms/${id}`)).status).toBe(404);
  const late = await Client.connect(gateway.url, id, { seat });
  expect((await late.closed).code).toBe(CloseCode.ended);
  expect(late.messages).toMatchObject([{ type: "ended", reason: "crashed" }]);
  expect(late.last("ended")?.detail).not.toMatch(/broken\.js|\bat .*:\d/);
});
