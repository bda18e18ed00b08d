import { describe, expect, test, vi } from "vitest";
import { SCREEN } from "../../../protocol/frame/format.js";
import pygame from "../../../server/index.js";
import { recording } from "../../../server/pygame/surface/journal.js";
import { stateOf } from "../../../server/pygame/surface/surface.js";
import { RecordWriter } from "../../../server/stream/record-writer.js";
import { randomDrawing } from "../../support/random-drawing.js";
import { Rig, rgbaOf } from "../../support/stream-rig.js";

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

/** What has been published, kept by the public API alone. */
class Published {
  history = [];

  newMode(screen) {
    this.history.push(rgbaOf(screen));
  }

  update(screen, rects) {
    const picture = Buffer.from(this.history.at(-1));
    const [display, width] = [rgbaOf(screen), screen.get_width()];
    for (const { x, y, w, h } of rects.map((rect) => screen.get_rect().clip(rect))) {
      for (let row = y; row < y + h; row++)
        display.copy(picture, 4 * (row * width + x), 4 * (row * width + x), 4 * (row * width + x + w));
    }
    this.history.push(picture);
  }
}

describe("random programs", () => {
  test.each(seeds(40))("show every viewer only what was published, in order (seed %i)", async (seed) => {
    const cacheBytes = [4_000, 30_000, 64 << 20][seed % 3];
    const rig = new Rig({ cacheBytes, pixelsOnly: seed % 10 === 9 });
    const program = randomDrawing(pygame, seed);
    const { random, int } = program;
    const published = new Published();
    published.newMode(program.screen);

    async function join() {
      const viewer = await rig.join();
      let position = 0;
      viewer.onpicture = () => {
        const shown = viewer.rgba();
        position = published.history.findIndex((picture, index) => index >= position && picture.equals(shown));
        expect(position, "the picture is one that was published").toBeGreaterThanOrEqual(0);
        const cached = [...viewer.decoder.bitmaps].filter(([id]) => id !== SCREEN);
        const held = cached.reduce((sum, [, bitmap]) => sum + bitmap.width * bitmap.height * bitmap.bytesPerPixel, 0);
        expect(held).toBeLessThanOrEqual(cacheBytes);
      };
      return viewer;
    }

    const steady = await join();
    for (let frame = 0; frame < 60; frame++) {
      if (random() < 0.02) {
        program.setMode();
        published.newMode(program.screen);
      }
      for (let updates = int(1, 2); updates > 0; updates--) {
        program.draw();
        const rects = random() < 0.6 ? null : Array.from({ length: int(0, 4) }, program.rect);
        published.update(program.screen, rects ?? [program.screen.get_rect()]);
        if (rects) pygame.display.update(rects);
        else pygame.display.flip();
      }
      if (random() < 0.2) program.draw();
      await rig.tick();

      if (random() < 0.06) await join();
      const other = [...rig.viewers][int(0, rig.viewers.size - 1)];
      if (other === steady || random() > 0.2) continue;
      if (random() < 0.5) other.stalled = !other.stalled;
      else other.place.feedback(random() < 0.2 ? { type: "restart" } : { type: "visibility", visible: random() < 0.5 });
    }

    for (const viewer of rig.viewers) {
      viewer.stalled = false;
      viewer.place.feedback({ type: "visibility", visible: true });
    }
    await rig.until(() => [...rig.viewers].every((viewer) => viewer.rgba().equals(published.history.at(-1))));
  });

  // The mirror hides every mistake of the planner but its cost, so this looks at whether it had anything to correct.
  test.each(seeds(40))("need no correction when commands describe all their drawing (seed %i)", async (seed) => {
    const rig = new Rig();
    const program = randomDrawing(pygame, 1000 + seed, { commandsOnly: true });
    const viewer = await rig.join();
    const pixels = vi.spyOn(RecordWriter.prototype, "pixels").mockClear();
    let corrected = 0;
    for (let frame = 0; frame < 60; frame++) {
      await rig.costOf(viewer, 1, program.draw);
      expect(viewer.rgba().equals(rgbaOf(program.screen))).toBe(true);
      corrected += Number(pixels.mock.calls.some(([id]) => id === SCREEN));
      pixels.mockClear();
    }
    expect(corrected).toBe(0);
  });
});

test("a plan that cannot be run costs bytes and a warning, and the picture stays exact", async () => {
  const rig = new Rig();
  rig.onwarning = vi.fn();
  const program = randomDrawing(pygame, 7);
  const viewer = await rig.join();
  await rig.costOf(viewer, 5, program.draw);
  recording.journal.drew(
    Int32Array.of(999, 0, 0, 1, 1),
    5,
    stateOf("test", program.screen).store,
    null,
    null,
    0,
    0,
    1,
    1,
  );
  program.screen.set_clip(null);
  await rig.costOf(viewer, 1, () => program.screen.fill([9, 8, 7], [5, 5, 9, 9]));
  await rig.costOf(viewer, 20, program.draw);
  expect(rig.onwarning).toHaveBeenCalledOnce();
  for (const each of [viewer, await rig.join()]) expect(each.rgba().equals(rgbaOf(program.screen))).toBe(true);
});
