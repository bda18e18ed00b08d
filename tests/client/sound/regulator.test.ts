import { describe, expect, test } from "vitest";
import { Regulator, TARGET_MS } from "../../../client/sound/regulator.js";
import { Stretcher } from "../../../client/sound/stretcher.js";
import { joined, pitchOf, roughnessOf, sine } from "../../support/media.js";

const PACKET = [new Float32Array(1440), new Float32Array(1440)] as const;

/** A speaker that plays 48 frames a millisecond, and is sent packets at the times given. */
function listen(packets: number, arrivalOf: (packet: number) => number, isLast = (_packet: number) => false) {
  const regulator = new Regulator();
  const result = { underruns: 0, dropped: 0, delays: [] };
  let endsAt = 0;
  let time = 0;
  for (let packet = 0; packet < packets; packet++) {
    time = Math.max(time, arrivalOf(packet));
    const admission = regulator.admit(PACKET, isLast(packet), Math.round((endsAt - time) * 48));
    result.underruns += admission?.underrun ? 1 : 0;
    result.dropped += admission ? 0 : 1;
    if (admission) endsAt = Math.max(endsAt, time) + (admission.silentFrames + admission.samples[0].length) / 48;
    // The wait of the packet's middle sample.
    result.delays.push(admission ? endsAt - time - 15 : null);
  }
  return result;
}

/** Up to 15 ms, in no simple order. */
const jitter = (packet: number) => ((packet * 7919) % 151) / 10;
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

describe("the regulator", () => {
  test.each([
    ["fast", 1.001],
    ["slow", 0.999],
  ])(
    "ends an hour from a sender 0.1%% %s near the target, with no gap",
    (_, pace) => {
      const { underruns, dropped, delays } = listen(120_000, (packet) => (30 * packet) / pace + jitter(packet));
      expect([underruns, dropped]).toEqual([0, 0]);
      expect(Math.abs(mean(delays.slice(-50)) - TARGET_MS)).toBeLessThan(8);
    },
    180_000,
  );

  test("drops the backlog of a stall, and is back near the target at once", () => {
    const { underruns, dropped, delays } = listen(300, (packet) =>
      packet < 100 ? 30 * packet : Math.max(30 * packet, 6000),
    );
    expect(underruns).toBe(1);
    expect(dropped).toBeGreaterThanOrEqual(99);
    expect(Math.max(...delays)).toBeLessThanOrEqual(TARGET_MS + 25);
  });

  test("sheds a backlog that trickles in", () => {
    const { delays } = listen(600, (packet) =>
      packet < 100 ? 30 * packet : Math.max(30 * packet, 4000 + 24 * (packet - 100)),
    );
    expect(Math.abs(delays.at(-1) - TARGET_MS)).toBeLessThanOrEqual(20);
  });

  test("waits longer on a link that keeps running dry", () => {
    const arrivalOf = (packet) => 120 * Math.ceil(packet / 4);
    expect(listen(1000, arrivalOf).underruns).toBe(listen(300, arrivalOf).underruns);
  });

  test("takes silence after a last packet for no underrun, and starts each sound at the target", () => {
    const result = listen(
      40,
      (packet) => 30 * packet + 1000 * Math.floor(packet / 10),
      (packet) => packet % 10 === 9,
    );
    expect(result).toEqual({ underruns: 0, dropped: 0, delays: Array(40).fill(expect.closeTo(TARGET_MS, 0)) });
  });
});

test.each([0.997, 1.003])("stretching at speed %f bends the pitch by as much, and leaves no seam", (speed) => {
  const [tone, stretcher] = [sine(440, 1, 48_000), new Stretcher()];
  const packets = Array.from({ length: 33 }, (_, at) => tone.slice(1440 * at, 1440 * (at + 1)));
  const sound = joined(packets.map((packet) => stretcher.stretch([packet, packet], speed)[1])).subarray(10);
  expect(pitchOf(sound, 48_000)).toBeCloseTo(440 * speed, 2);
  expect(roughnessOf(sound, 440 * speed, 48_000)).toBeLessThan(0.0001);
});
