import { networkInterfaces } from "node:os";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { networkAddresses } from "../../server/gateway/http/network-route.js";
import { describeInBrowser, untilLive } from "../support/browser.js";
import { scan } from "../support/qr.js";
import { startRelay } from "../support/relay.js";
import { serveGames, type TestServer } from "../support/server.js";
import { cardText, expectTally, press, TALLY, untilPlaying, viewerState } from "../support/tally.js";

const PHONE = { viewport: { width: 320, height: 640 }, isMobile: true, hasTouch: true };
const TAG = "<img src=x><b>Zoë</b>";

describeInBrowser("sharing", (openPage) => {
  let server: TestServer;
  beforeAll(async () => {
    const about = { title: `Tally ${TAG}`, description: "Counts señores.", controls: { Space: "count" } };
    const others = Object.fromEntries([..."abcdef"].map((name) => [`${name}.js`, ""]));
    const files = { ...others, "tally.ts": TALLY, "tally.blitcast.json": JSON.stringify(about) };
    const named = { "named/main.ts": TALLY.replace('set_caption("Tally")', 'set_caption("Attack of the Moths")') };
    server = await serveGames({ ...files, ...named });
  });
  afterAll(() => server.stop());

  async function hostAt(url: string) {
    const host = await openPage(url);
    await untilPlaying(host);
    return host;
  }

  async function join(link: string, options = {}) {
    const guest = await openPage(link, options);
    await untilLive(guest);
    return guest;
  }

  test("each scan of the big screen seats one more phone, and the share sheet gets the same link", async () => {
    const host = await hostAt(`${server.url}play/tally`);
    await host.evaluate(() => Object.assign(navigator, { share: async (data) => Object.assign(window, { data }) }));
    await press(host, "Share");
    await host.getByText("works only on this computer").waitFor();
    const link = await scan(host);
    expect(link).toBe(`${server.url}watch/${(await viewerState(host)).room}`);
    await press(host, "Share…");
    expect(await host.evaluate("data")).toEqual({ title: `Tally ${TAG}`, url: link });

    await press(host, "Invite a player");
    await host.getByText("Scan to play").waitFor();
    const code = await scan(host);
    const first = await join(code, PHONE);
    await expect.poll(() => scan(host).catch(() => code)).not.toBe(code);
    const second = await join(await scan(host), PHONE);
    for (const phone of [first, second]) expect(await viewerState(phone)).toMatchObject({ role: "player", stop: null });
  });

  test.skipIf(networkAddresses(networkInterfaces()).length === 0)(
    "a kiosk on localhost shows a code with the machine's address on the network",
    async () => {
      const open = await serveGames({ "tally.ts": TALLY }, ["--host", "0.0.0.0", "--access-token", "for-this-test"]);
      onTestFinished(open.stop);
      const link = await scan(await hostAt(`${open.url}kiosk/tally?invite#token=for-this-test`));
      expect(new URL(link).hostname).toBe(networkAddresses(networkInterfaces())[0]);
      expect((await viewerState(await join(link, PHONE))).role).toBe("player");
    },
  );

  test("a guest's name stays text; the host removes the guest, and revokes the link", async () => {
    const host = await hostAt(`${server.url}play/tally`);
    const link = `${server.url}watch/${(await viewerState(host)).room}`;
    const guest = await join(link, PHONE);
    await press(guest, "Your name");
    await guest.getByLabel("The name that the host sees").fill(TAG);
    await press(guest, "Save");
    await guest.reload();
    await press(guest, "Ask for control");
    await host.getByText(`${TAG} asks for control`).waitFor();

    await press(host, "Guests");
    await press(host, `Remove ${TAG}`);
    expect(await cardText(guest)).toContain("You were removed");
    await guest.reload();
    expect(await cardText(guest)).toContain("You were removed");
    await host.getByText("Nobody else is here").waitFor();
    await press(host, "Share");
    await press(host, "Revoke links");
    await expect.poll(() => scan(host).catch(() => link)).not.toBe(link);
    expect(await cardText(await openPage(link))).toContain("This link was revoked");
    await guest.goto(await scan(host));
    await host.reload();
    await untilPlaying(host);
    await host.keyboard.press("Space");
    await expectTally(guest, 1);
  });

  test("on a phone either way up, host and guest can read the title and the number of viewers", async () => {
    const host = await openPage(`${server.url}play/named`, PHONE);
    await untilPlaying(host);
    const guest = await join(`${server.url}watch/${(await viewerState(host)).room}`, PHONE);
    for (const page of [host, guest]) {
      for (const [width, height] of [
        [320, 568],
        [568, 320],
      ]) {
        await page.setViewportSize({ width, height });
        for (const text of ["Attack of the Moths", "2"]) {
          const shown = page.locator(".blitcast-about").getByText(text, { exact: true });
          await shown.waitFor();
          const whole = await shown.evaluate((node) => {
            const row = node.closest(".blitcast-about");
            return node.scrollHeight <= node.clientHeight + 1 && row.scrollWidth <= row.clientWidth;
          });
          expect(whole, `${text} at ${width}`).toBe(true);
        }
      }
    }
  });

  test("a room that ends during an outage is said to have lost its link", async () => {
    const brief = await serveGames({ "tally.ts": TALLY }, ["--grace-seconds", "3"]);
    onTestFinished(brief.stop);
    const relay = await startRelay(brief.port);
    const host = await hostAt(`${relay.url}play/tally`);
    const { room } = await viewerState(host);
    relay.cut();
    await expect.poll(async () => (await fetch(`${brief.url}api/rooms/${room}`)).status).toBe(404);
    relay.mend();
    await host.evaluate(() => dispatchEvent(new Event("online")));
    expect(await cardText(host)).toContain("The link was lost");
  });

  test("the lobby and the play page say what a game is, as text, and the lobby finds it", async () => {
    const page = await openPage(server.url, PHONE);
    const cards = page.locator("#games a:visible");
    const search = page.getByRole("searchbox", { name: "Search games" });
    await search.fill("nothing like it");
    await page.getByText("No game matches").waitFor();
    await search.fill("");
    expect(await cards.count()).toBe(8);
    await search.fill(" SENOR  tal");
    expect((await cards.innerText()).split(/\n+/)).toEqual([`Tally ${TAG}`, "Counts señores.", "Space: count"]);
    await cards.click();
    await press(page, "About this game");
    for (const text of [`Tally ${TAG}`, "Counts señores.", "Space: count"]) {
      await page.getByRole("dialog").getByText(text).waitFor();
    }
  });
});
