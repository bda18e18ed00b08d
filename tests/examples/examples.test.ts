import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { Catalog } from "../../server/games/catalog.js";
import pygame from "../../server/index.js";
import { glAvailable } from "../../server/pygame/opengl/context.js";
import { startGame } from "../../server/testing/index.js";
import { OPENGL_HINT, skipUnless } from "../support/needs.js";
import { lacksPython, PYTHON } from "../support/python.js";

const catalog = new Catalog(fileURLToPath(new URL("../../examples", import.meta.url)));
const PAPER = [0xf1, 0xed, 0xe4];
const PINK = [0xff, 0x5c, 0x8a];
const BLUE = [0x5c, 0xd6, 0xff];

async function play(name) {
  const game = await startGame(catalog.find(name).file, { python: PYTHON });
  onTestFinished(() => game.close());
  return game;
}

const count = async (game, colour) => (await game.screenshot()).count(colour);

test.for(catalog.list())(
  "$name has a lobby picture, draws, and ends when asked to",
  async ({ name, cover }, { skip }) => {
    expect(cover).not.toBeNull();
    skip(name === "cube" && skipUnless(glAvailable(), OPENGL_HINT));
    skip(name === "comet" && lacksPython());
    const game = await play(name);
    await game.moveMouse([200, 200]);
    await game.advance(200);
    const picture = await game.screenshot();
    expect(picture.count(picture.at([0, 0]))).toBeLessThan(picture.width * picture.height);
    await game.quit();
    expect(game.ended).toBe(true);
  },
);

describe("bricks", () => {
  test("moves the paddle with the mouse and with the keys", async () => {
    const game = await play("bricks");
    await game.moveMouse([150, 300]);
    await game.step();
    expect(await game.pixel([150, 563])).toEqual([...PAPER, 255]);
    await game.press(pygame.K_RIGHT, 20);
    expect(await game.pixel([330, 563])).toEqual([...PAPER, 255]);
    expect(await game.pixel([150, 563])).not.toEqual([...PAPER, 255]);
  });

  test("breaks a brick, with a sound, after a serve", async () => {
    const game = await play("bricks");
    const lowestRow = [0xa4, 0x8a, 0xff];
    const before = await count(game, lowestRow);
    await game.press(pygame.K_SPACE);
    await game.stepUntil(() => game.evaluate((pygame) => pygame.mixer.get_busy()));
    await game.step(31);
    expect(await count(game, lowestRow)).toBe((before * 11) / 12);
  });
});

test("starfall plays its music, and flies and fires by gamepad", async () => {
  const game = await play("starfall");
  const hull = [0xe8, 0xf3, 0xff];
  const isHull = async (x) => (await game.pixel([x - 3, 530])).slice(0, 3).join() === hull.join();
  expect(await isHull(400)).toBe(true);
  await game.gamepad({ axes: [-1, 0], buttons: [0] });
  await game.step(5);
  expect(await isHull(370)).toBe(true);
  expect(await game.evaluate((pygame) => [pygame.mixer.music.get_busy(), pygame.mixer.get_busy() > 0])).toEqual([
    true,
    true,
  ]);
});

test("hockey gives the right-hand mallet to a second gamepad", async () => {
  const game = await play("hockey");
  await game.gamepad({ axes: [0, -1] }, 0);
  await game.gamepad({ axes: [0, 1] }, 1);
  await game.step(60);
  expect([await game.pixel([140, 114]), await game.pixel([820, 536])]).toEqual([
    [...PINK, 255],
    [...BLUE, 255],
  ]);
});

test.skipIf(lacksPython())("comet flies from its tee, with a sound, after a shot", async () => {
  const game = await play("comet");
  const trail = [0x4b, 0x4a, 0x75];
  expect(await count(game, trail)).toBe(0);
  await game.press(pygame.K_SPACE);
  expect(await game.evaluate((pygame) => pygame.mixer.get_busy())).toBe(1);
  await game.step(25);
  expect(await count(game, trail)).toBeGreaterThan(0);
});

test("fonts shows what is typed", async () => {
  const game = await play("fonts");
  const before = await count(game, [255, 255, 255]);
  await game.type("é and more");
  await game.advance(100);
  expect(await count(game, [255, 255, 255])).toBeGreaterThan(before);
});

test.each([
  ["palette", [400, 100]],
  ["movie", [320, 20]],
])("%s moves by itself", async (name, position) => {
  const game = await play(name);
  await game.advance(100);
  const before = await game.pixel(position);
  await game.advance(1000);
  expect(await game.pixel(position)).not.toEqual(before);
});

test("ripples answers a click", async () => {
  const game = await play("ripples");
  const calm = await game.pixel([100, 106]);
  await game.click([100, 100]);
  expect(await game.pixel([100, 106])).not.toEqual(calm);
});
