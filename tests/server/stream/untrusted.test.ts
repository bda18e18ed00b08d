// A sandboxed room can say anything about its picture.
import fc from "fast-check";
import { safeParse } from "valibot";
import { expect, onTestFinished, test, vi } from "vitest";
import { PictureFanout } from "../../../server/stream/gateway/fanout.js";
import { UntrustedOutput } from "../../../server/stream/gateway/output-schema.js";

const FRAME = { kind: "frame", serial: 1, frames: [], covers: null, revives: [] };

test.each([
  ["frames that are no bytes", { ...FRAME, frames: ["text"] }],
  ["a serial that is no count", { ...FRAME, serial: 0.5 }],
  ["a bitmap that cannot exist", { ...FRAME, revives: [{ id: 2 ** 30, version: 1 }] }],
  ["a bitmap from before the first frame", { ...FRAME, revives: [{ id: 2, version: 0 }] }],
  ["an unknown kind", { kind: "welcome" }],
])("%s is refused", (_, output) => {
  expect([safeParse(UntrustedOutput, FRAME).success, safeParse(UntrustedOutput, output).success]).toEqual([
    true,
    false,
  ]);
});

test("whatever passes costs each viewer a bounded number of messages, and throws nothing", () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  onTestFinished(() => void vi.useRealTimers());
  const serial = fc.nat(4);
  const frames = fc.array(
    fc.constantFrom(0, 9, 20_000).map((size) => new Uint8Array(size)),
    { maxLength: 2 },
  );
  const version = { id: fc.nat(3), version: fc.integer({ min: 1, max: 2 }) };
  const [versions, described] = [version, { ...version, frames }].map((fields) =>
    fc.array(fc.record(fields), { maxLength: 3 }),
  );
  const covering = { x: 0, y: 0, width: 1, height: 1, tiles: new Uint8Array(1) };
  const clip = serial.map((follows) => ({ grade: 0, follows, covering, chunk: new Uint8Array(9) }));
  const covers = fc.option(
    clip.map((only) => ({ overlays: [], clips: [only], missing: 0 })),
    { freq: 2 },
  );
  const picture = fc.constantFrom(null, { width: 1, height: 1, overlay: { ...covering, jpeg: new Uint8Array(9) } });
  const kinds = {
    frame: { serial, frames, covers, revives: versions },
    supply: { serial, bitmaps: described },
    checkpoint: { serial, frames, needed: described, omitted: versions, exact: fc.boolean(), plain: fc.boolean() },
    preview: { serial, since: serial, cutTo: serial, picture },
    late: { serial },
  };
  const output = fc.oneof(
    ...Object.entries(kinds).map(([kind, fields]) => fc.record({ kind: fc.constant(kind), ...fields })),
  );
  fc.assert(
    fc.property(fc.array(output, { maxLength: 12 }), (outputs) => {
      let sent = 0;
      const fanout = new PictureFanout(() => {});
      const count = () => expect(++sent).toBeLessThan(3000);
      const viewers = [[], ["progressive", "h264"]].map((features) => fanout.addViewer(count, features));
      for (const each of outputs) {
        fanout.receive(each);
        vi.advanceTimersByTime(200);
        for (const viewer of viewers) while (viewer.awaitsAnswer) viewer.feedback({ type: "drawn" });
      }
      fanout.flush();
      for (const viewer of viewers) viewer.close();
    }),
    { seed: 1, numRuns: 600 },
  );
});
