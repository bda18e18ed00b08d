import { describe, expect, test } from "vitest";
import pygame from "../../../server/index.js";
import { rhythm } from "../../../server/threads/rhythm.js";
import { clock, events, useFreshGame } from "../../support/input.js";

const { time, USEREVENT } = pygame;
const sum = (numbers) => numbers.reduce((total, number) => total + number);

useFreshGame();

describe("Clock", () => {
  function play(game, frames, rate, workMs = 3) {
    return Array.from({ length: frames }, () => {
      clock.now += workMs;
      return game.tick(rate);
    });
  }

  test("holds 60 fps for an hour with one sleep a frame, though every sleep runs late", () => {
    clock.oversleep = () => [0.1, 1.5, 0.4, 3][clock.sleeps % 4] + (clock.sleeps % 97 === 0 ? 100 : 0);
    const ticks = play(new time.Clock(), 216_000, 60);
    expect(Math.abs(clock.now - 5000 - 3_600_000)).toBeLessThan(17);
    expect([sum(ticks), clock.sleeps]).toEqual([Math.round(clock.now - 5000), 216_000]);
  });

  test("puts its frames back once, by a third of a frame, when the player's screen judders", () => {
    const game = new time.Clock();
    rhythm.shifts += 5;
    expect(play(game, 3, 50)).toEqual([26, 20, 20]);
  });

  test("does not race after a stall", () => {
    const game = new time.Clock();
    expect(play(game, 1, 50, 100)).toEqual([100]);
    expect(play(game, 3, 50)).toEqual([20, 20, 20]);
    clock.oversleep = () => (clock.sleeps === 4 ? 5000 : 0);
    expect(play(game, 3, 50)).toEqual([5020, 20, 20]);
  });

  test("repays a late frame gently", () => {
    const game = new time.Clock();
    expect([...play(game, 1, 50, 32), ...play(game, 4, 50)]).toEqual([32, 15, 15, 18, 20]);
  });

  test("measures frames, and follows a change of rate", () => {
    const game = new time.Clock();
    expect(game.get_fps()).toBe(0);
    play(game, 100, 100, 4);
    expect([game.get_time(), game.get_rawtime(), game.get_fps()]).toEqual([10, 4, 100]);
    play(game, 15, 20);
    expect([game.get_time(), game.get_fps()]).toEqual([50, 20]);
  });

  test("without a rate it never sleeps, and runs up no debt", () => {
    const game = new time.Clock();
    expect([play(game, 2, undefined, 7), clock.sleeps, play(game, 1, 50)]).toEqual([[7, 7], 0, [20]]);
    expect(() => game.tick("60")).toThrow("Clock.tick: expected a rate");
  });
});

test("wait and delay return the time that really passed, and ticks count from init", () => {
  clock.oversleep = () => 2;
  expect([time.wait(100), time.delay(50), time.wait(-5), time.get_ticks()]).toEqual([102, 52, 0, 154]);
  pygame.quit();
  expect(time.get_ticks()).toBe(0);
});

describe("timers", () => {
  const after = (ms) => {
    clock.now += ms;
    return pygame.event.get().map(({ type }) => type - USEREVENT);
  };

  test("set_timer returns nothing", () => {
    expect(time.set_timer(USEREVENT, 10)).toBeUndefined();
  });

  test("fire in order of time, without drift, also for time the game spent elsewhere", () => {
    time.set_timer(USEREVENT, 30);
    time.set_timer(USEREVENT + 1, 70);
    expect([after(29), after(100), after(11), after(10)]).toEqual([[], [0, 0, 1, 0, 0], [1], [0]]);
  });

  test("are replaced, stopped, and ended by pygame.quit", () => {
    for (const n of [0, 1]) time.set_timer(USEREVENT + n, 10);
    time.set_timer(USEREVENT, 100);
    time.set_timer(USEREVENT + 1, -1);
    expect(after(100)).toEqual([0]);
    pygame.quit();
    expect(() => time.set_timer(USEREVENT, 10)).toThrow("time.set_timer: pygame is not initialized");
    pygame.init();
    expect(after(1000)).toEqual([]);
  });

  test("take a whole event, and a number of loops", () => {
    time.set_timer(new pygame.event.Event(USEREVENT, { wave: 3 }), 10, 2);
    clock.now += 1000;
    expect(events("wave")).toEqual(Array(2).fill(["UserEvent", 3]));
  });

  test("owe a bounded number of events after a long stall", () => {
    time.set_timer(USEREVENT, 1);
    expect(after(86_400_000).length).toBe(1000);
  });
});
