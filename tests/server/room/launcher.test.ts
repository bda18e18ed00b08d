import { expect, onTestFinished, test } from "vitest";
import { Catalog } from "../../../server/games/catalog.js";
import { Launcher } from "../../../server/room/gateway/launcher.js";
import { Saves } from "../../../server/saves/saves.js";
import { makeFolder, removeFolder } from "../../support/server.js";

test("a game's error survives a command that a busy gateway sends as the game exits", async () => {
  const folder = makeFolder({
    "late.js": `import pygame from "blitcast"; console.log("soon"); pygame.time.wait(200); throw new Error("last words");`,
  });
  const stream = { lossy: true, pixelsOnly: false, cacheBytes: 1 << 20 };
  const limits = { hangMs: 30_000, memoryBytes: 1 << 30, quitMs: 5000 };
  const saves = new Saves({ dataDir: folder, quotaBytes: 0, totalBytes: 0, warn() {} });
  const launcher = new Launcher({ ...limits, stream, saves, cd: [], watch: false, secrets: [] });
  onTestFinished(() => launcher.close().then(() => removeFolder(folder)));

  const ending = await new Promise((ended) => {
    const room = launcher.launch(new Catalog(folder).find("late"), {
      output() {},
      reloaded() {},
      ended,
      log() {
        // The gateway reads nothing for a second, and then writes first.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
        room.send({ type: "thumbnail" });
      },
    });
  });
  expect(ending).toMatchObject({ reason: "crashed", detail: expect.stringContaining("last words") });
});
