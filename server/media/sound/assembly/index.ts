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
    let before = f32x4.splat(0);
    let after = f32x4.splat(0);
    for (let at: i32 = 0; at < rowBytes; at += 16) {
      const twoFrames = v128.load(input + at);
      before = f32x4.add(before, f32x4.mul(twoFrames, v128.load(row + at)));
      after = f32x4.add(after, f32x4.mul(twoFrames, v128.load(row + rowBytes + at)));
    }
    const sums = f32x4.add(before, f32x4.mul(f32x4.sub(after, before), f32x4.splat(f32(position - f64(whole)))));
    v128.store64_lane(4 * target + 8 * frame, f32x4.add(sums, f32x4.shuffle(sums, sums, 2, 3, 0, 1)), 0);
  }
}
