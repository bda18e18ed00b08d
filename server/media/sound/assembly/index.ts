// The inner loops of mixing and resampling. Samples are floats, and a place is a count of floats into the memory.

/** Adds mono or stereo `source`, less `zero`, to stereo `target`. Each side's gain glides from one value to another. */
export function add(
  target: i32,
  source: i32,
  frames: i32,
  channels: i32,
  zero: f32,
  leftFrom: f32,
  rightFrom: f32,
  leftTo: f32,
  rightTo: f32,
): void {
  const leftStep = (leftTo - leftFrom) / f32(frames);
  const rightStep = (rightTo - rightFrom) / f32(frames);
  let to = 4 * target;
  let from = 4 * source;
  for (let frame: f32 = 0; frame < f32(frames); frame++, to += 8, from += 4 * channels) {
    const left = load<f32>(from) - zero;
    const right = load<f32>(from + 4 * channels - 4) - zero;
    store<f32>(to, load<f32>(to) + left * (leftFrom + frame * leftStep));
    store<f32>(to + 4, load<f32>(to + 4) + right * (rightFrom + frame * rightStep));
  }
}

/** The sum of input times weights, for eight frames a step. Four sums are kept, so that no addition waits for the last. */
function weigh(input: i32, row: i32, bytes: i32): v128 {
  let a = f32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let at: i32 = 0; at < bytes; at += 64) {
    a = f32x4.add(a, f32x4.mul(v128.load(input + at), v128.load(row + at)));
    b = f32x4.add(b, f32x4.mul(v128.load(input + at, 16), v128.load(row + at, 16)));
    c = f32x4.add(c, f32x4.mul(v128.load(input + at, 32), v128.load(row + at, 32)));
    d = f32x4.add(d, f32x4.mul(v128.load(input + at, 48), v128.load(row + at, 48)));
  }
  return f32x4.add(f32x4.add(a, b), f32x4.add(c, d));
}

/** Filters stereo `source` at each of `frames` positions, `step` apart. resampler.ts describes the table. */
export function filter(
  target: i32,
  source: i32,
  frames: i32,
  start: f64,
  step: f64,
  table: i32,
  taps: i32,
  phases: i32,
): void {
  const rowBytes = 8 * taps;
  for (let frame: i32 = 0; frame < frames; frame++) {
    const position = (start + f64(frame) * step) * f64(phases);
    const whole = i32(position);
    const input = 4 * source + 8 * (whole / phases);
    const row = 4 * table + rowBytes * (whole % phases);
    const blend = f32(position - f64(whole));
    let sums = weigh(input, row, rowBytes);
    // Between rates such as 22050 and 44100, every position has a row of its own.
    if (blend !== 0) {
      sums = f32x4.add(sums, f32x4.mul(f32x4.sub(weigh(input, row + rowBytes, rowBytes), sums), f32x4.splat(blend)));
    }
    v128.store64_lane(4 * target + 8 * frame, f32x4.add(sums, f32x4.shuffle(sums, sums, 2, 3, 0, 1)), 0);
  }
}

/** Turns levels into whole samples, in place: `zero + level * scale`, rounded and clipped. `count` is rounded up to 4. */
export function quantize(place: i32, count: i32, scale: f32, zero: f32): void {
  const lowest = f32x4.splat(-scale);
  const highest = f32x4.splat(scale - 1);
  for (let at = 4 * place; at < 4 * (place + count); at += 16) {
    const scaled = f32x4.floor(f32x4.add(f32x4.mul(v128.load(at), f32x4.splat(scale)), f32x4.splat(0.5)));
    v128.store(
      at,
      i32x4.trunc_sat_f32x4_s(f32x4.add(f32x4.pmin(f32x4.pmax(scaled, lowest), highest), f32x4.splat(zero))),
    );
  }
}
