import { describe, expect, onTestFinished, test } from "vitest";
import { K_RIGHT } from "../../../protocol/keys.js";
import { startGame } from "../../../server/testing/index.js";
import { lacksPython, PYTHON } from "../../support/python.js";
import { temporaryFolder } from "../../support/temporary.js";

async function start(body, options) {
  const head = "import asyncio, random, sys, time, pygame\npygame.init()\nscreen = pygame.display.set_mode((64, 48))\n";
  const game = await startGame(temporaryFolder({ "main.py": head + body }), { python: PYTHON, ...options });
  onTestFinished(() => game.close());
  return game;
}

describe.skipIf(lacksPython())("a Python game under test", () => {
  test("is steered and seen frame by frame", async () => {
    const game = await start(`box, clock = pygame.Rect(0, 0, 4, 4), pygame.time.Clock()
while not pygame.event.get(pygame.QUIT):
    box.x += 2 * pygame.key.get_pressed()[pygame.K_RIGHT]
    screen.fill("black"); screen.fill("red", box); pygame.display.flip(); clock.tick(50)`);
    await game.press(K_RIGHT, 5);
    await game.step(3);
    expect((await game.screenshot()).find([255, 0, 0])).toEqual({ x: 10, y: 0, width: 4, height: 4 });
    expect([game.frame, game.time]).toEqual([9, 160]);
    await game.quit();
    expect(game.ended).toBe(true);
  });

  test.each(["time.sleep(60)", "asyncio.run(asyncio.sleep(60))"])("passes %s on the virtual clock", async (sleep) => {
    const game = await start(`start = time.time()
while True:
    pygame.display.set_caption(str(round(time.time() - start))); pygame.display.flip(); ${sleep}`);
    await game.step(3);
    expect(game.caption).toBe("180");
  });

  test("has its arguments, and the same chance for the same seed", async () => {
    const body =
      "random.seed()\npygame.display.set_caption(f'{sys.argv[1]} {random.random()}')\nwhile True: pygame.display.flip()";
    const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => start(body, { seed, args: ["x"] })));
    expect(first.caption).toMatch(/^x 0\./);
    expect([again.caption === first.caption, other.caption === first.caption]).toEqual([true, false]);
  });

  test("hears input that it tests for with `is`", async () => {
    const game = await start(`while True:
    if pygame.event.wait().type is pygame.KEYDOWN: pygame.display.set_caption("heard")`);
    await game.press(K_RIGHT);
    expect(game.caption).toBe("heard");
  });

  test("fails the test with its own traceback", async () => {
    const game = await start("pygame.display.flip()\n[][0]");
    await expect(game.step()).rejects.toThrow(/main\.py", line 5.*IndexError/s);
  });
});
