// An arc is a set of rings, each a path of thin lines whose half-axes are one less than those of the ring before.
// Its ends come as unit vectors, and each corner is the one before it turned by a fixed angle: no trigonometry.
import { Fixed } from "../../codes";
import { word } from "../command";
import { thinLine } from "./lines";
import { bottom, left, right, top } from "./pen";

/** The sine of 0.05 radians, the least that a corner is turned by. Small rings take lines two pixels long. */
const LEAST_TURN = 0.04997916927067833;
/** No surface can show more rings than this, and wild words must not buy more time. */
const MAX_RINGS = 16384;
const MAX_LAPS = 3;
/** Pixels by which rounding may move a line off its ring. */
const SLACK = 2;

function direction(index: i32): f64 {
  return <f64>word(index) / Fixed.direction;
}

/** The squared distance of an offset from the centre, in units that put the ring at 1. */
function level(x: i64, y: i64, a: f64, b: f64): f64 {
  return (<f64>x * <f64>x) / (a * a) + (<f64>y * <f64>y) / (b * b);
}

function ring(centreX: i64, centreY: i64, a: f64, b: f64): void {
  const turnSin = max(2 / min(a, b), LEAST_TURN);
  const turnCos = sqrt(1 - turnSin * turnSin);
  const nearX = max(max(left - centreX, centreX - right) - SLACK, 0);
  const nearY = max(max(top - centreY, centreY - bottom) - SLACK, 0);
  const farX = max(centreX - left, right - centreX) + SLACK;
  const farY = max(centreY - top, bottom - centreY) + SLACK;
  if (level(nearX, nearY, a, b) > 1 || level(farX, farY, a, b) < (1 + turnCos) / 2) return;

  const stopCos = direction(13);
  const stopSin = direction(14);
  let cos = direction(11);
  let sin = direction(12);
  let x = <i64>(<f64>centreX + cos * a);
  let y = <i64>(<f64>centreY - sin * b);
  for (let laps = min(word(15), MAX_LAPS - 1); laps >= 0; ) {
    const stopWasAhead = cos * stopSin - sin * stopCos > 0;
    const turnedCos = cos * turnCos - sin * turnSin;
    sin = cos * turnSin + sin * turnCos;
    cos = turnedCos;
    if (stopWasAhead && cos * stopSin - sin * stopCos <= 0) laps--;
    const nextX = <i64>(<f64>centreX + (laps < 0 ? stopCos : cos) * a);
    const nextY = <i64>(<f64>centreY - (laps < 0 ? stopSin : sin) * b);
    thinLine(x, y, nextX, nextY);
    x = nextX;
    y = nextY;
  }
}

/** Anything else might never reach the stop, or stray from the ring. */
function isUnit(index: i32): bool {
  return abs(direction(index) * direction(index) + direction(index + 1) * direction(index + 1) - 1) < 2e-9;
}

export function arc(): void {
  if (!isUnit(11) || !isUnit(13)) return;
  const a = word(8) >> 1;
  const b = word(9) >> 1;
  const rings = min(min(word(10), min(a, b) - 1), MAX_RINGS);
  for (let inset = 0; inset < rings; inset++) ring(<i64>word(6) + a, <i64>word(7) + b, a - inset, b - inset);
}
