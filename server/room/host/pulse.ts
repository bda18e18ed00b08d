// What a room tells its supervisor of itself each second.
import { readFileSync } from "node:fs";
import { setup } from "../../threads/game-port.js";
import { Signal } from "../../threads/signals.js";
import type { Pulse } from "../control-messages.js";

/** A game that is awake for this part of its time wants all the CPU that there is. */
const RESTLESS = 0.85;
/** Fewer rounds a second than this are more like a loading screen than a loop. */
const LEAST_ROUNDS = 5;

function look() {
  const { user, system } = process.cpuUsage();
  const cpuMs = (user + system) / 1000;
  const [rounds, paced] = [Signal.rounds, Signal.paced].map((signal) => Atomics.load(setup.signals, signal));
  return { at: performance.now(), cpuMs, awakeMs: awakeMs() || cpuMs, rounds, paced };
}

/** The game thread's time on a core and in the queue for one. Where cores are short, only the sum shows its appetite. */
function awakeMs(): number {
  try {
    const [running, queueing] = readFileSync("/proc/self/schedstat", "latin1").split(" ").map(Number);
    return (running + queueing) / 1e6;
  } catch {
    return 0;
  }
}

let last = look();

export function takePulse(): Pulse {
  const [before, now] = [last, look()];
  last = now;
  const restless = now.awakeMs - before.awakeMs > (now.at - before.at) * RESTLESS;
  const racing = restless && now.paced === before.paced && (now.rounds - before.rounds) >>> 0 >= LEAST_ROUNDS;
  return { type: "pulse", cpuSeconds: now.cpuMs / 1000, memoryBytes: process.memoryUsage.rss(), racing };
}
