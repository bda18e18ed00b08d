import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { K_a, K_p, K_RIGHT, K_SPACE } from "../../../protocol/keys.js";
import { image } from "../../../server/index.js";
import { startGame } from "../../../server/testing/index.js";
import { makeFolder, removeFolder } from "../../support/server.js";

const RED = [255, 0, 0, 255];
const BLACK = [0, 0, 0, 255];

vi.spyOn(console, "log").mockImplementation(() => {});

async function start(body, options) {
  const head = `import pygame from "blitcast"; pygame.init(); const screen = pygame.display.set_mode([64, 48]);
    const clock = new pygame.time.Clock();\n`;
  const folder = makeFolder({ "main.ts": head + body });
  onTestFinished(() => removeFolder(folder));
  const game = await startGame(folder, options);
  onTestFinished(() => game.close());
  return Object.assign(game, { folder });
}

const square = `
  const box = new pygame.Rect(0, 0, 4, 4);
  let paused = false;
  pygame.display.set_caption("Square");
  loop: for (;; clock.tick(50)) {
    for (const event of pygame.event.get()) {
      if (event.type === pygame.QUIT) break loop;
      if (event.type === pygame.MOUSEBUTTONUP) box.topleft = event.pos;
      if (event.type === pygame.KEYDOWN && event.key === pygame.K_p) paused = !paused;
    }
    if (paused) continue;
    if (pygame.key.get_pressed()[pygame.K_RIGHT]) box.x += 2;
    screen.fill([0, 0, 0]);
    screen.fill([255, 0, 0], box);
    pygame.display.flip();
  }
  pygame.quit();`;

test("keys and the mouse move the picture, frame by frame", async () => {
  const game = await start(square);
  expect([game.frame, game.time, game.caption]).toEqual([1, 0, "Square"]);
  expect(await game.pixel([0, 0])).toEqual(RED);

  await game.press(K_RIGHT, 5);
  await game.step(3);
  expect((await game.screenshot()).find(RED)).toEqual({ x: 10, y: 0, width: 4, height: 4 });
  expect([game.frame, game.time]).toEqual([9, 160]);

  await game.click([30, 20]);
  const shot = await game.screenshot();
  expect([shot.at([30, 20]), shot.at([29, 20]), shot.count(RED), shot.find([1, 2, 3])]).toEqual([RED, BLACK, 16, null]);
  expect(() => shot.at([64, 0])).toThrow("[64, 0] is outside the 64x48 picture");

  shot.save(join(game.folder, "shot.png"));
  expect(image.tostring(image.load(join(game.folder, "shot.png")), "RGBA")).toEqual(shot.rgba);
});

test("a paused game that no longer flips still steps", async () => {
  const game = await start(square);
  await game.press(K_p);
  await game.press(K_RIGHT, 10);
  expect(await game.pixel([0, 0])).toEqual(RED);
  await game.press(K_p);
  await game.keyDown(K_RIGHT);
  await game.stepUntil(async () => (await game.screenshot()).find(RED)?.x === 8);
  await expect(game.stepUntil(() => false, 3)).rejects.toThrow("within 3 frames");
});

test("after quit, the last picture can be read and nothing else can be done", async () => {
  const game = await start(`pygame.register_quit(() => console.log("saved"));${square}`);
  await game.quit();
  expect([game.ended, game.output]).toEqual([true, "saved\n"]);
  expect(await game.pixel([0, 0])).toEqual(RED);
  await expect(game.step()).rejects.toThrow("The game has ended");
});

test("an hour of timers passes at once, and input wakes a game asleep in event.wait", async () => {
  const game = await start(`pygame.time.set_timer(pygame.USEREVENT, 600_000, 6);
    pygame.display.flip();
    for (;;) {
      const event = pygame.event.wait();
      if (event.type === pygame.USEREVENT) console.log(pygame.time.get_ticks() / 60_000);
      if (event.type === pygame.KEYDOWN) console.log(event.unicode);
    }`);
  await game.advance(1_500_000);
  await game.press(K_a);
  await game.advance(3_000_000);
  await game.type("É");
  await game.step(5);
  expect(game.output.split("\n")).toEqual(["10", "20", "a", "30", "40", "50", "60", "É", ""]);
  expect(game.time).toBe(4_500_000);
  await expect(game.quit()).rejects.toThrow("still runs");
});

