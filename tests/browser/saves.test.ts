import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeInBrowser, untilLive } from "../support/browser.js";
import { scan } from "../support/qr.js";
import { serveGames, type TestServer } from "../support/server.js";
import { press, viewerState } from "../support/tally.js";

/** Counts in its saves how often it has been started, and says so in its caption. */
const VISITS = `
import { appendFileSync, readFileSync } from "node:fs";
import pygame from "blitcast";
const file = process.env.HOME + "/visits";
appendFileSync(file, "x");
pygame.init();
pygame.display.set_caption("Visit " + readFileSync(file).length);
pygame.display.set_mode([64, 48]);
pygame.display.flip();
while (pygame.event.wait().type !== pygame.QUIT);`;

const expectVisit = (page: Page, count: number) =>
  expect.poll(() => viewerState(page).then(({ caption }) => caption, String)).toBe(`Visit ${count}`);

async function playAgain(page: Page) {
  await untilLive(page);
  await press(page, "Quit");
  await press(page, "Play again");
}

describeInBrowser(
  "saves, over plain HTTP",
  (openPage) => {
    let server: TestServer;
    let url: string;
    beforeAll(async () => {
      const files = { "visits/main.js": VISITS, "visits/blitcast.json": '{ "saves": "player" }' };
      server = await serveGames(files, ["--allow-host", "games.test"]);
      url = `http://games.test:${server.port}/`;
    });
    afterAll(() => server.stop());

    test("follow the browser into a new tab, and are downloaded and deleted", async () => {
      const first = await openPage(`${url}play/visits`);
      expect(await first.evaluate(() => isSecureContext)).toBe(false);
      await expectVisit(first, 1);
      const page = await first.context().newPage();
      await page.goto(`${url}play/visits`);
      await expectVisit(page, 2);

      await press(page, "Saves");
      const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download")]);
      expect(download.suggestedFilename()).toBe("visits-saves.zip");
      expect(Buffer.from(unzipSync(readFileSync(await download.path()))["home/visits"]).toString()).toBe("xx");
      await press(page, "Delete");
      await press(page, "Delete my saves");
      await page.getByText("are deleted").waitFor();
      await press(page, "Download");
      await page.getByText("saved nothing for you").waitFor();
      await press(page, "Close");
      await press(page, "Play again");
      await expectVisit(page, 1);
    });

    test("go to another device by a link, and that device can go back to its own", async () => {
      const [laptop, phone] = [await openPage(`${url}play/visits`), await openPage(`${url}play/visits`)];
      await playAgain(laptop);
      await expectVisit(laptop, 2);
      await expectVisit(phone, 1);
      await press(laptop, "Saves");
      await press(laptop, "Show my link");
      const link = await scan(laptop);

      await phone.goto(link.slice(0, -20));
      await phone.getByText("link to saves is incomplete").waitFor();
      await expectVisit(phone, 1);
      await phone.goto(link);
      await expectVisit(phone, 3);
      expect(phone.url()).toBe(`${url}play/visits`);
      await phone.getByText("has switched to other saves").waitFor();
      await phone.reload();
      await press(phone, "Saves");
      await phone.getByRole("link", { name: "Switch back" }).click();
      await expectVisit(phone, 2);
    });

    test("outlast a reload where storage is refused, and the page warns of that", async () => {
      const page = await openPage();
      await page.addInitScript(() => {
        const get = () => {
          throw new DOMException("denied", "SecurityError");
        };
        for (const area of ["localStorage", "sessionStorage"]) Object.defineProperty(window, area, { get });
      });
      await page.goto(`${url}play/visits`);
      await playAgain(page);
      await expectVisit(page, 2);
      await page.reload();
      await playAgain(page);
      await expectVisit(page, 3);
      await press(page, "Saves");
      await page.getByText("lets the page store nothing").waitFor();
    });

    test("start fresh for each visitor of a kiosk, whatever key its browser has", async () => {
      const page = await openPage(`${url}play/visits`);
      await expectVisit(page, 1);
      await page.goto(`${url}kiosk/visits`);
      await untilLive(page);
      await expectVisit(page, 1);
      const { room } = await viewerState(page);
      await fetch(`${server.url}api/rooms/${room}`, { method: "DELETE" });
      await expect.poll(async () => (await viewerState(page)).room).not.toBe(room);
      await untilLive(page);
      await expectVisit(page, 1);
    });

    test("are those of the key that an application gives, which the browser does not keep", async () => {
      const page = await openPage(`${url}play/visits`);
      const view = page.locator("blitcast-view");
      const playAs = (key: string) => view.evaluate((element, key) => element.setAttribute("player", key), key);
      const [ann, ben] = ["ann's key, with ü and ☃", "b".repeat(128)];
      await playAs(ann);
      await playAgain(page);
      await expectVisit(page, 2);
      await playAs(ben);
      await expectVisit(page, 1);
      await playAs(ann);
      await expectVisit(page, 3);
      const saves = await view.evaluate(async ({ viewer: { saves } }) => [saves.link, (await saves.download()).type]);
      expect(saves).toEqual([null, "application/zip"]);
      expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toMatch(/ann's|b{20}/);
      await playAs("short");
      await view.getByText("16 to 128 characters").waitFor();
    });
  },
  ["--host-resolver-rules=MAP games.test 127.0.0.1"],
);
