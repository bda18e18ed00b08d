// A backdrop that is drawn again is only patched, by the game and by the decoder alike. The mirror cannot catch a mistake
// that both make, so each is compared here with the same drawing on an ordinary surface.
import { expect, onTestFinished, test, vi } from "vitest";
import { Raster } from "../../../protocol/raster/raster.js";
import { Repainter } from "../../../protocol/raster/repainter.js";
import pygame, { Surface } from "../../../server/index.js";
import { seeded } from "../../support/random-drawing.js";
import { noise, Rig, rgbaOf } from "../../support/stream-rig.js";

const SIZE = [200, 150];

test.each([0, 1, 2, 3, 4, 5])("every frame is what drawing all of it gives (seed %i)", async (seed) => {
  const rig = new Rig();
  const [screen, plain] = [pygame.display.set_mode(SIZE), new Surface(SIZE)];
  const [backdrops, ship] = [[noise([210, 150]), noise([210, 150]), noise([210, 150])], noise([9, 9], true)];
  const array = pygame.surfarray.pixels2d(backdrops[2]);
  const viewer = await rig.join();
  // Viewers of the first release draw everything.
  const older = await rig.join();
  const { repaint } = Repainter.prototype;
  const spy = vi.spyOn(Repainter.prototype, "repaint").mockImplementation(function (raster, ...rest) {
    return raster !== older.decoder.raster && repaint.call(this, raster, ...rest);
  });
  onTestFinished(() => spy.mockRestore());
  const random = seeded(seed);
  const int = (limit) => Math.floor(random() * limit);
  const covers = [
    ...backdrops.map((backdrop) => (target) => target.blit(backdrop, [0, 0])),
    (target) => target.blit(backdrops[0], [-3, 0]),
    (target) => target.fill("navy"),
    (target) => target.fill("teal"),
  ];
  const strokes = [
    (target, at) => target.blit(ship, at),
    (target, at) => target.fill("red", [...at, 12, 5]),
    (target, at) => pygame.draw.circle(target, "gold", at, 7),
    (target, at) => pygame.draw.aaline(target, "white", at, [at[0] + 20, at[1] + 9]),
    (target, [x, y]) => [target.set_at([x, y], "white"), target.set_at([y, x], "lime")],
    (target, [x, y]) => pygame.surfarray.blit_array(target.subsurface(x, y, 1, 2), [[x, y]]),
    (target, at) => target.blit(target, at, [0, 0, 15, 15]),
  ];
  let cover = covers[0];
  for (let frame = 0; frame < 120; frame++) {
    if (random() < 0.15) cover = covers[int(covers.length)];
    if (random() < 0.1) backdrops[int(2)].fill(frame, [int(200), int(150), 5, 5]);
    if (random() < 0.1) backdrops[0].blit(noise([4, 4]), [int(200), int(150)]);
    array.set(int(200), int(150), frame);
    const calls = Array.from({ length: int(6) }, () => [strokes[int(strokes.length)], [int(199), int(148)]]);
    if (random() < 0.9) calls.unshift([cover]);
    for (const target of [screen, plain]) for (const [call, at] of calls) call(target, at);
    expect(rgbaOf(screen).equals(rgbaOf(plain))).toBe(true);
    const isWhole = random() < 0.85;
    if (isWhole) pygame.display.flip();
    else pygame.display.update([int(100), int(100), 60, 60]);
    await rig.tick();
    for (const each of isWhole ? [viewer, older] : []) expect(each.rgba().equals(rgbaOf(plain))).toBe(true);
  }
});

test("a sprite on a backdrop, under a status bar, costs both ends work for its own pixels only", async () => {
  const rig = new Rig();
  const screen = pygame.display.set_mode(SIZE);
  const [backdrop, ship] = [noise(SIZE), noise([9, 9], true)];
  const draw = (n) => {
    screen.blit(backdrop, [0, 0]);
    screen.blit(ship, [n, 50]);
    screen.fill("black", [20, 4, 30, 8]);
  };
  const viewer = await rig.join();
  await rig.costOf(viewer, 3, draw);
  const run = Raster.prototype.run;
  const areas = [];
  const spy = vi.spyOn(Raster.prototype, "run").mockImplementation(function (words, ...rest) {
    areas.push(words[3] * words[4]);
    run.call(this, words, ...rest);
  });
  onTestFinished(() => spy.mockRestore());
  await rig.costOf(viewer, 1, draw);
  expect(Math.max(...areas)).toBe(30 * 8);
});
