// In a game's process: tells its viewers of its pad.
import type { PadKeys } from "../../../protocol/pad-keys.js";
import { wish } from "../../pygame/window/state.js";
import { guessPad } from "./guess.js";

const AWAITS_GAMEPADS = /\b(JOY|CONTROLLER)DEVICEADDED\b/;

/** Offers the pad of the game's blitcast.json, if it has one. The result takes the game's source, piece by piece. */
export function offerPad(given: PadKeys | undefined): (source: string) => void {
  if (given) wish({ pad: { keys: given, shown: Object.values(given).some(Boolean) } });
  let whole = "";
  return (source) => {
    // Such a game opens no joystick before a gamepad's first press, which must not be a key too.
    if (AWAITS_GAMEPADS.test(source)) wish({ joystick: true });
    if (given) return;
    whole += `${source}\n`;
    wish({ pad: guessPad(whole) });
  };
}
