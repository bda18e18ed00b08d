import { expect, test } from "vitest";
import { differs, readPad } from "../../../client/input/gamepads.js";
import { packMessage, parseFromViewer } from "../../../protocol/messages/index.js";

const buttons = (count, values) =>
  Array.from({ length: count }, (_, n) => ({ value: values[n] ?? 0, pressed: values[n] === 1 }));

test("a standard pad's d-pad is the hat, and its triggers are axes", () => {
  const held = buttons(17, { 0: 1, 7: 0.5, 12: 1, 14: 1, 16: 1 });
  const pad = readPad({ index: 0, id: "Pad", mapping: "standard", axes: [1, -0.5, 0.001, -0.001], buttons: held });
  expect([pad.axes, pad.hat]).toEqual([
    [127, -63, 0, 0, 0, 64],
    [-1, 1],
  ]);
  expect(pad.buttons.flatMap((down, n) => (down ? n : []))).toEqual([0, 12]);
});

test("any other pad passes through, cut to what the protocol takes", () => {
  const axes = [0.5, 3.28, Number.NaN, ...Array(30).fill(0)];
  const pad = readPad({ index: 1, id: "x".repeat(500), mapping: "", axes, buttons: buttons(128, { 13: 1 }) });
  expect([pad.axes.slice(0, 3), pad.buttons.indexOf(true), pad.hat]).toEqual([[64, 127, 0], 13, null]);
  expect(parseFromViewer(packMessage({ type: "input", event: pad }))).toEqual({ type: "input", event: pad });
});

test("a stick's tremor is no change, but reaching the middle or the end is", () => {
  const at = (x, held = false) => ({ kind: "pad", pad: 0, name: "", axes: [x], buttons: [held], hat: null });
  const steps = [
    [9, 10],
    [0, 1],
    [9, 11],
    [1, 0],
    [-126, -127],
  ];
  expect(steps.map(([from, to]) => differs(at(from), at(to)))).toEqual([false, false, true, true, true]);
  expect(differs(at(0), at(0, true))).toBe(true);
});
