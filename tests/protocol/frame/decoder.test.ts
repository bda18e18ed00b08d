// The bytes here are those of docs/protocol.md. If one has to change, so does PROTOCOL_VERSION.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NO_COMMANDS, TableReader } from "../../../protocol/frame/command-table.js";
import { unpackFrame } from "../../../protocol/frame/decoder.js";
import { MalformedFrame } from "../../../protocol/frame/format.js";
import { Reader } from "../../../protocol/frame/reader.js";
import { coveredBy } from "../../../protocol/frame/tiles.js";
import { packMessage } from "../../../protocol/messages/index.js";
import pygame from "../../../server/index.js";
import { restoreCommands, writeCommands } from "../../../server/stream/host/command-writer.js";
import { RecordWriter } from "../../../server/stream/record-writer.js";
import { randomDrawing, seeded } from "../../support/random-drawing.js";
import { Rig, Screen } from "../../support/stream-rig.js";

const hex = (text) => Buffer.from(text.replaceAll(" ", ""), "hex");
const inflate = (bytes) => inflateRawSync(bytes);

function bitmapAfter(records, id = 1) {
  const { decoder } = new Screen();
  decoder.apply(hex(records));
  return Buffer.from(decoder.raster.rows(decoder.bitmaps.get(id)));
}

describe("the wire", () => {
  test("carries a moving box as the documented frames", async () => {
    const rig = new Rig();
    const screen = pygame.display.set_mode([16, 8]);
    const viewer = await rig.join();
    await rig.costOf(viewer, 3, (n) => {
      screen.fill([0, 0, 9]);
      screen.fill([0, 0, 1], [n, 1, 2, 2]);
    });
    expect(viewer.messages.map(({ frames }) => Buffer.from(frames[0]))).toEqual([
      hex(
        "00  01 01 10 08 04  05 02 12  03 09 c9 02 02 20 10 01 12  07 e0 02 1b 0b 01 0f  06 02  07 8080fc07 80fe03 ff01 00 00",
      ),
      hex("00  05 02 12  04  01 10 02 00  06 02"),
      hex("00  05 02 12  08  06 02"),
    ]);
  });

  test("carries messages as plain MessagePack maps", () => {
    const picture = packMessage({ type: "picture", frames: [Uint8Array.of(0)], fresh: true });
    expect(picture).toEqual(hex("83 a474797065 a770696374757265 a66672616d6573 91c40100 a56672657368 c3"));
    expect(packMessage({ type: "drawn" })).toEqual(hex("81 a474797065 a5647261776e"));
  });

  test.each([
    ["rows", "00 01020304 05060708", "01020304 05060708"],
    ["rows, then changes", "00 01020304 05060708  04 01 01 01 01 01 01 ff0f", "01020304 0506f807"],
    ["planes", "02 0102 0502 0202 0602", "01020304 05060708"],
    ["rows, then zero", "00 01020304 05060708  04 01 00 00 01 02 03", "00000304 00000708"],
  ])("fills a 2x2 bitmap of two bytes a pixel by %s", (_, pixels, expected) => {
    expect(bitmapAfter(`01 01 02 02 02  04 01 00 00 02 02 ${pixels}`)).toEqual(hex(expected));
  });

  test("copies from a cached bitmap, and drops and retains bitmaps", () => {
    const records =
      "01 01 04 01 01  01 02 02 01 01  04 02 00 00 02 01 00 aabb  05 01 0a 03 0a db 02 04 06 02 04 02 00  06 01";
    expect(bitmapAfter(records)).toEqual(hex("00aabb00"));
    const { decoder } = new Screen();
    decoder.apply(hex("01 01 01 01 01  01 02 01 01 01  01 03 01 01 01  01 04 01 01 01  02 02  03 02 01 04"));
    expect([...decoder.bitmaps.keys()]).toEqual([1, 4]);
  });

  test("deflates a frame behind its inflated size", () => {
    const frame = Buffer.concat([hex("01 c801"), deflateRawSync(Buffer.alloc(200, 7))]);
    expect(unpackFrame(frame, inflate)).toEqual(Buffer.alloc(200, 7));
  });

  test("marks an overlay's tiles from the lowest bit, row by row", () => {
    expect(coveredBy({ x: 16, y: 32, width: 40, height: 20, tiles: Uint8Array.of(0b100101) })).toEqual([
      { x: 16, y: 32, width: 16, height: 16 },
      { x: 48, y: 32, width: 8, height: 20 },
    ]);
  });
});

