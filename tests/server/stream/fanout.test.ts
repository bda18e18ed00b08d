// The fan-out on simulated links and a simulated clock. Frames here are only bytes of a given size.
import { describe, expect, onTestFinished, test } from "vitest";
import { parseToViewer } from "../../../protocol/messages/index.js";
import { PictureFanout } from "../../../server/stream/gateway/fanout.js";

const CHECKPOINT_BYTES = 200_000;

class Simulation {
  now = 0;
  serial = 0;
  events = [];
  demand = { watched: false, jpegs: 0 };
  checkpoints = 0;
  fanout = new PictureFanout((request) => this.request(request));

  constructor() {
    performance.now = () => this.now;
    onTestFinished(() => delete performance.now);
  }

  at(time, action) {
    this.events.push({ time, action });
  }

  request(request) {
    if (request.kind === "demand") {
      this.demand = request;
      return;
    }
    if (request.kind === "preview") {
      this.at(this.now + 1, () => this.fanout.receive({ kind: "noPreviews" }));
      return;
    }
    this.checkpoints++;
    const { serial } = this;
    const frames = [new Uint8Array(serial === 0 ? 0 : CHECKPOINT_BYTES)];
    this.at(this.now + 30, () =>
      this.fanout.receive({ ...request, serial, frames, needed: [], omitted: [], exact: true }),
    );
  }

  viewer({ mbit = 1000, rttMs = 1, burstMs = 0, features = [] } = {}, fanout = this.fanout) {
    const viewer = { answer: { type: "drawn" }, stalled: false, unread: 0, bytes: 0, pictures: [], buffers: [] };
    let freeAt = 0;
    viewer.place = fanout.addViewer((bytes) => {
      const sentAt = this.now;
      viewer.bytes += bytes.length;
      viewer.buffers.push(bytes);
      freeAt = Math.max(freeAt, this.now) + (bytes.length * 8) / (mbit * 1000);
      const message = parseToViewer(Buffer.from(bytes));
      viewer.pictures.push({ ...message, sentAt, delay: freeAt + rttMs / 2 - sentAt });
      // As on a radio link, which holds packets back and delivers them together.
      const answeredAt = burstMs ? Math.ceil((freeAt + rttMs) / burstMs) * burstMs : freeAt + rttMs;
      if (message.ack || message.type === "part")
        this.at(answeredAt, () => (viewer.stalled ? viewer.unread++ : viewer.place.feedback(viewer.answer)));
    }, features);
    viewer.resume = () => {
      viewer.stalled = false;
      for (; viewer.unread > 0; viewer.unread--) viewer.place.feedback({ type: "drawn" });
    };
    return viewer;
  }

  /** Plays at 60 fps: exact frames of `bytes`, or JPEGs of the given sizes by grade. */
  run(seconds, bytes, jpegBytes = null) {
    for (let tick = 0; tick < seconds * 1000; tick++) {
      this.now++;
      const due = this.events.filter(({ time }) => time <= this.now);
      this.events = this.events.filter(({ time }) => time > this.now);
      for (const { action } of due) action();
      if (Math.floor(this.now * 0.06) === Math.floor((this.now - 1) * 0.06) || !bytes) continue;
      const overlay = (grade) => ({
        x: 0,
        y: 0,
        width: 1,
        height: 1,
        tiles: new Uint8Array(1),
        jpeg: new Uint8Array(jpegBytes[grade]),
      });
      const grades = [0, 1, 2, 3].filter((grade) => this.demand.jpegs & (1 << grade));
      const covers = jpegBytes && {
        overlays: grades.map((grade) => ({ grade, overlay: overlay(grade) })),
        clips: [],
        missing: 0,
      };
      this.fanout.receive({
        kind: "frame",
        serial: ++this.serial,
        frames: [new Uint8Array(bytes)],
        covers,
        revives: [],
      });
    }
  }
}

const JPEGS = [30_000, 20_000, 14_000, 10_000];
const since = (viewer, time) => viewer.pictures.filter(({ sentAt }) => sentAt > time);

describe("viewers in step", () => {
  test("share one packed buffer a frame", () => {
    const simulation = new Simulation();
    const [one, other] = [simulation.viewer(), simulation.viewer()];
    simulation.run(1, 300);
    expect(one.buffers.length).toBeGreaterThan(55);
    expect(one.buffers.every((buffer, index) => buffer === other.buffers[index])).toBe(true);
  });

  test("get every small frame at once, however long the link", () => {
    const simulation = new Simulation();
    const far = simulation.viewer({ mbit: 2, rttMs: 300 });
    simulation.run(30, 300);
    expect(since(far, 1000).length).toBeGreaterThanOrEqual(29 * 60 - 1);
  });
});

describe("a stalled viewer", () => {
  test("is sent a bounded amount, counts as congested, and slows nobody", () => {
    const simulation = new Simulation();
    const [stalled, steady] = [simulation.viewer(), simulation.viewer()];
    simulation.run(1, 2000);
    const before = stalled.bytes;
    stalled.stalled = true;
    simulation.run(20, 2000);
    expect(stalled.bytes - before).toBeLessThan(30_000);
    expect([stalled.place.congested, steady.place.congested]).toEqual([true, false]);
    expect(since(steady, 1000)).toHaveLength(20 * 60);
  });

  test.each([
    ["the backlog after a short stall", 1, (bytes) => bytes < CHECKPOINT_BYTES],
    ["a checkpoint after a long one", 3, (bytes) => bytes > CHECKPOINT_BYTES && bytes < CHECKPOINT_BYTES + 5000],
  ])("gets whichever is smaller: %s", (_, seconds, fits) => {
    const simulation = new Simulation();
    const viewer = simulation.viewer();
    simulation.run(1, 2000);
    viewer.stalled = true;
    simulation.run(seconds, 2000);
    const before = viewer.bytes;
    viewer.resume();
    simulation.run(0.1, 0);
    expect(viewer.bytes - before).toBeGreaterThan(90_000);
    expect(viewer.bytes - before).toSatisfy(fits);
  });
});

