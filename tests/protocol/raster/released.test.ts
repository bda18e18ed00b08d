// A viewer of the first release loads today's core, but checks each command by the rules that it was built with. Those
// are written out here in numbers, so that no change to `operations.ts` can move them.
import { expect, onTestFinished, test } from "vitest";
import { Column } from "../../../protocol/frame/command-table.js";
import { VARIANT_SHIFT, Variant } from "../../../protocol/raster/codes.js";
import { sourceUse } from "../../../protocol/raster/operations.js";
import pygame from "../../../server/index.js";
import { recording } from "../../../server/pygame/surface/journal.js";
import { randomDrawing } from "../../support/random-drawing.js";
import { Rig } from "../../support/stream-rig.js";

/** By operation: its length, or the least of those that vary by pairs; and how it reads its source. */
// biome-ignore format: a table
const RELEASED = {
  1: [6, "none"], 2: [8, "none"], 3: [7, "aligned"], 4: [9, "aligned"], 5: [8, "aligned"], 6: [11, "aligned"],
  7: [7, "aligned"], 16: [12, "none"], 17: [10, "none"], 18: [15, "none"], 19: [10, "none"], 20: [11, "none"],
  21: [16, "none"], 22: [13, "none"], 24: [14, "whole"], 25: [13, "whole"], 26: [16, "whole"], 27: [15, "whole"],
  28: [13, "whole"], 29: [13, "whole"], 30: [14, "whole"],
};
const VARYING = [16, 17, 22];
/** The words that hold a format, which needs a palette in the table if it is 0. */
const FORMAT_WORDS = { 2: [6], 6: [7, 8], 22: [6] };
const FLAG_WORDS = { 6: 9, 22: 7, 24: 13 };

const holds = (bitmap, x, y, width, height) =>
  x >= 0 && y >= 0 && width > 0 && height > 0 && x + width <= bitmap.width && y + height <= bitmap.height;

function suitsItsSource([operation, ...own], target, source) {
  const [x, y, width, height, , , sourceWidth, sourceHeight, left, top, resultWidth, resultHeight] = own;
  if (operation === 5 || operation === 7) return source.bytesPerPixel === 1;
  if (operation !== 6 && source.bytesPerPixel !== target.bytesPerPixel) return false;
  if (operation < 24) return true;
  if (operation >= 27 && operation <= 29 && target.bytesPerPixel !== 4) return false;
  if (operation === 25 && (resultWidth !== 2 * sourceWidth || resultHeight !== 2 * sourceHeight)) return false;
  if (operation === 30 && (resultWidth !== sourceHeight || resultHeight !== sourceWidth)) return false;
  const result = { width: resultWidth, height: resultHeight };
  return Math.max(resultWidth, resultHeight) <= 16_384 && holds(result, x - left, y - top, width, height);
}

function wasRunnable(words, target, source, table) {
  const [operation] = words;
  const [length, reads] = RELEASED[operation] ?? [];
  const extra = words.length - length;
  if (!(extra === 0 || (VARYING.includes(operation) && extra > 0 && extra % 2 === 0))) return false;
  const palettes = operation === 5 ? 1 : (FORMAT_WORDS[operation] ?? []).filter((at) => words[at] === 0).length;
  if (!holds(target, ...words.slice(1, 5)) || 1024 * palettes > (table ? table.pitch * table.height : 0)) return false;
  if (reads === "none") return true;
  const size = reads === "whole" ? words.slice(7, 9) : words.slice(3, 5);
  return holds(source, words[5], words[6], ...size) && suitsItsSource(words, target, source);
}

test.each(["classic", "pygame2"])("every command of the %s dialect passes the released rules", (dialect) => {
  const refused = [];
  const variants = new Set();
  const ignore = () => {};
  recording.journal = {
    ...Object.fromEntries(
      ["created", "willWrite", "plotted", "wrote", "published", "presented"].map((name) => [name, ignore]),
    ),
    drew(command, length, target, source, table) {
      const words = [...command.subarray(0, length)];
      if (!wasRunnable(words, target, source, table) || sourceUse(words[0]) !== RELEASED[words[0]][1])
        refused.push(words);
      variants.add(words[FLAG_WORDS[words[0]]] >>> VARIANT_SHIFT);
    },
  };
  pygame.use_dialect(dialect);
  onTestFinished(() => {
    recording.journal = null;
    pygame.use_dialect("classic");
  });

  pygame.display.init();
  for (let seed = 0; seed < 12; seed++) {
    const program = randomDrawing(pygame, seed, { commandsOnly: true });
    for (let frame = 0; frame < 80; frame++) program.draw();
  }
  expect(refused.slice(0, 3)).toEqual([]);
  // Only the planner makes plots.
  const all = Object.values(Variant).filter((value) => typeof value === "number" && value !== Variant.plots);
  expect(all.filter((variant) => !variants.has(variant)).map((variant) => Variant[variant])).toEqual([]);
});

test("a run of plots passes the released rules", async () => {
  const rig = new Rig();
  const screen = pygame.display.set_mode([64, 48]);
  const viewer = await rig.join();
  await rig.costOf(viewer, 1, () => [1, 9, 40].map((x) => screen.set_at([x, x], "red")));
  const { starts, values } = viewer.decoder.commands;
  const words = [...values.subarray(Column.words, starts[1])];
  expect([words[FLAG_WORDS[words[0]]] >>> VARIANT_SHIFT, wasRunnable(words, viewer.decoder.screen)]).toEqual([
    Variant.plots,
    true,
  ]);
});
