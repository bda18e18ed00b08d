import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { K_F1, K_q } from "../../protocol/keys.js";
import { packageRoot } from "../../server/paths.js";
import { startGame } from "../../server/testing/index.js";

const LIT = [255, 92, 214, 255];

test("the input tester lights what is held, captures the mouse, and quits", async () => {
  const game = await startGame(join(packageRoot, "examples/input-tester.ts"));
  onTestFinished(() => game.close());
  const lamps = async () =>
    [await game.pixel([93, 97]), await game.pixel([200, 370])].map((color) => `${color}` === `${LIT}`);
  expect(await lamps()).toEqual([false, false]);

  await game.keyDown(K_q);
  await game.gamepad({ buttons: [0] });
  await game.step(2);
  expect(await lamps()).toEqual([true, true]);

  await game.press(K_F1);
  expect(await game.evaluate((pygame) => [pygame.event.get_grab(), pygame.mouse.get_visible()])).toEqual([true, false]);
  await game.quit();
  expect(game.ended).toBe(true);
});
