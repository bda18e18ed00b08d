/** Adding this leaves a whole number in the low bits of a double. */
const SHIFTER = 6755399441055744.0;

/** A double below 2^51, rounded down. A cast takes several times as long, since it must allow for any value. */
export function floored(value: f64): i64 {
  return reinterpret<i64>(floor(value) + SHIFTER) - reinterpret<i64>(SHIFTER);
}
