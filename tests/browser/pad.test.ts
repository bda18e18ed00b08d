import { expect, test } from "vitest";
import { describeInBrowser, PHONE, untilLive } from "../support/browser.js";
import { loggingGame, useLoggingGames } from "../support/event-log.js";
import { setPad } from "../support/gamepad.js";
import { lacksPython } from "../support/python.js";
import { viewerState } from "../support/tally.js";

const reading = (...names: string[]) => loggingGame(`const read = [${names.map((name) => `pygame.${name}`)}];`);

/** Its controls are in a module that it imports late, and it reads them only if it counts no joystick. */
const PYTHON = {
  "snake/main.py": `
import json, os, pygame
pygame.init()
pygame.display.set_mode((320, 240))
pygame.display.flip()
pygame.event.pump()
import controls
count = pygame.joystick.get_count()
while (event := pygame.event.wait()).type != pygame.QUIT:  # Not pygame.K_m or MOUSEMOTION.
    members = {**event.dict, "name": pygame.event.event_name(event.type), "pid": os.getpid()}
    if count == 0 and event.type == pygame.KEYDOWN:
        members["move"] = controls.MOVES.get(event.key)
    print("EVENT", json.dumps(members), flush=True)`,
  "snake/controls.py": 'from pygame import *\nMOVES = {K_w: "up", K_s: "down", K_z: "bite"}',
};

const games = {
  ...PYTHON,
  "wasd.js": reading("K_w", "K_a", "K_s", "K_d", "K_x", "K_z"),
  "cards.js": reading("MOUSEBUTTONDOWN", "KEYDOWN", "K_ESCAPE"),
  "given.js": reading("MOUSEBUTTONDOWN"),
  "given.blitcast.json": '{ "pad": ["left", "right", "shift"] }',
  "none.js": reading("K_LEFT", "K_RIGHT"),
  "none.blitcast.json": '{ "pad": false }',
  "stick.js": loggingGame("pygame.K_SPACE; new pygame.joystick.Joystick(0).init();"),
};

const labels = (page) => expect.poll(() => page.locator(".blitcast-pad > div").allTextContents());
const SIDEWAYS = { ...PHONE, viewport: { width: 780, height: 360 } };

describeInBrowser("the pad", (openPage) => {
  const play = useLoggingGames(games, openPage);

  test.each([
    ["upright", "wasd", PHONE],
    ["sideways", "wasd", SIDEWAYS],
    ["as a kiosk", "../kiosk/wasd", PHONE],
  ])("is there from the start with the game's keys, beside the picture, on a phone %s", async (_, game, phone) => {
    const { page, events } = await play(game, phone);
    await labels(page).toEqual(["WSAD", "Z", "X", "Esc", "Enter"]);
    await page.locator(".blitcast-pad-cross").tap({ position: { x: 20, y: 72 } });
    await page.locator(".blitcast-pad-second").tap();
    await events(/Key/, "key", "unicode").toEqual(["KeyDown a a", "KeyUp a a", "KeyDown x x", "KeyUp x x"]);
    const overPicture = await page.locator(".blitcast-pad > *").evaluateAll((parts) => {
      const picture = document.querySelector("canvas").getBoundingClientRect();
      const boxes = parts.map((part) => part.getBoundingClientRect());
      return boxes.filter(
        ({ left, right, top }) => right > picture.left && left < picture.right && top < picture.bottom,
      );
    });
    expect(overPicture).toEqual([]);
    expect(await page.getByRole("button", { name: "Change keys" }).count()).toBe(game === "wasd" ? 1 : 0);
  });

  test.each([
    ["a game played by pointing", "cards", PHONE],
    ["a game that wants none", "none", PHONE],
    ["a desktop", "wasd", {}],
  ])("stays away on %s, until it is called up", async (_, game, options) => {
    const { page } = await play(game, options);
    expect((await viewerState(page)).pad).toBe(false);
    await labels(page).toEqual([]);
    await page.getByRole("button", { name: "On-screen pad" }).click();
    await labels(page).toContain("Enter");
  });

  test("has the keys of blitcast.json, which the player can change for good, and change back", async () => {
    const { page, events } = await play("given", PHONE);
    await labels(page).toEqual(["←→", "Shift"]);
    await page.getByRole("button", { name: "Change keys" }).tap();
    await page.getByLabel("Button A").selectOption("None");
    await page.getByLabel("Button Y").selectOption("Q");
    await page.getByRole("button", { name: "Done" }).tap();
    await page.keyboard.press("k");
    await events(/KeyDown/, "key").toEqual(["KeyDown k"]);
    const entry = `blitcast pad ${new URL("..", page.url())} given`;
    const stored = () => page.evaluate((entry) => localStorage.getItem(entry), entry);
    expect(await stored()).toBe('{"version":1,"keys":{"first":null,"fourth":"q"}}');

    await page.reload();
    await labels(page).toEqual(["←→", "Q"]);
    await page.locator(".blitcast-pad-fourth").tap();
    await events(/KeyDown/, "key").toEqual(["KeyDown k", "KeyDown q"]);
    await page.getByRole("button", { name: "Change keys" }).tap();
    await page.getByRole("button", { name: "Reset" }).tap();
    await labels(page).toEqual(["←→", "Shift"]);
    expect(await stored()).toBe(null);

    for (const foreign of ['{"version":2,"keys":{"first":"q"}}', '{"version":1,"keys":{"first":"?!"}}', "{"]) {
      await page.evaluate((pair) => localStorage.setItem(...pair), [entry, foreign]);
      await page.reload();
      await labels(page).toEqual(["←→", "Shift"]);
    }
  });

  test("is an invited phone's gamepad from the start", async () => {
    const { page, events } = await play("stick");
    const guest = await openPage(await page.locator("blitcast-view").evaluate((view) => view.viewer.invite()), PHONE);
    await untilLive(guest);
    await labels(guest).toEqual(["↑↓←→", "A", "B", "X", "Y", "Back", "Start"]);
    await guest.locator(".blitcast-pad-third").tap();
    await events(/DeviceAdded|Key/, "device_index").toEqual(["JoyDeviceAdded 1"]);
  });

  test("a gamepad presses its keys in a game that knows no joystick, and lets go when unplugged", async () => {
    const { page, events } = await play("wasd");
    const expected = [];
    for (const [pad, ...next] of [
      [{ x: -0.6 }, "KeyDown a"],
      [{ x: -0.4, held: 0 }, "KeyDown z"],
      [{ x: -0.2, held: 0 }, "KeyUp a"],
      [{ held: 12 }, "KeyDown w", "KeyUp z"],
      [null, "KeyUp w"],
    ]) {
      await setPad(page, pad);
      expected.push(...next);
      await events(/Key/, "key").toEqual(expected);
    }
  });

  test.each(["stick", "none"])("a gamepad presses no key in the game %j", async (game) => {
    const { page, events } = await play(game);
    await setPad(page, { x: 1, held: 0 });
    await events(/DeviceAdded/).toHaveLength(1);
    await page.keyboard.press("k");
    await events(/KeyDown/, "key").toEqual(["KeyDown k"]);
  });

  test.skipIf(lacksPython())("fits a Python game, which reads its keys though a room reserves joysticks", async () => {
    const { page, events } = await play("snake", PHONE);
    await labels(page).toEqual(["WSAD", "Z", "Esc", "Enter"]);
    await page.locator(".blitcast-pad-first").tap();
    await setPad(page, { held: 13 });
    await events(/KeyDown/, "move").toEqual(["KeyDown bite", "KeyDown down"]);
  });
});
