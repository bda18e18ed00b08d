import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { Claim, Superseded } from "../../../server/saves/claim.js";
import { temporaryFolder } from "../../support/temporary.js";

test("of many that come together, never two hold a folder, and one gets it", async () => {
  const folder = temporaryFolder();
  const holders = { now: 0, most: 0 };
  async function contend(afterMs) {
    await sleep(afterMs);
    const claim = new Claim(folder, "save");
    await claim.take();
    holders.most = Math.max(holders.most, ++holders.now);
    await sleep(60);
    holders.now--;
    await claim.release();
  }
  const results = await Promise.allSettled([0, 0, 0, 0, 5, 20, 70, 70].map(contend));
  expect(holders.most).toBe(1);
  expect(results.filter(({ reason }) => reason && !(reason instanceof Superseded))).toEqual([]);
  expect(readdirSync(folder)).toEqual([]);
});

test("a holder is not disturbed by a sweep, and hears when it has been taken for dead", async () => {
  const [folder, heard] = [temporaryFolder(), new Set()];
  const claim = new Claim(folder, "save");
  await claim.take();
  claim.hold({ wanted: () => heard.add("wanted"), lost: () => heard.add("lost") });
  await expect(new Claim(folder, "save").takeIfFree()).rejects.toBeInstanceOf(Superseded);
  rmSync(join(folder, readdirSync(folder)[0]));
  await expect.poll(() => [...heard]).toEqual(["lost"]);
  await claim.release();
});
