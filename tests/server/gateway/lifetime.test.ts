import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ClientRateLimits } from "../../../server/gateway/rate-limit.js";
import { Lifetime } from "../../../server/gateway/rooms/lifetime.js";
import { resolveSettings } from "../../../server/settings/read-settings.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function occupiedRoom(idleSeconds: number) {
  const expire = vi.fn();
  const lifetime = new Lifetime(resolveSettings({ games: ".", idleSeconds }), expire);
  lifetime.counted(1);
  return { expire, lifetime };
}

test("input starts the idle time afresh", () => {
  const { expire, lifetime } = occupiedRoom(60);
  vi.advanceTimersByTime(59_000);
  lifetime.sawInput();
  vi.advanceTimersByTime(59_000);
  expect(expire).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1000);
  expect(expire).toHaveBeenCalledOnce();
});

test("an idle time of 0 is for ever, and a return within the grace period keeps the room", () => {
  const { expire, lifetime } = occupiedRoom(0);
  lifetime.counted(0);
  vi.advanceTimersByTime(29_000);
  lifetime.counted(1);
  vi.advanceTimersByTime(86_400_000);
  expect(expire).not.toHaveBeenCalled();
});

test("a client's allowance comes back with time, and never past its burst", () => {
  const limits = new ClientRateLimits(2, 1);
  const takeThree = () => [1, 2, 3].map(() => limits.take("client"));
  expect(takeThree()).toEqual([true, true, false]);
  vi.advanceTimersByTime(1000);
  expect(takeThree()).toEqual([true, false, false]);
  vi.advanceTimersByTime(60_000);
  expect(takeThree()).toEqual([true, true, false]);
});
