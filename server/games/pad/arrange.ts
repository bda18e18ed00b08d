// From some keys to their places on the pad.
import { keyNamed } from "../../../protocol/key-names.js";
import * as keys from "../../../protocol/keys.js";
import { NO_KEYS, PAD_BUTTONS, PAD_CROSS, type PadKeys } from "../../../protocol/pad-keys.js";

/** The usual ways to steer, each as up, down, left and right. */
export const CROSSES: readonly (readonly number[])[] = [
  [keys.K_UP, keys.K_DOWN, keys.K_LEFT, keys.K_RIGHT],
  [keys.K_w, keys.K_s, keys.K_a, keys.K_d],
  [keys.K_i, keys.K_k, keys.K_j, keys.K_l],
  [keys.K_k, keys.K_j, keys.K_h, keys.K_l],
  [keys.K_KP8, keys.K_KP2, keys.K_KP4, keys.K_KP6],
];

/** What people call keys, where pygame's name is another. To pygame, "enter" is the keypad's. */
const NICKNAMES = new Map([
  ["enter", keys.K_RETURN],
  ["esc", keys.K_ESCAPE],
  ["shift", keys.K_LSHIFT],
  ["ctrl", keys.K_LCTRL],
  ["control", keys.K_LCTRL],
  ["alt", keys.K_LALT],
  [" ", keys.K_SPACE],
]);
const CONSTANTS = new Map(
  Object.entries(keys).flatMap(([name, key]) => (name.startsWith("K_") ? [[name.slice(2).toLowerCase(), key]] : [])),
);

/** The key of a constant in either dialect, given what follows `K_`. */
export function keyOfConstant(name: string): number | undefined {
  return CONSTANTS.get(name.toLowerCase().replace(/^kp_(?=\d)/, "kp"));
}

/** The key of a `K_` constant, of a name from `pygame.key.name`, or of a browser's `code`. */
export function keyCalled(spelling: string): number | undefined {
  const name = spelling.toLowerCase().replace(/^(k_|key(?=.$)|digit|arrow)/, "");
  return NICKNAMES.get(name) ?? keyOfConstant(name) ?? keyNamed(name);
}

/** The way to steer of which there are most keys. Letters count only with both keys of an axis. */
export function crossAmong(wanted: readonly number[]): readonly number[] | undefined {
  const size = (cross: readonly number[]): number => {
    const [up, down, left, right] = cross.map((key) => wanted.includes(key));
    return cross === CROSSES[0] || (up && down) || (left && right) ? +up + +down + +left + +right : 0;
  };
  const [best] = CROSSES.toSorted((a, b) => size(b) - size(a));
  return size(best) > 0 ? best : undefined;
}

/** Escape becomes Back, and Return Start. Keys that do not steer become buttons in their order, and the rest are `spare`. */
export function arrange(
  wanted: readonly number[],
  cross = crossAmong(wanted) ?? [],
): { pad: PadKeys; spare: number[] } {
  const ifWanted = (key: number) => (wanted.includes(key) ? key : 0);
  const placed = [...cross, keys.K_ESCAPE, keys.K_RETURN];
  const others = [...new Set(wanted)].filter((key) => !placed.includes(key));
  const pad = { ...NO_KEYS, back: ifWanted(keys.K_ESCAPE), start: ifWanted(keys.K_RETURN) };
  for (const [at, control] of PAD_CROSS.entries()) pad[control] = ifWanted(cross[at]);
  for (const control of PAD_BUTTONS) pad[control] = others.shift() ?? 0;
  return { pad, spare: others };
}
