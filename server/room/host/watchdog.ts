// Watches the game thread from the host thread, which runs on whatever the game does.
import { setTimeout as sleep } from "node:timers/promises";
import { withoutOwnFrames } from "../../games/javascript/trace.js";
import { setup } from "../../threads/game-port.js";
import { Signal } from "../../threads/signals.js";
import { type Ending, hungEnding, memoryEnding, type RoomLimits } from "../control-messages.js";

/** Between two looks, a game that allocates flat out can pass its limit by some 100 MB. */
const LOOK_EVERY_MS = 100;
const LOOKS_PER_PULSE = 5;

/** A thread that is stuck in native code never answers. */
const STACK_WAIT_MS = 1000;

/** Where the game thread is right now. The inspector can interrupt a loop that never yields. */
async function gameStack(): Promise<string> {
  const session = new (await import("node:inspector/promises")).Session();
  session.connectToMainThread();
  const { result } = await session.post("Runtime.evaluate", { expression: "new Error().stack" });
  // The first two lines are the error's own name and place.
  return withoutOwnFrames(String(result.value).split("\n").slice(2).join("\n"), "startup");
}

async function hungAt(limits: RoomLimits): Promise<Ending> {
  const hung = hungEnding(limits);
  const stack = await Promise.race([gameStack().catch(() => ""), sleep(STACK_WAIT_MS, "")]);
  return { ...hung, trace: stack && `${hung.detail}\n${stack}` };
}

/** Calls `pulse` twice a second until the game passes a limit, and then `onFault`, once. */
export function startWatchdog(limits: RoomLimits, pulse: () => void, onFault: (ending: Ending) => void): void {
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

    const isHung = (looks - lastAlive) * LOOK_EVERY_MS >= limits.hangMs;
    if (!isHung && process.memoryUsage.rss() <= limits.memoryBytes) return;
    clearInterval(timer);
    if (isHung) hungAt(limits).then(onFault);
    else onFault(memoryEnding(limits));
  }, LOOK_EVERY_MS);
}