test("any tables of commands come back as they were written, and so does one that is restored", () => {
  const word = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer());
  const row = fc.oneof(
    fc.array(word, { minLength: 4, maxLength: 6 }),
    fc.array(word, { minLength: 70, maxLength: 70 }),
  );
  const tables = fc.array(fc.array(row, { maxLength: 12 }), { maxLength: 5 });
  function written(readers, write, previous) {
    const writer = new RecordWriter();
    write(writer);
    let table = previous;
    for (const reader = new Reader(writer.bytes()); reader.remaining > 0 && reader.byte(); )
      table = readers[Number(table === readers[0])].read(reader, table);
    return table;
  }
  const contents = ({ rowCount, starts, values, velocities }) => ({
    starts: starts.slice(0, rowCount + 1),
    values: values.slice(0, starts[rowCount]),
    velocities: velocities.slice(0, starts[rowCount]),
  });
  const pair = () => [new TableReader(), new TableReader()];
  const [following, joining] = [pair(), pair()];
  const check = (frames) => {
    let table = NO_COMMANDS;
    for (const rows of frames.flatMap((frame) => [frame, frame.slice(1)])) {
      const starts = Int32Array.from({ length: rows.length + 1 }, (_, row) => rows.slice(0, row).flat().length);
      const values = Int32Array.from(rows.flat());
      const rowCount = rows.length;
      table = written(following, (writer) => writeCommands(writer, { rowCount, starts, values }, table), table);
      expect(contents(table)).toMatchObject({ starts, values });
      const restored = written(joining, (writer) => restoreCommands(writer, table), NO_COMMANDS);
      expect(contents(restored)).toEqual(contents(table));
    }
  };
  fc.assert(fc.property(tables, check), { seed: 1 });
});

describe("a malformed frame", () => {
  test.each([
    ["an unknown packing", "09"],
    ["a size that deflate cannot reach", "01 ffffff7f 00"],
    ["an unknown record", "00 63"],
    ["a bitmap too large to hold", "00 01 02 ffff7f ffff7f 04"],
    ["pixels outside their bitmap", "00 01 01 02 02 01 04 01 01 01 02 02 03"],
    ["a run past the table", "00 06 01"],
    ["a command with no predecessor", "00 05 01 09 04"],
  ])("is refused for %s", (_, frame) => {
    expect(() => new Screen().take({ frames: [hex(frame)] })).toThrow(MalformedFrame);
  });

  test("made by damaging a real one is refused or drawn, and the decoder works again after a reset", async () => {
    const rig = new Rig();
    const program = randomDrawing(pygame, 3);
    const viewer = await rig.join();
    await rig.costOf(viewer, 25, program.draw);
    const frames = viewer.messages.flatMap((message) => message.frames).map((frame) => unpackFrame(frame, inflate));

    const [screen, random] = [new Screen(), seeded(4)];
    let refused = 0;
    for (let trial = 0; trial < 300; trial++) {
      const damaged = frames.map((records) => Uint8Array.from(records));
      for (let hits = 0; hits < 3; hits++) {
        const records = damaged[Math.floor(random() * frames.length)];
        records[Math.floor(random() * Math.min(records.length, 200))] = random() * 256;
      }
      screen.decoder.reset();
      try {
        for (const records of damaged) screen.decoder.apply(records);
      } catch (error) {
        expect(error).toBeInstanceOf(MalformedFrame);
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(100);
    screen.decoder.reset();
    for (const records of frames) screen.decoder.apply(records);
    expect(screen.rgba()).toEqual(viewer.rgba());
  });
});
