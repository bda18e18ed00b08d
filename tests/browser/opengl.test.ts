import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { packageRoot } from "../../server/paths.js";
import { glAvailable } from "../../server/pygame/opengl/context.js";
import { canvasPixel, canvasPixels, describeInBrowser, untilLive } from "../support/browser.js";
import { OPENGL_HINT, skipUnless } from "../support/needs.js";
import { serveGames } from "../support/server.js";

describe.skipIf(skipUnless(glAvailable(), OPENGL_HINT))("OpenGL", () => {
  describeInBrowser("the cube example", (openPage) => {
    test("spins in front of its background in the browser", async () => {
      const server = await serveGames(join(packageRoot, "examples/cube.ts"), ["--lossless"]);
      onTestFinished(() => server.stop());
      const page = await openPage(`${server.url}play/cube`);
      await untilLive(page);
      await expect.poll(() => canvasPixel(page, 2, 2)).toEqual([18, 20, 31]);
      expect(await canvasPixel(page, 320, 240)).not.toEqual([18, 20, 31]);
      const middleRow = () => canvasPixels(page, [0, 240, 640, 1]);
      const first = await middleRow();
      await expect.poll(async () => first.equals(await middleRow())).toBe(false);
    });
  });
});