test("a game that waits for input before its first picture counts as started", async () => {
  const game = await start(`pygame.time.wait(500);
    while (pygame.event.wait().type !== pygame.KEYDOWN);
    screen.fill([255, 0, 0]); pygame.display.flip(); pygame.time.wait(10);`);
  expect([game.time, await game.pixel([0, 0])]).toEqual([500, BLACK]);
  await game.press(K_SPACE);
  expect(await game.pixel([0, 0])).toEqual(RED);
});

test("time passes for a game that polls the clock, or has none", async () => {
  const game = await start(`const began = Date.now(); while (performance.now() < 50);
    console.log(Date.now() - began);
    for (;;) pygame.display.flip();`);
  await game.advance(100);
  expect([game.output, game.time]).toEqual(["50\n", 150]);
});

test("a sound ends on the virtual clock", async () => {
  const game = await start(`pygame.mixer.quit(); pygame.mixer.init(22_050, -16, 1);
    pygame.sndarray.make_sound(new Array(22_050 * 10).fill(0)).play().set_endevent(pygame.USEREVENT);
    pygame.display.flip();
    while (pygame.event.wait().type !== pygame.USEREVENT);`);
  await game.advance(100_000);
  expect([game.ended, Math.round(game.time / 1000)]).toEqual([true, 10]);
});

test("a seed fixes Math.random", async () => {
  const roll = async (seed) => (await start("console.log(Math.random(), Math.random());", { seed })).output;
  const [first, again, other] = await Promise.all([roll(7), roll(7), roll(8)]);
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});

test("only what was published is seen, through the palette", async () => {
  const game = await start(`const indexed = pygame.display.set_mode([8, 8], 0, 8);
    indexed.set_palette([[0, 0, 0], [255, 0, 0]]);
    indexed.fill(1);
    pygame.display.update([2, 2, 3, 3]);`);
  expect((await game.screenshot()).find(RED)).toEqual({ x: 2, y: 2, width: 3, height: 3 });
});

test("a gamepad and the wheel reach the game, and evaluate looks inside it", async () => {
  const game = await start(`const pad = new pygame.joystick.Joystick(0); pad.init();
    for (;; pygame.display.flip()) {
      for (const event of pygame.event.get(pygame.MOUSEWHEEL)) globalThis.turned = event.y;
      globalThis.seen = [pad.get_axis(1), Boolean(pad.get_button(2)), pad.get_hat(0)];
    }`);
  await game.gamepad({ axes: [0, -1], buttons: [2], hat: [1, 0] });
  await game.wheel(1);
  await game.step();
  expect(await game.evaluate(() => [globalThis.seen, globalThis.turned])).toEqual([[-1, true, [1, 0]], 1]);
  expect(await game.evaluate((pygame) => pygame.display.get_surface().get_size())).toEqual([64, 48]);
  await expect(game.evaluate(() => RED)).rejects.toThrow("RED is not defined");
});

test("the game's error is thrown by the step that met it, with its file and line", async () => {
  const game = await start(`pygame.display.flip();\nthrow new Error("boom");`);
  await expect(game.step()).rejects.toThrow(/Error: boom\n\s+at .*main\.ts:4:7/);
  await expect(start("let = ;")).rejects.toThrow(/main\.ts:3:\d+: SyntaxError/);
});

test("misuse is named, and close ends a game that spins", async () => {
  const game = await start("pygame.display.flip(); for (;;);");
  await expect(game.keyDown("a")).rejects.toThrow("keyDown: expected a key constant");
  const spinning = expect(game.step()).rejects.toThrow("has been closed");
  await expect(game.step()).rejects.toThrow("is an `await` missing?");
  await game.close();
  await spinning;
});