test("a hidden viewer is sent nothing and wants nothing, and has the picture again when it returns", () => {
  const simulation = new Simulation();
  const viewer = simulation.viewer();
  simulation.run(1, 100);
  viewer.place.feedback({ type: "visibility", visible: false });
  simulation.run(1, 100);
  expect([since(viewer, 1000), simulation.demand.watched]).toEqual([[], false]);
  viewer.place.feedback({ type: "visibility", visible: true });
  expect(viewer.pictures.at(-1).frames).toHaveLength(60);
});

test("a crowd that joins at once, or a viewer that keeps restarting, costs the room one checkpoint", () => {
  const simulation = new Simulation();
  simulation.run(10, 100);
  const crowd = Array.from({ length: 50 }, () => simulation.viewer());
  for (let again = 0; again < 20; again++) {
    simulation.run(0.05, 100);
    crowd[0].place.feedback({ type: "restart" });
  }
  expect(crowd.every((viewer) => viewer.pictures[0].fresh)).toBe(true);
  expect(simulation.checkpoints).toBe(1);
});

test.each([
  [0.1, 40, 0, 450],
  [1, 40, 0, 120],
  [5, 40, 0, 120],
  [20, 150, 0, 250],
  [5, 20, 120, 350],
])(
  "parts fill a link of %d Mbit/s and %i ms, in bursts of %i ms, and queue for under %i ms",
  (mbit, rttMs, burstMs, queueMs) => {
    const simulation = new Simulation();
    const viewer = simulation.viewer({ mbit, rttMs, burstMs, features: ["progressive"] });
    simulation.run(0.1, 0);
    const frames = Array.from({ length: 200 }, () => new Uint8Array(mbit * 6250));
    simulation.fanout.receive({ kind: "frame", serial: 1, frames, covers: null, revives: [] });
    simulation.run(12.5, 0);
    expect(viewer.pictures.at(-1)).toMatchObject({ type: "picture", frames: [] });
    expect(Math.max(...since(viewer, 2000).map(({ delay }) => delay - rttMs / 2))).toBeLessThan(queueMs);
  },
);

describe("JPEG quality", () => {
  test("follows each viewer's link, and no queue builds up on the thin one", () => {
    const simulation = new Simulation();
    const [fast, thin] = [simulation.viewer(), simulation.viewer({ mbit: 2, rttMs: 40 })];
    simulation.run(40, 1, JPEGS);
    const sizes = (viewer) => new Set(since(viewer, 5000).map(({ overlay }) => overlay.jpeg.length));
    expect([sizes(fast), sizes(thin)]).toEqual([new Set([30_000]), new Set([10_000])]);
    expect(since(thin, 5000).length / 35).toBeGreaterThan(20);
    expect(Math.max(...since(thin, 5000).map(({ delay }) => delay))).toBeLessThan(130);
  });

  test.each([40, 150])("stays at its best, at full rate, on a fast link of %i ms", (rttMs) => {
    const simulation = new Simulation();
    const viewer = simulation.viewer({ mbit: 50, rttMs });
    simulation.run(15, 1, JPEGS);
    expect(since(viewer, 10_000).map(({ overlay }) => overlay.jpeg.length)).toEqual(Array(300).fill(JPEGS[0]));
  });

  test("comes back when the pictures fit the link again", () => {
    const simulation = new Simulation();
    const viewer = simulation.viewer({ mbit: 5, rttMs: 40 });
    simulation.run(5, 1, JPEGS);
    expect(viewer.pictures.at(-1).overlay.jpeg.length).toBeLessThan(JPEGS[0]);
    simulation.run(8, 1, [4000, 3000, 2000, 1000]);
    expect(viewer.pictures.at(-1).overlay.jpeg).toHaveLength(4000);
  });
});

test("a screen that cannot show every JPEG is sent one at a time, until it can", () => {
  const simulation = new Simulation();
  const viewer = simulation.viewer({ rttMs: 20 });
  viewer.answer = { type: "drawn", overrun: true };
  simulation.run(2, 1, [3000, 3000, 3000, 3000]);
  const gaps = since(viewer, 1000).map(({ sentAt }, index, all) => sentAt - (all[index - 1]?.sentAt ?? 0));
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(20);
  viewer.answer = { type: "drawn" };
  simulation.run(2, 1, [3000, 3000, 3000, 3000]);
  expect(since(viewer, 3000)).toHaveLength(60);
});

test("a relay carries its own viewers' demand and checkpoints, and a new encoder starts everyone afresh", () => {
  const simulation = new Simulation();
  simulation.run(10, 100);
  const remote = new PictureFanout((request) => relay.request(request));
  const relay = simulation.fanout.addRelay((output) => remote.receive(output));
  const viewer = simulation.viewer({}, remote);
  simulation.run(1, 100);
  expect(simulation.demand).toMatchObject({ watched: true, jpegs: 1 });
  expect(viewer.pictures.length).toBeGreaterThan(50);

  simulation.serial = 0;
  simulation.fanout.receive({ kind: "start" });
  simulation.run(1, 100);
  expect(viewer.pictures.filter((picture) => picture.fresh)).toHaveLength(2);
  relay.close();
  expect(simulation.demand.watched).toBe(false);
});
