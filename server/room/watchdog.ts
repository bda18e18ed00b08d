// Watches the game thread from the host thread, which runs on whatever the game does.
import { setup } from "../threads/game-port.js";
import { Signal } from "../threads/signals.js";
import { type Ending, hungEnding, memoryEnding, type RoomLimits } from "./control-messages.js";

/** Between two looks, a game that allocates flat out can pass its limit by some 100 MB. */
const LOOK_EVERY_MS = 100;
const LOOKS_PER_PULSE = 5;

/** Calls `pulse` twice a second until the game passes a limit, and then `onFault`, once. */
export function startWatchdog(limits: RoomLimits, pulse: () => void, onFault: (ending: Ending) => void): void {
  // Time is counted in looks, so a machine that was suspended does not find all its games hung.
  let looks = 0;
  let lastAlive = 0;
  let heartbeat = 0;

  const timer = setInterval(() => {
    if (++looks % LOOKS_PER_PULSE === 0) pulse();
    const beat = Atomics.load(setup.signals, Signal.heartbeat);
    if (beat !== heartbeat || Atomics.load(setup.signals, Signal.asleep)) lastAlive = looks;
    heartbeat = beat;

    const isHung = (looks - lastAlive) * LOOK_EVERY_MS >= limits.hangMs;
    if (!isHung && process.memoryUsage.rss() <= limits.memoryBytes) return;
    clearInterval(timer);
    onFault(isHung ? hungEnding(limits) : memoryEnding(limits));
  }, LOOK_EVERY_MS);
}
