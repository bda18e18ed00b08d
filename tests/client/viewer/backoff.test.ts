import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Backoff } from "../../../client/viewer/backoff.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function nextWait(backoff: Backoff): number {
  const start = Date.now();
  backoff.schedule(() => {});
  vi.runAllTimers();
  return Date.now() - start;
}

test("waits double up to a ceiling, for ever, until a reset", () => {
  const backoff = new Backoff();
  for (let failures = 0; failures < 1100; failures++) {
    const longest = Math.min(8000, 250 * 2 ** failures);
    expect(nextWait(backoff)).toSatisfy((wait) => wait >= longest / 2 && wait <= longest);
  }
  backoff.reset();
  expect(nextWait(backoff)).toBeLessThanOrEqual(250);
});

test("a hurried attempt is made at once and only once", () => {
  const backoff = new Backoff();
  const attempt = vi.fn();
  backoff.schedule(attempt);
  backoff.hurry();
  expect(attempt).toHaveBeenCalledOnce();
  backoff.hurry();
  vi.runAllTimers();
  expect(attempt).toHaveBeenCalledOnce();
});
