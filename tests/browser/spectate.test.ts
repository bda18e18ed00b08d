import { afterAll, beforeAll, expect, test } from "vitest";
import { canvasPixels, describeInBrowser, untilLive } from "../support/browser.js";
import { serveGames, type TestServer } from "../support/server.js";
import { cardText, expectTally, HOSTILE, press, TALLY, untilPlaying, viewerState } from "../support/tally.js";

describeInBrowser("spectating", (openPage) => {
  let server: TestServer;
  beforeAll(async () => {
    server = await serveGames({ "tally.ts": TALLY }, ["--max-players", "1"]);
  });
  afterAll(() => server.stop());

  /** A host with the share panel open, and the link in it. */
  async function share() {
    const host = await openPage(`${server.url}play/tally`);
    await untilPlaying(host);
    await press(host, "Share");
    return { host, link: await host.getByLabel("Anyone with this link can watch").inputValue() };
  }

  async function join(link: string) {
    const guest = await openPage(link);
    await untilLive(guest);
    return guest;
  }

  test("two spectators see the player's picture byte for byte, and cannot change it", async () => {
    const { host, link } = await share();
    expect(link).toBe(`${server.url}watch/${(await viewerState(host)).room}`);
    const early = await join(link);
    await early.keyboard.press("Space");
    await host.locator("canvas").click({ position: { x: 5, y: 5 } });
    await host.keyboard.press("Space");
    await expectTally(host, 1);
    const late = await join(link);
    await host.getByText("2 watching").waitFor();
    await host.keyboard.press("Space");
    for (const page of [host, early, late]) await expectTally(page, 2);
    const picture = await canvasPixels(host);
    for (const page of [early, late]) expect((await canvasPixels(page)).equals(picture)).toBe(true);

    await press(host, "Quit");
    expect(await cardText(late)).toContain("The game has ended");
    expect(await cardText(late)).not.toContain("Play again");
  });

  test("the host declines a request, grants the next, and takes control back", async () => {
    const { host, link } = await share();
    const guest = await join(link);
    await press(guest, "Ask for control");
    await press(host, "Decline");
    await guest.getByRole("button", { name: "Ask for control" }).press("Enter");
    await press(host, "Grant");
    await untilPlaying(guest);
    await host.getByText("A guest has control").waitFor();
    await host.keyboard.press("Space");
    await guest.keyboard.press("Space");
    await expectTally(host, 1);

    await press(host, "Take back control");
    await untilPlaying(host);
    await guest.getByRole("button", { name: "Ask for control" }).waitFor();
    await guest.keyboard.press("Space");
    await host.keyboard.press("Space");
    await expectTally(guest, 2);
  });

  test("an invitation seats a player, leaves the address bar, and outlasts a reload", async () => {
    const { host, link } = await share();
    await press(host, "Invite a player");
    const invitation = await host.getByLabel("One player can join with this link").inputValue();
    const player = await join(invitation);
    expect(player.url()).toBe(link);
    await player.reload();
    await untilLive(player);
    expect((await viewerState(player)).role).toBe("player");

    await press(host, "Invite a player");
    await host.getByText("as many players as the server allows").waitFor();
    expect(await cardText(await openPage(`${link}#seat=forged`))).toContain("This invitation is not valid");
  });

  test("the lobby shows a room only while it is public, with a thumbnail and its caption as text", async () => {
    const { host, link } = await share();
    const lobby = await openPage(server.url);
    await lobby.getByText("Nobody is playing in public").waitFor();
    await host.getByLabel("List this room in the lobby").click();
    await host.locator("canvas").click({ position: { x: 5, y: 5 } });
    await host.keyboard.press("h");
    await expect.poll(() => host.title()).toBe(HOSTILE);
    expect(await host.locator(".blitcast-about strong").innerText()).toBe(HOSTILE);

    const card = lobby.locator("#rooms a", { hasText: HOSTILE });
    expect(await card.evaluate((anchor) => anchor.href)).toBe(link);
    await card.locator(".loaded img").waitFor();
    expect(await lobby.locator("#rooms img").count()).toBe(1);
    await host.keyboard.press("e");
    await card.waitFor({ state: "detached" });
  });

  test("a link to no room says so", async () => {
    expect(await cardText(await openPage(`${server.url}watch/nowhere`))).toContain("No such room");
  });
});
