import { expect, test } from "vitest";
import { describeInWholeBrowser, PHONE } from "../support/browser.js";
import { loggingGame, useLoggingGames } from "../support/event-log.js";

describeInWholeBrowser("mouse and touch", (openPage) => {
  const play = useLoggingGames(
    {
      "log.js": loggingGame(),
      "grab.js": loggingGame(
        "pygame.event.set_grab(true); pygame.mouse.set_visible(false);",
        "if (event.type === pygame.KEYDOWN) pygame.event.set_grab(false);",
      ),
    },
    openPage,
  );

  test.each([
    [1.25, 1013, 777],
    [2, 281, 500],
  ])(
    "clicks land on the right pixel at a pixel ratio of %d in a %ix%i window",
    async (deviceScaleFactor, width, height) => {
      const { page, events, locate } = await play("log", { deviceScaleFactor, viewport: { width, height } });
      const pixels = [
        [0, 0],
        [161, 77],
        [318, 238],
      ];
      for (const [x, y] of pixels) await page.mouse.click(...(await locate(x + 0.5, y + 0.5)));
      await events(/ButtonDown/, "pos").toEqual(pixels.map(([x, y]) => `MouseButtonDown ${x} ${y}`));
    },
  );

  test("buttons chord, a drag goes on outside the picture, and the wheel is buttons 4 and 5", async () => {
    const { page, events, locate } = await play("log", { viewport: { width: 1000, height: 500 } });
    await page.mouse.move(...(await locate(10.5, 10.5)));
    await page.mouse.wheel(0, -120);
    await events(/MouseWheel/, "y").toEqual(["MouseWheel 1"]);
    for (let step = 0; step < 6; step++) await page.mouse.wheel(0, 17);
    await events(/MouseWheel/).toHaveLength(2);
    await page.mouse.down();
    await page.mouse.down({ button: "right" });
    await page.mouse.move(995, (await locate(0, 50.5))[1]);
    await page.mouse.up();
    await page.mouse.up({ button: "right" });
    await events(/ButtonDown/, "button").toEqual([4, 5, 1, 3].map((button) => `MouseButtonDown ${button}`));
    await events(/ButtonUp/, "button", "pos").toEqual(
      ["4 10 10", "5 10 10", "1 319 50", "3 319 50"].map((rest) => `MouseButtonUp ${rest}`),
    );
  });

  test("a grabbed, hidden cursor locks the pointer at a click, and its motion has no bounds", async () => {
    const { page, logged, locate } = await play("grab");
    const locked = () => expect.poll(() => page.evaluate(() => document.pointerLockElement?.tagName));
    await page.mouse.click(...(await locate(160, 120)));
    await locked().toBe("CANVAS");
    const [x, y] = await locate(160, 120);
    await page.mouse.move(x, y + 5000, { steps: 10 });
    const travel = () => logged().reduce((sum, event) => sum + (event.rel?.[1] ?? 0), 0);
    await expect.poll(travel).toBeGreaterThan(5 * 240);
    await page.keyboard.press("a");
    await locked().toBeUndefined();
  });

  test("one finger is the mouse, and a second is ignored", async () => {
    const { events, locate, devtools } = await play("log", PHONE);
    const finger = async (id, ...pixel) => {
      const [x, y] = await locate(...pixel);
      return { id, x, y };
    };
    const [start, other, end] = [await finger(0, 20.5, 30.5), await finger(1, 200, 200), await finger(0, 90.5, 140.5)];
    const touch = (type, ...touchPoints) => devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", start);
    await touch("touchStart", start, other);
    await touch("touchMove", end, other);
    await touch("touchEnd");
    await events(/Mouse/, "pos").toEqual([
      "MouseMotion 20 30",
      "MouseButtonDown 20 30",
      "MouseMotion 90 140",
      "MouseButtonUp 90 140",
    ]);
  });

  test("the on-screen pad presses keys under two thumbs", async () => {
    const { page, events, devtools } = await play("log", PHONE);
    await page.getByRole("button", { name: /pad/i }).tap();
    const thumb = async (id, part, across) => {
      const { x, y, width, height } = await page.locator(`.blitcast-pad-${part}`).boundingBox();
      return { id, x: x + width * across, y: y + height / 2 };
    };
    const [left, right, fire] = [
      await thumb(0, "cross", 0.1),
      await thumb(0, "cross", 0.9),
      await thumb(1, "first", 0.5),
    ];
    const touch = (type, ...touchPoints) => devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", left);
    await touch("touchStart", left, fire);
    await touch("touchMove", right, fire);
    await events(/Key/, "key").toEqual(["KeyDown left", "KeyDown space", "KeyUp left", "KeyDown right"]);
    await touch("touchEnd");
    await events(/KeyUp/).toHaveLength(3);
  });
});
