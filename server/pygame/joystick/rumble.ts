// Which gamepads shake. Viewers are told the state and not the order, so the room's clock ends each effect.
import { RUMBLE_SCALE } from "../../../protocol/input-limits.js";
import type { WindowState } from "../../../protocol/messages/window.js";
import { Chore } from "../../threads/chores.js";
import { now } from "../../threads/scheduler.js";
import { readCoordinate, wrongKind } from "../arguments.js";
import { wish } from "../window/state.js";
import type { Port } from "./ports.js";

const effects = new Map<Port, { readonly motors: WindowState["rumbling"][number]; readonly end: Chore }>();

const announce = (): void => wish({ rumbling: [...effects.values()].map(({ motors }) => motors) });

function readStrength(call: string, value: number): number {
  if (typeof value !== "number" || Number.isNaN(value)) throw wrongKind(call, "a strength from 0 to 1", value);
  return Math.round(RUMBLE_SCALE * Math.max(0, Math.min(value, 1)));
}

export function stopRumble(port: Port): void {
  effects.get(port)?.end.runAt(Number.POSITIVE_INFINITY);
  if (effects.delete(port)) announce();
}

/** Gives whether the gamepad can shake. */
export function startRumble(call: string, port: Port, lowShare: number, highShare: number, duration: number): boolean {
  const [low, high] = [readStrength(call, lowShare), readStrength(call, highShare)];
  const ms = readCoordinate(call, duration);
  if (!port.attached || !port.rumbles || !port.owner) return false;
  const end = effects.get(port)?.end ?? new Chore(() => stopRumble(port));
  effects.set(port, { motors: { ...port.owner, low, high }, end });
  end.runAt(ms > 0 ? now() + ms : Number.POSITIVE_INFINITY);
  announce();
  return true;
}
