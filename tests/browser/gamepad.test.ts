import { expect, test } from "vitest";
import { canvasPixel, describeInBrowser, untilLive } from "../support/browser.js";
import { loggingGame, useLoggingGames } from "../support/event-log.js";
import { fakePad, setPad } from "../support/gamepad.js";

const countOnce = `const sticks = Array.from({ length: pygame.joystick.get_count() }, (_, id) => new pygame.joystick.Joystick(id));
  for (const stick of sticks) stick.init();`;
const sprite = loggingGame(
  `${countOnce} const ship = new pygame.Rect(0, 0, 20, 20); const { flip } = pygame.display;`,
).replace(
  "pygame.display.flip();",
  "ship.x = 150 + 150 * sticks[0].get_axis(0); screen.fill([255, 0, 0], ship); flip();",
);

describeInBrowser("gamepads", (openPage) => {
  const play = useLoggingGames({ "sprite.js": sprite, "log.js": loggingGame(countOnce) }, openPage);

  test("a pad plugged in later moves the sprite of a game that counted once, and centres when unplugged", async () => {
    const { page, events } = await play("sprite");
    const shipAt = (x) => expect.poll(() => canvasPixel(page, x + 10, 10)).toEqual([255, 0, 0]);
    await shipAt(150);
    await setPad(page, { x: 1, held: 12 });
    await shipAt(300);
    await setPad(page, null);
    await shipAt(150);
    await events(/Hat|Device/, "value").toEqual([
      "JoyDeviceAdded",
      "JoyHatMotion 0 1",
      "JoyHatMotion 0 0",
      "JoyDeviceRemoved",
    ]);
  });

  test("a pad that is there as the page loads is joystick 0, and again after a reload", async () => {
    const { page, events } = await play("log", {}, (page) => page.addInitScript(fakePad, { held: 2 }));
    await page.reload();
    await events(/ButtonDown/, "joy", "button").toEqual(["JoyButtonDown 0 2", "JoyButtonDown 0 2"]);
  });

  async function invite(page) {
    const guest = await openPage(await page.locator("blitcast-view").evaluate((view) => view.viewer.invite()));
    await untilLive(guest);
    return guest;
  }

  test("an invited player's keys work a joystick, which lets go on blur and gives way to a gamepad", async () => {
    const { page, events } = await play("log");
    const guest = await invite(page);
    await guest.getByText("the arrows with Space").waitFor();
    await page.getByText("2 playing", { exact: true }).waitFor();
    for (const key of ["Space", "ControlLeft", "Enter"]) await guest.keyboard.press(key);
    await guest.keyboard.down("ArrowLeft");
    await guest.keyboard.press("Tab");
    await setPad(guest, { held: 3 });
    await events(/ButtonDown|Axis|Key/, "joy", "button", "value").toEqual([
      "JoyButtonDown 1 0",
      "JoyButtonDown 1 1",
      "JoyButtonDown 1 9",
      "JoyAxisMotion 1 -1",
      "JoyAxisMotion 1 0",
      "JoyButtonDown 1 3",
    ]);
  });

  test("an invited player's pad and on-screen pad are further joysticks, and no key of theirs is a key", async () => {
    const { page, events } = await play("log");
    const guest = await invite(page);
    await guest.locator("canvas").press("a");
    await setPad(guest, { held: 0 });
    await events(/Button/).toHaveLength(1);
    await guest.locator("blitcast-view").evaluate((view) => view.viewer.showPad(true));
    await guest.locator(".blitcast-pad-start").click();
    await events(/ButtonDown/).toHaveLength(2);
    await setPad(page, { held: 3 });
    await events(/ButtonDown|Key/, "joy", "button").toEqual([
      "JoyButtonDown 1 0",
      "JoyButtonDown 2 9",
      "JoyButtonDown 0 3",
    ]);
  });
});
