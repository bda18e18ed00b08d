// Guesses a game's pad from its source, in either language. Watching it run would come too late: a game compares a
// key with its constants only once that key has been pressed.
import * as keys from "../../../protocol/keys.js";
import type { PadWish } from "../../../protocol/messages/window.js";
import { USUAL_KEYS } from "../../../protocol/pad-keys.js";
import { arrange, CROSSES, crossAmong, keyOfConstant } from "./arrange.js";

/** Pygame Zero's spellings follow pygame's. */
const KEY = /\b(?:K_|KSCAN_|keyboard\.|keys\.(?=[A-Z]))(\w+)\b(?!\()/g;
const KEY_EVENTS = /\b(KEYDOWN|KEYUP|on_key_down)\b/;
const POLLS_KEYS = /\bkey\.get_(just_)?pressed\b|\bkeyboard\.(left|right|up|down)\b/;
const POINTS = /\b(MOUSE(BUTTONDOWN|BUTTONUP|MOTION)|FINGERDOWN|mouse\.get_(pos|pressed|rel)|on_mouse_\w+)\b/g;

/** The likeliest keys to jump and shoot with come first, however seldom they are named. */
const LIKELY = [keys.K_SPACE, keys.K_z, keys.K_x, keys.K_c, keys.K_LCTRL, keys.K_LSHIFT];
/** These edit text, double another key, work the window or quit: nothing to put under a thumb. */
const isUnlikely = (key: number): boolean =>
  key > keys.K_z ? !LIKELY.includes(key) : [keys.K_BACKSPACE, keys.K_BACKQUOTE, keys.K_PAUSE, keys.K_q].includes(key);

/** Comments must have been taken out of `source`. */
export function guessPad(source: string): PadWish {
  const named = [...source.matchAll(KEY)].flatMap(([, name]) => keyOfConstant(name) ?? []);
  const mentions = (...wanted: number[]) => named.filter((key) => wanted.includes(key)).length;
  const distinct = [...new Set(named)];
  const cross = crossAmong(distinct);
  const pointing = source.match(POINTS)?.length ?? 0;
  const polls = POLLS_KEYS.test(source);
  // Games of either kind use the other device in their menus.
  const steers = cross !== undefined && (polls || mentions(...cross) >= pointing);
  const shown = pointing > 0 ? steers : polls || named.length > 0 || KEY_EVENTS.test(source);

  // A second whole cross is the same moves again, or another player's.
  const doubles = CROSSES.filter((other) => other.every((key) => distinct.includes(key))).flat();
  const others = distinct.filter((key) => !isUnlikely(key) && !doubles.includes(key));
  const buttons = [
    ...LIKELY.filter((key) => others.includes(key)),
    ...others.sort((a, b) => mentions(b) - mentions(a)),
  ];
  if (!cross && buttons.every((key) => key === keys.K_ESCAPE || key === keys.K_RETURN))
    return { keys: USUAL_KEYS, shown };
  // Games often reach their keys by a table or a toolkit, so the pad always has a whole cross, Back and Start.
  const whole = cross ?? CROSSES[0];
  return { keys: arrange([...whole, keys.K_ESCAPE, keys.K_RETURN, ...buttons], whole).pad, shown };
}
