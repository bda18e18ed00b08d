import { inflateRawSync } from "node:zlib";
import fc from "fast-check";
import sharp from "sharp";
import { expect, test } from "vitest";
import { Decoder, unpackFrame } from "../../../protocol/frame/decoder.js";
import { Filter, MalformedFrame, RecordKind } from "../../../protocol/frame/format.js";
import { Raster } from "../../../protocol/raster/raster.js";
import pygame from "../../../server/index.js";
import { rasterModule } from "../../../server/raster-module.js";
import { PictureRate } from "../../../server/stream/host/large-pictures.js";
import { Patch } from "../../../server/stream/host/patch.js";
import { CODINGS } from "../../../server/stream/host/pixel-codings.js";
import { RecordWriter } from "../../../server/stream/record-writer.js";
import { photograph } from "../../support/photographs.js";
import { seeded } from "../../support/random-drawing.js";
import { Rig, rgbaOf } from "../../support/stream-rig.js";

const decoder = new Decoder(new Raster(rasterModule()));

test("every coding gives back the pixels of its box, and leaves the rest alone", () => {
  const side = fc.integer({ min: 1, max: 24 });
  const kinds = fc.array(fc.constantFrom("constant", "noise", "ramp", "few"), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(side, side, kinds, fc.constantFrom(...CODINGS), fc.nat(), (width, height, channels, coding, seed) => {
      const [random, bytesPerPixel] = [seeded(seed), channels.length];
      const pitch = (width + 3) * bytesPerPixel;
      const levelOf = {
        constant: () => 77,
        noise: () => 256 * random(),
        ramp: (at) => at / 5,
        few: () => 200 * (random() < 0.3),
      };
      const bytes = new Uint8Array(pitch * (height + 2)).map((_, at) => levelOf[channels[at % bytesPerPixel]](at));
      const [view, box] = [
        { bytes, address: 0, pitch, bytesPerPixel },
        { x: 2, y: 1, width, height },
      ];
      const writer = new RecordWriter();
      for (const id of [2, 3]) writer.record(RecordKind.define, id, width + 3, height + 2, bytesPerPixel);
      writer.pixels(2, box, view);
      fc.pre(coding.write(writer, 3, new Patch(view, box)));
      decoder.apply(writer.bytes());
      const [plain, coded] = [2, 3].map((id) => decoder.raster.rows(decoder.bitmaps.get(id)));
      expect(Buffer.compare(plain, coded)).toBe(0);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test("any bytes after the new filters are either pixels or a malformed frame", () => {
  const data = fc.array(fc.nat(15), { maxLength: 24 });
  fc.assert(
    fc.property(
      fc.constantFrom(Filter.predicted, Filter.indexed),
      fc.integer({ min: 1, max: 4 }),
      data,
      (filter, depth, bytes) => {
        try {
          decoder.apply(
            Uint8Array.of(RecordKind.define, 2, 2, 2, depth, RecordKind.pixels, 2, 0, 0, 2, 2, filter, ...bytes),
          );
        } catch (error) {
          expect(error).toBeInstanceOf(MalformedFrame);
        }
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});

const SIZE = [640, 400];

function titleScreen() {
  pygame.font.init();
  const title = new pygame.Surface(SIZE);
  for (let y = 0; y < SIZE[1]; y++) title.fill([y / 3, 20, 200 - y / 3], [0, y, SIZE[0], 1]);
  for (let line = 0; line < 6; line++)
    title.blit(new pygame.font.Font(null, 30 + 9 * line).render("Quick brown foxes", true, "gold"), [20, 60 * line]);
  return title;
}

function level() {
  const [random, map] = [seeded(3), new pygame.Surface(SIZE)];
  const tiles = Array.from({ length: 6 }, () =>
    Array.from({ length: 64 }, () => ["navy", "olive", "tan", "teal"][Math.floor(random() * 4)]),
  );
  for (let cell = 0; cell < 40 * 25; cell++) {
    for (const [at, colour] of tiles[Math.floor(random() * 6)].entries()) {
      map.fill(colour, [16 * (cell % 40) + 2 * (at % 8), 16 * Math.floor(cell / 40) + 2 * (at >> 3), 2, 2]);
    }
  }
  return map;
}

test.each([
  ["a photograph", async () => pygame.image.load(await photograph(1, ...SIZE))],
  ["a title screen", titleScreen],
  ["a level of tiles", level],
])("%s takes no more bytes than its best PNG, for one who watches and one who joins", async (_, make) => {
  const rig = new Rig();
  const screen = pygame.display.set_mode(SIZE);
  const rgb = pygame.image.tostring(await make(), "RGB");
  const raw = { width: SIZE[0], height: SIZE[1], channels: 3 };
  const pngs = await Promise.all(
    [true, false].map((adaptiveFiltering) =>
      sharp(rgb, { raw }).png({ compressionLevel: 9, adaptiveFiltering }).toBuffer(),
    ),
  );
  const viewer = await rig.join();
  await rig.costOf(viewer, 1, () => screen.blit(pygame.image.fromstring(rgb, SIZE, "RGB"), [0, 0]));
  for (const each of [viewer, await rig.join()]) {
    expect(each.rgba().equals(rgbaOf(screen))).toBe(true);
    expect(each.bytes).toBeLessThan(Math.min(...pngs.map(({ length }) => length)));
  }
});

test("a viewer of the first release gets whole messages in the filters that it knows, whoever came before it", async () => {
  const rig = new Rig();
  const screen = pygame.display.set_mode(SIZE);
  const slides = await Promise.all([1, 2, 3].map(async (seed) => pygame.image.load(await photograph(seed, ...SIZE))));
  const first = await rig.join();
  for (const slide of [0, 1]) await rig.costOf(first, 30, () => screen.blit(slides[slide], [0, 0]));
  await rig.join();
  const old = await rig.join([]);
  for (const slide of [0, 2]) await rig.costOf(first, 30, () => screen.blit(slides[slide], [0, 0]));
  expect(old.rgba().equals(rgbaOf(screen))).toBe(true);
  expect(old.received.filter(({ type, hidden }) => type !== "picture" || hidden)).toEqual([]);

  const filtersOf = (viewer) => {
    const filters = new Set();
    for (const frame of viewer.frames) {
      const records = unpackFrame(frame, (bytes) => inflateRawSync(bytes));
      // The new filters are only ever in frames of their own: a kind, five numbers, then the filter.
      const numberEnds = [...records.subarray(0, 20).keys()].filter((at) => records[at] < 128);
      if (records[0] === RecordKind.pixels) filters.add(records[numberEnds[5] + 1]);
    }
    return filters;
  };
  expect(filtersOf(first)).toContain(Filter.predicted);
  expect([...filtersOf(old)].filter((filter) => filter > Filter.zero)).toEqual([]);
});

test.each([
  [100, 2],
  [300, 4],
  [500, 9],
])("of nine large pictures %i ms apart, %i are packed with care", (intervalMs, careful) => {
  const rate = new PictureRate();
  const inStream = Array.from({ length: 9 }, (_, picture) => {
    const isStream = rate.isStream(picture * intervalMs);
    rate.note(100_000, picture * intervalMs);
    return isStream;
  });
  expect(inStream.filter((isStream) => !isStream)).toHaveLength(careful);
});
