// Input and window changes through a real gateway and room. The games answer through their captions.
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { K_a, K_b } from "../../../protocol/keys.js";
import { RESTING_PAD } from "../../../protocol/pad-controls.js";
import { Client } from "../../support/client.js";
import { down, up } from "../../support/input.js";
import { serveGames, type TestServer, writeFiles } from "../../support/server.js";

const head = `import pygame from "blitcast"; import { existsSync } from "node:fs";
  pygame.init(); pygame.display.set_mode([64, 48]); const say = pygame.display.set_caption;`;
const tellHeldKeys = `while (pygame.event.wait().type !== pygame.QUIT) {
  say("held:" + pygame.key.get_pressed().flatMap((held, key) => (held ? pygame.key.name(key) : [])));
}`;

let server: TestServer;
beforeAll(async () => {
  const games = {
    "keys.js": `${head} ${tellHeldKeys}`,
    "slow.js": `${head} pygame.event.wait(); say("loading"); while (!existsSync("loaded")) pygame.time.wait(10); ${tellHeldKeys}`,
    "pads.js": `${head} say("count:" + pygame.joystick.get_count()); new pygame.joystick.Joystick(1).init();
      for (let event; (event = pygame.event.wait()).type !== pygame.QUIT; ) if ("joy" in event) say(String(event));`,
    "copy.js": `${head} for (let event; (event = pygame.event.wait()).type !== pygame.QUIT; ) {
      if (event.type === pygame.KEYDOWN) { pygame.scrap.put_text("secret"); say("copied"); } }`,
    "chatty.js": `${head} for (let n = 1; n <= 5000; n++) say(String(n)); while (pygame.event.wait().type !== pygame.QUIT);`,
  };
  server = await serveGames(games, ["--max-input-rate", "100000"]);
});
afterAll(() => server.stop());

function closedLater(client) {
  onTestFinished(() => client.close());
  return Object.assign(client, {
    input: (event) => client.send({ type: "input", event }),
    told: (text) => client.until("window", ({ caption }) => caption?.endsWith(text)),
  });
}
const play = async (game) => closedLater(await Client.play(server.url, game));

test("a key wakes a waiting game, and is released when its viewer's link drops", async () => {
  const host = await play("keys");
  host.input(down(K_a));
  await host.told("held:a");
  const spectator = closedLater(await Client.join(server.url, host.room));
  await spectator.told("held:a");
  host.socket.terminate();
  expect((await spectator.told("held:")).caption).toBe("held:");
});

test("the quit button's QUIT ends a game that heeds it", async () => {
  const host = await play("keys");
  host.input({ kind: "quit" });
  expect((await host.until("ended")).reason).toBe("finished");
});

test("a flood while the game is busy sticks no key, and the newest input arrives", async () => {
  const host = await play("slow");
  host.input(down(K_a));
  await host.told("loading");
  for (let n = 0; n < 12_000; n++) host.input(n === 1000 ? up(K_a) : { kind: "move", x: n % 64, y: 0 });
  host.input(down(K_b));
  host.send({ type: "ping", at: 0 });
  await host.until("pong");
  writeFiles(server.folder, { loaded: "" });
  expect((await host.told("b")).caption).toBe("held:b");
});

test("a room starts with four joysticks, and an invited player's pad is the second", async () => {
  const host = await play("pads");
  await host.told("count:4");
  host.send({ type: "invite" });
  const { seat } = await host.until("invitation");
  const guest = closedLater(await Client.join(server.url, host.room, { seat }));
  guest.input({ kind: "pad", pad: 0, name: "Pad", ...RESTING_PAD, hat: [1, 0] });
  expect((await host.told(">")).caption).toBe(
    "<Event(9-JoyHatMotion { joy: 1, instance_id: 1, hat: 0, value: [ 1, 0 ] })>",
  );
});

test("a caption that changes without pause reaches viewers as a few messages, the last of them current", async () => {
  const host = await play("chatty");
  await host.told("5000");
  expect(host.all("window").length).toBeLessThan(1000);
});

test("what the game copies reaches the viewer in control, and no spectator, early or late", async () => {
  const host = await play("copy");
  const early = closedLater(await Client.join(server.url, host.room));
  await host.until("audience", ({ viewers }) => viewers === 2);
  host.input(down(K_a));
  await Promise.all([host.told("copied"), early.told("copied")]);
  const late = closedLater(await Client.join(server.url, host.room));
  await late.told("copied");
  const copies = (client) => client.all("window").flatMap(({ copied }) => copied ?? []);
  expect([host, early, late].map(copies)).toEqual([["secret"], [], []]);
});
