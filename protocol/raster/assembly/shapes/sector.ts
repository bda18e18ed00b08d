// The part of an oval that is drawn: what is clockwise of its start, up to and including its stop.
import { word } from "../command";

const START = 13;
const STOP = 15;
export const OVAL_WORDS = 17;

/** Whether an offset from the centre is less than half a turn clockwise of the direction in two words. */
function isPast(direction: i32, x: i64, y: i64): bool {
  return <f64>word(direction) * <f64>y > <f64>word(direction + 1) * <f64>x;
}

export function isWhole(): bool {
  return (word(START) | word(START + 1)) === 0;
}

export function hasStarted(x: i64, y: i64): bool {
  return inline.always(isPast(START, x, y));
}

export function hasStopped(x: i64, y: i64): bool {
  return inline.always(isPast(STOP, x, y));
}

export function isInSector(x: i64, y: i64): bool {
  const isNarrow = hasStarted(word(STOP), word(STOP + 1));
  return isNarrow ? hasStarted(x, y) && !hasStopped(x, y) : hasStarted(x, y) || !hasStopped(x, y);
}
