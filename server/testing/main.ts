// Entry of the process in which a game runs under test.
import { runInThisContext } from "node:vm";
import { afterExit, executeGame } from "../games/execute.js";
import pygame from "../index.js";
import { receiveInput } from "../pygame/event/pump.js";
import { recording } from "../pygame/surface/journal.js";
import { wishes } from "../pygame/window/state.js";
import { RESERVED_JOYSTICKS } from "../room/game/connect-input.js";
import { hostService } from "../threads/bridge.js";
import { beforeRest, useTimeline } from "../threads/scheduler.js";
import type { Answer, Order } from "./orders.js";
import { PublishedPicture } from "./published-picture.js";
import { type Goal, VirtualTime } from "./virtual-time.js";

/** Virtual time after which a game that has shown nothing counts as started. */
const LONGEST_OPENING_MS = 60_000;

const host = hostService<typeof import("./host.js")>("testing/host").call;
const { program, seed } = host.exchange(null) as Order & { type: "start" };
const clock = new VirtualTime(pause, { ms: LONGEST_OPENING_MS, opening: true });
const screen = new PublishedPicture(() => clock.flipped());
let output = "";
let error: string | undefined;

function answer(more: Partial<Answer> = {}): Answer {
  const printed = output;
  output = "";
  return { frame: clock.frame, time: clock.time, caption: wishes.caption, output: printed, ...more };
}

function evaluate(source: string): Partial<Answer> {
  try {
    return { value: structuredClone(runInThisContext(`(${source})`)(pygame)) };
  } catch (thrown) {
    return { error: `evaluate: ${thrown}` };
  }
}

function pause(): Goal {
  for (let result: Partial<Answer> = {}; ; ) {
    const order = host.exchange(answer(result));
    result = {};
    if (order.type === "step" || order.type === "advance") return order;
    if (order.type === "input") receiveInput({ type: "input", viewer: 0, event: order.event });
    if (order.type === "picture") result = { picture: screen.read() };
    if (order.type === "evaluate") result = evaluate(order.source);
  }
}

function capture(chunk: string | Uint8Array): boolean {
  output += Buffer.from(chunk).toString();
  return true;
}

const epoch = Date.now();
performance.now = () => clock.now();
Date.now = () => epoch + Math.floor(clock.now());
process.stdout.write = process.stderr.write = capture;

useTimeline(clock);
beforeRest(() => clock.resting());
recording.journal = screen;
pygame.joystick.set_reserved(RESERVED_JOYSTICKS);
receiveInput({ type: "input", viewer: 0, event: { kind: "focus", mouse: true, keyboard: true, visible: true } });

afterExit(() => {
  if (process.exitCode) error ??= `The game exited with status ${process.exitCode}.`;
  host.finish(answer({ ended: true, picture: screen.read(), error }));
});
await executeGame(program, {
  seed,
  failed({ trace }) {
    error = trace;
  },
});
