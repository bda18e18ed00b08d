// Watches the game thread from the host thread, which runs on whatever the game does.
import { setTimeout as sleep } from "node:timers/promises";
import { setup } from "../../threads/game-port.js";
import { Signal } from "../../threads/signals.js";
import { type Ending, hungEnding, memoryEnding, type RoomLimits } from "../control-messages.js";
import type { Probe } from "./probes.js";

/** Between two looks, a game that allocates flat out can pass its limit by some 100 MB. */
const LOOK_EVERY_MS = 100;
const LOOKS_PER_PULSE = 10;

/** A thread that is stuck in native code never answers. */
const STACK_WAIT_MS = 1000;

async function hungAt(limits: RoomLimits, probe: Probe): Promise<Ending> {
  const hung = hungEnding(limits);
  const stack = await Promise.race([probe.stack().catch(() => ""), sleep(STACK_WAIT_MS, "")]);
  return { ...hung, trace: stack && `${hung.detail}\n${stack}` };
}

/** Calls `pulse` once a second until the game passes a limit, and then `onFault`, once. */
export function startWatchdog(
  limits: RoomLimits,
  probe: Probe,
  pulse: () => void,
  onFault: (ending: Ending) => void,
): void {
  // Time is counted in looks, so a machine that was suspended does not find all its games hung.
  let looks = 0;
  let lastAlive = 0;
  let heartbeat = 0;

  pulse();
  const timer = setInterval(() => {
    if (++looks % LOOKS_PER_PULSE === 0) pulse();
    const beat = Atomics.load(setup.signals, Signal.heartbeat);
    if (beat !== heartbeat || Atomics.load(setup.signals, Signal.asleep)) lastAlive = looks;
    heartbeat = beat;

    // Asking costs more than a look, so it waits until half the time is up.
    if ((looks - lastAlive) * LOOK_EVERY_MS >= limits.hangMs / 2 && probe.isWaiting()) lastAlive = looks;

    const isHung = (looks - lastAlive) * LOOK_EVERY_MS >= limits.hangMs;
    if (!isHung && process.memoryUsage.rss() <= limits.memoryBytes) return;
    clearInterval(timer);
    if (isHung) hungAt(limits, probe).then(onFault);
    else onFault(memoryEnding(limits));
  }, LOOK_EVERY_MS);
}
