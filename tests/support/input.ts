// The pygame API in the test's own process, on a clock that only moves while it sleeps, with a viewer's input at hand.
import { afterEach, beforeEach } from "vitest";
import type { ViewerInput } from "../../protocol/messages/input.js";
import pygame from "../../server/index.js";
import { receiveInput } from "../../server/pygame/event/pump.js";
import { realTime, useTimeline } from "../../server/threads/scheduler.js";

export const HOST = 1;

/** `oversleep` is added to each sleep, as a busy machine would. */
export const clock = { now: 0, sleeps: 0, oversleep: (): number => 0 };

/** Gives each test of the file a fresh 640x480 game. */
export function useFreshGame(): void {
  beforeEach(() => {
    Object.assign(clock, { now: 5000, sleeps: 0, oversleep: () => 0 });
    useTimeline({
      now: () => clock.now,
      wait(ms) {
        if (ms === Number.POSITIVE_INFINITY) throw new Error("asleep for ever");
        clock.sleeps++;
        clock.now += ms + clock.oversleep();
      },
    });
    pygame.init();
    pygame.display.set_mode([640, 480]);
    send({ kind: "focus", mouse: false, keyboard: false, visible: true });
    pygame.event.clear();
  });
  afterEach(() => {
    pygame.quit();
    useTimeline(realTime);
  });
}

export function sendAs(viewer: number, ...inputs: ViewerInput[]): void {
  for (const event of inputs) receiveInput({ type: "input", viewer, event });
}

export const send = (...inputs: ViewerInput[]): void => sendAs(HOST, ...inputs);
export const release = (viewer: number): void => receiveInput({ type: "release", viewer });
export const down = (key: number, text = "", locks = 0): ViewerInput => ({ kind: "key", down: true, key, text, locks });
export const up = (key: number, locks = 0): ViewerInput => ({ kind: "key", down: false, key, text: "", locks });

/** Empties the queue, giving each event as its name followed by the values of those `members` that it has. */
export function events(...members: string[]): unknown[][] {
  return pygame.event
    .get()
    .map(({ type, dict }) => [
      pygame.event.event_name(type),
      ...members.filter((name) => name in dict).map((name) => dict[name]),
    ]);
}
