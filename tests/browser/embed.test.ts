import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { scan } from "../support/qr.js";
import { serveGames, type TestServer } from "../support/server.js";
import { expectTally, press, TALLY, untilPlaying, viewerState } from "../support/tally.js";

describeInBrowser("an embed, on another origin and behind a prefix", (openPage) => {
  let server: TestServer;
  let origin: string;
  let html = "";
  const site = createServer((_, response) => {
    const ours = new URL(server.url).host;
    const policy = `default-src ${ours}; script-src ${ours} 'wasm-unsafe-eval'; connect-src ${ours} ws://${ours}`;
    response.writeHead(200, { "content-type": "text/html", "content-security-policy": policy });
    response.end(`<!doctype html>${html}`);
  });
  beforeAll(async () => {
    await once(site.listen(0, "127.0.0.1"), "listening");
    origin = `http://localhost:${site.address().port}`;
    server = await serveGames({ "tally.ts": TALLY }, ["--prefix", "/fun/arcade", "--allow-origin", origin]);
  });
  afterAll(async () => {
    site.close();
    await server.stop();
  });

  function visit(body: string) {
    html = `<script type="module" src="${server.url}assets/viewer.js"></script>${body}`;
    return openPage(origin);
  }

  test("loads its dialogs from the server, and reaches the saves of the player that the page names", async () => {
    const page = await visit('<blitcast-view game="tally" player="a-key-of-the-site" controls></blitcast-view>');
    await untilPlaying(page);
    await press(page, "Saves");
    await press(page, "Download");
    await page.getByText("saved nothing for you").waitFor();
    expect(await page.getByRole("button", { name: "Show my link" }).count()).toBe(0);
    await press(page, "Share");
    expect(await scan(page)).toContain("/fun/arcade/watch/");
  });

  test("takes the keyboard only while it has the focus", async () => {
    const page = await visit('<input id="note"><blitcast-view game="tally" controls></blitcast-view>');
    await untilPlaying(page);
    await page.locator("#note").click();
    await page.keyboard.type("a b");
    await page.locator("canvas").click();
    await page.keyboard.press("Space");
    await expectTally(page, 1);
    await page.locator("#note").click();
    await page.keyboard.type(" c");
    expect(await page.locator("#note").inputValue()).toBe("a b c");
    await expectTally(page, 1);
    expect(await page.title()).toBe("");
    expect(await page.evaluate(() => document.querySelector("blitcast-view").viewer.watchUrl)).toMatch(
      `${new URL(server.url).origin}/fun/arcade/watch/`,
    );
  });

  test("two of one game have a room each, through a reload, and one that is removed leaves its room", async () => {
    const page = await visit('<blitcast-view game="tally"></blitcast-view>'.repeat(2));
    const live = page.locator('blitcast-view[status="live"]');
    const rooms = async () => {
      await live.nth(1).waitFor();
      return live.evaluateAll((views) => views.map((view) => view.viewer.state.room));
    };
    const before = await rooms();
    expect(new Set(before).size).toBe(2);
    await page.reload();
    expect(await rooms()).toEqual(before);

    await live.first().evaluate((view) => view.remove());
    await expect.poll(async () => (await (await fetch(`${server.url}api/rooms/${before[0]}`)).json()).viewers).toBe(0);
  });

  test("the play page works in an iframe, and waits to be given the keyboard", async () => {
    const page = await visit(`<iframe src="${server.url}play/tally" width="640" height="520"></iframe>`);
    const frame = page.frameLocator("iframe");
    await untilPlaying(frame);
    expect(await page.evaluate(() => document.activeElement.tagName)).toBe("BODY");
    await frame.locator("canvas").click();
    await page.keyboard.press("Space");
    await expectTally(frame, 1);
    expect((await viewerState(frame)).role).toBe("host");
  });

  test("the class works without the element, and cleans up after itself", async () => {
    const page = await visit("<div></div>");
    const seen = await page.evaluate(`(async () => {
      const { Viewer } = await import("${server.url}assets/viewer.js");
      const container = document.querySelector("div");
      container.style.height = "240px";
      const viewer = new Viewer(container, { game: "tally" });
      await new Promise((done) => viewer.addEventListener("change", () => viewer.state.status === "live" && done()));
      const { width, clientWidth } = viewer.canvas;
      viewer.close();
      let error;
      try { new Viewer(container, {}); } catch (thrown) { error = String(thrown); }
      return { width, clientWidth, status: viewer.state.status, left: container.innerHTML, error };
    })()`);
    const error = "TypeError: Viewer: give either a game to play or a room to join";
    expect(seen).toEqual({ width: 320, clientWidth: 320, status: "closed", left: "", error });
  });
});
