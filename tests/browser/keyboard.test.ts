import { expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { loggingGame, useLoggingGames } from "../support/event-log.js";

describeInBrowser("the keyboard", (openPage) => {
  const play = useLoggingGames({ "log.js": loggingGame() }, openPage);

  test("keys follow the layout, auto-repeat is dropped, and unknown keys are harmless", async () => {
    const { page, events, devtools } = await play("log");
    for (const [code, key] of [
      ["KeyW", "z"],
      ["KeyD", "в"],
      ["Lang1", "HangulMode"],
    ]) {
      await devtools.send("Input.dispatchKeyEvent", { type: "keyDown", code, key });
      await devtools.send("Input.dispatchKeyEvent", { type: "keyDown", code, key, autoRepeat: true });
      await devtools.send("Input.dispatchKeyEvent", { type: "keyUp", code, key });
    }
    await page.keyboard.press("Control+ArrowUp");
    await events(/KeyDown/, "key", "mod", "unicode").toEqual([
      "KeyDown z 0 z",
      "KeyDown d 0 в",
      "KeyDown left ctrl 64",
      "KeyDown up 64",
    ]);
  });

  test("dead keys and input methods type their result once, and never their draft", async () => {
    const { page, events, devtools } = await play("log");
    await devtools.send("Input.dispatchKeyEvent", { type: "keyDown", code: "Quote", key: "Dead" });
    for (const [draft, text] of [
      ["´", "é"],
      ["にほ", "日本"],
    ]) {
      await devtools.send("Input.imeSetComposition", { text: draft, selectionStart: 1, selectionEnd: 1 });
      await devtools.send("Input.insertText", { text });
    }
    await page.keyboard.type("a");
    await events(/TextInput/, "text").toEqual(["TextInput é", "TextInput 日本", "TextInput a"]);
    await events(/KeyDown/, "unicode").toEqual(["KeyDown", "KeyDown é", "KeyDown 日", "KeyDown 本", "KeyDown a"]);
  });

  test("a phone's keyboard comes up only when asked, and types letter by letter, with its corrections", async () => {
    const { page, events, devtools } = await play("log", { hasTouch: true, isMobile: true });
    const inputMode = () => page.evaluate(() => document.activeElement.inputMode);
    expect(await inputMode()).toBe("none");
    await page.getByRole("button", { name: /keyboard/i }).tap();
    expect(await inputMode()).toBe("text");
    for (const text of ["t", "te", "teh"]) {
      await devtools.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
    }
    await devtools.send("Input.insertText", { text: "the" });
    await page.evaluate(() => document.execCommand("delete"));
    const keys = ["t", "e", "h", "backspace", "backspace", "h", "e", "backspace"];
    await events(/KeyDown/, "key").toEqual(keys.map((key) => `KeyDown ${key}`));
  });

  test("arrows, Space and Tab go to the game and not the page, until Shift+Escape leaves it", async () => {
    const { page, events } = await play("log");
    await page.evaluate(() => {
      for (const element of [document.documentElement, document.body])
        element.style.cssText = "min-height:300vh;overflow:auto";
    });
    for (const key of ["ArrowDown", "Space", "Tab", "Shift+Escape", "x", "Tab"]) await page.keyboard.press(key);
    expect(await page.evaluate(() => [scrollY, document.activeElement.matches("a, button")])).toEqual([0, true]);
    for (const key of ["y", "Shift+Tab", "z"]) await page.keyboard.press(key);
    await events(/KeyDown/, "key").toEqual(["down", "space", "tab", "left shift", "z"].map((key) => `KeyDown ${key}`));
  });

  test("a held key comes up when the view loses the focus, and when the page goes", async () => {
    const { page, events } = await play("log");
    await page.keyboard.down("a");
    await page.evaluate(() => document.activeElement.blur());
    await page.locator("canvas").focus();
    await page.keyboard.down("b");
    await page.locator("canvas").focus();
    const untilHeld = ["ActiveEvent 1", "KeyDown a", "KeyUp a", "ActiveEvent 0", "ActiveEvent 1", "KeyDown b"];
    await events(/Key|Active/, "key", "gain").toEqual(untilHeld);
    await page.close();
    await events(/KeyUp/, "key").toEqual(["KeyUp a", "KeyUp b"]);
  });
});
