// What pygame 2 added to input, from a real browser.
import { expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { loggingGame, useLoggingGames } from "../support/event-log.js";

const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 390, height: 780 } };
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

/** The caption comes after what the game listens to, so a page that shows it knows that too. */
const modernGame = (setup = "", each = "") =>
  loggingGame(`${setup}; pygame.display.set_caption("Ready");`, each).replace(
    "pygame.init();",
    'pygame.use_dialect("pygame2"); pygame.init();',
  );
const onKey = (calls) => `if (event.type === pygame.KEYDOWN) ({ ${calls} })[pygame.key.name(event.key)]?.();`;
const say = (text) => `pygame.event.post(new pygame.Event(pygame.USEREVENT, { text: ${text} }))`;

const games = {
  "log.js": modernGame(),
  "typing.js": modernGame("pygame.key.set_text_input_rect([80, 100, 50, 20]);", onKey("s: pygame.key.stop_text_input")),
  "copying.js": modernGame(
    "",
    onKey(`v: () => ${say("pygame.scrap.get_text()")}, c: () => pygame.scrap.put_text("asked"),
      k: () => { pygame.scrap.put_text("unasked"); pygame.display.set_caption("Tried"); }`),
  ),
  "cursors.js": modernGame(
    "const dot = new pygame.Surface([2, 2]); dot.fill([200, 0, 0]); pygame.mouse.set_cursor(pygame.SYSTEM_CURSOR_HAND);",
    onKey("c: () => pygame.mouse.set_cursor([1, 0], dot)"),
  ),
  "resizable.js": modernGame("screen = pygame.display.set_mode([320, 240], pygame.RESIZABLE);"),
  "rumble.js": modernGame(
    "const stick = new pygame.Joystick(0);",
    `if (event.type === pygame.JOYDEVICEADDED) stick.rumble(1, 0.2, 0); ${onKey("s: () => stick.stop_rumble()")}`,
  ),
};

describeInBrowser("pygame 2's input", (openPage) => {
  const start = useLoggingGames(games, openPage);

  async function play(...args) {
    const playing = await start(...args);
    await expect.poll(() => playing.page.title()).toContain("Ready");
    return playing;
  }

  test("a key has its meaning from the layout and its scancode from its place", async () => {
    const { events, devtools } = await play("log");
    for (const type of ["keyDown", "keyUp"])
      await devtools.send("Input.dispatchKeyEvent", { type, code: "KeyW", key: "z" });
    await events(/Key/, "key", "scancode").toEqual(["KeyDown z 26", "KeyUp z 26"]);
  });

  test("an input method shows its draft, at the game's rectangle, until text input is stopped", async () => {
    const { page, events, devtools, locate } = await play("typing");
    await devtools.send("Input.imeSetComposition", { text: "にほ", selectionStart: 1, selectionEnd: 2 });
    const { x, y } = await page.locator("textarea").boundingBox();
    const corner = await locate(80, 120);
    expect(Math.hypot(x - corner[0], y - corner[1])).toBeLessThan(2);
    await devtools.send("Input.insertText", { text: "日本" });
    await page.keyboard.press("s");
    await expect.poll(() => page.locator("textarea").isEditable()).toBe(false);
    await page.keyboard.press("q");
    await events(/KeyUp/, "key").toContain("KeyUp q");
    await events(/Text/, "text", "start", "length").toEqual([
      "TextEditing にほ 1 1",
      "TextEditing 日本 2 0",
      "TextEditing  0 0",
      "TextInput 日本",
      "TextInput s",
    ]);
  });

  test("every finger is reported, and the first is also the mouse, marked as a touch", async () => {
    const { events, logged, locate, devtools } = await play("log", PHONE);
    const finger = async (id, ...pixel) => {
      const [x, y] = await locate(...pixel);
      return { id, x, y };
    };
    const [first, second, moved] = [await finger(4, 80, 60), await finger(7, 160, 120), await finger(7, 240, 180)];
    const touch = (type, ...touchPoints) => devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", first);
    await touch("touchStart", first, second);
    await touch("touchMove", first, moved);
    await events(/Gesture/, "num_fingers").toEqual(["MultiGesture 2"]);
    await touch("touchEnd");
    await events(/FingerUp/).toHaveLength(2);
    const fingers = logged().filter(({ name }) => name.startsWith("Finger"));
    expect(
      fingers.map(({ name, finger_id, x, y }) => `${name} ${finger_id} ${x.toFixed(2)} ${y.toFixed(2)}`).sort(),
    ).toEqual([
      "FingerDown 0 0.25 0.25",
      "FingerDown 1 0.50 0.50",
      "FingerMotion 1 0.75 0.75",
      "FingerUp 0 0.25 0.25",
      "FingerUp 1 0.75 0.75",
    ]);
    await events(/MouseButton/, "touch").toEqual(["MouseButtonDown true", "MouseButtonUp true"]);
  });

  test("a RESIZABLE display opens at its own size, and then follows the view", async () => {
    const { page, events } = await play("resizable");
    const width = () => page.locator("canvas").evaluate((canvas) => canvas.width);
    await page.keyboard.press("a");
    await events(/KeyUp/).toHaveLength(1);
    expect(await width()).toBe(320);
    await page.setViewportSize({ width: 701, height: 503 });
    await expect.poll(width).toBe(701);
    await events(/WindowResized/, "x").toEqual(["WindowResized 701"]);
  });

  test("system and colour cursors are the browser's own", async () => {
    const { page } = await play("cursors");
    const cursor = () => page.locator("canvas").evaluate((canvas) => getComputedStyle(canvas).cursor);
    await expect.poll(cursor).toBe("pointer");
    await page.keyboard.press("c");
    await expect.poll(cursor).toMatch(/\) 1 0, default$/);
    const pixel = await page.evaluate(
      async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        const context = new OffscreenCanvas(1, 1).getContext("2d");
        context.drawImage(image, 0, 0);
        return [...context.getImageData(0, 0, 1, 1).data];
      },
      (await cursor()).split('"')[1],
    );
    expect(pixel).toEqual([200, 0, 0, 255]);
  });

  test("the clipboard is read only by a paste, and written only after a copy", async () => {
    const { page, events } = await play("copying", CLIPBOARD);
    const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
    const long = "é😀\n".repeat(100);
    await page.evaluate((text) => navigator.clipboard.writeText(text), long);
    await page.keyboard.press("k");
    await expect.poll(() => page.title()).toContain("Tried");
    expect(await clipboard()).toBe(long);
    await page.keyboard.press("v");
    await events(/UserEvent/, "text").toEqual(["UserEvent unasked"]);
    await page.keyboard.press("Control+v");
    await events(/UserEvent/, "text").toContain(`UserEvent ${long.trim()}`);
    await page.keyboard.press("Control+c");
    await expect.poll(clipboard).toBe("asked");
  });

  test("a paste reaches a game that first turns to the clipboard as it sees the key", async () => {
    const { page, events } = await play("copying", CLIPBOARD);
    await page.evaluate(() => navigator.clipboard.writeText("first"));
    await page.keyboard.press("Control+v");
    await events(/Clipboard/).toHaveLength(1);
  });

  test("a paste stays in the browser if the game has no use for text", async () => {
    const { page, events } = await play("log", CLIPBOARD);
    await page.evaluate(() => navigator.clipboard.writeText("private"));
    await page.keyboard.press("Control+v");
    await events(/KeyUp/).toHaveLength(2);
    await events(/KeyDown|Clipboard|Text/, "key").toEqual(["KeyDown left ctrl", "KeyDown v"]);
  });

  test("a gamepad's motors run until the game stops them", async () => {
    const { page } = await play("rumble");
    await page.evaluate(() => {
      const note = async (_, effect) => {
        globalThis.motors = effect ? [effect.strongMagnitude, effect.weakMagnitude] : "still";
      };
      const pad = { index: 0, id: "Pad", connected: true, mapping: "standard", axes: [], buttons: [] };
      navigator.getGamepads = () => [{ ...pad, vibrationActuator: { playEffect: note, reset: note } }];
    });
    const motors = () => expect.poll(() => page.evaluate(() => globalThis.motors));
    await motors().toEqual([1, 0.2]);
    await page.keyboard.press("s");
    await motors().toBe("still");
  });
});
