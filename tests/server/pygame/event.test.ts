import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import pygame from "../../../server/index.js";
import { receiveInput } from "../../../server/pygame/event/pump.js";
import { clock, down, events, send, up, useFreshGame } from "../../support/input.js";

const { event, KEYDOWN, KEYUP, MOUSEMOTION, NOEVENT, QUIT, USEREVENT } = pygame;
const post = (type, members?) => event.post(new event.Event(type, members));

useFreshGame();

describe("where the manual and pygame 2 disagree", () => {
  test("set_allowed(null) blocks everything, until types are allowed again", () => {
    event.set_allowed(null);
    event.set_allowed([QUIT]);
    for (const type of [KEYDOWN, QUIT, USEREVENT + 500]) post(type);
    expect(events()).toEqual([["Quit"]]);
  });

  test("set_blocked(null) allows everything", () => {
    event.set_blocked([KEYDOWN, USEREVENT]);
    event.set_blocked(null);
    expect(event.get_blocked([KEYDOWN, USEREVENT])).toBe(false);
  });

  test("constants have their SDL 1.2 values, and VIDEOEXPOSE is one", () => {
    expect([pygame.NUMEVENTS, USEREVENT, QUIT, pygame.VIDEOEXPOSE, pygame.K_UP]).toEqual([32, 24, 12, 17, 273]);
  });

  test("post returns nothing", () => {
    expect(post(USEREVENT)).toBeUndefined();
  });

  test("dict is an attribute, and a plain object", () => {
    expect(new event.Event(USEREVENT, { a: 1, b: 2 }, { b: 3 }).dict).toStrictEqual({ a: 1, b: 3 });
  });

  test("peek with no type gives the next event and leaves it waiting", () => {
    expect(event.peek().type).toBe(NOEVENT);
    post(USEREVENT, { code: 7 });
    expect([event.peek().dict.code, event.poll().dict.code, event.poll().type]).toEqual([7, 7, NOEVENT]);
  });
});

describe("an Event", () => {
  test("is read-only, and keeps a copy of its members", () => {
    const members = { score: 1 };
    const made = new event.Event(USEREVENT, members);
    members.score = 2;
    expect(() => Object.assign(made, { score: 3 })).toThrow(TypeError);
    expect([made.score, made.dict.score]).toEqual([1, 1]);
  });

  test("prints its type and members", () => {
    const made = new event.Event(KEYUP, new Map([["key", 97]]));
    expect([`${made}`, inspect(made)]).toEqual(Array(2).fill("<Event(3-KeyUp { key: 97 })>"));
  });
});

test.each([
  [() => new event.Event("quit"), TypeError, "event.Event: expected an event type, got 'quit'"],
  [() => new event.Event(USEREVENT, { type: 1 }), RangeError, 'cannot be named "type"'],
  [() => new event.Event(USEREVENT, 5), TypeError, "event.Event: expected an object of members"],
  [() => event.post({ type: QUIT }), TypeError, "event.post: expected an event"],
  [() => event.get([KEYDOWN, 70_000]), RangeError, "event.get: event types run from 0 to 65535"],
  [() => event.set_blocked(), TypeError, "event.set_blocked: expected an event type, got undefined"],
])("bad arguments name the call and the cause (%#)", (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

test("the queue needs pygame.init, and pygame.quit empties it and its filter", () => {
  post(USEREVENT);
  event.set_blocked(QUIT);
  pygame.quit();
  expect(() => event.get()).toThrow("event.get: video system not initialized");
  pygame.init();
  expect([event.get(), event.get_blocked(QUIT)]).toEqual([[], false]);
});

test("custom types count on past NUMEVENTS, and can be posted, timed and blocked", () => {
  const types = Array.from({ length: 20 }, event.custom_type);
  expect(types).toEqual(types.map((_, n) => USEREVENT + 1 + n));
  const [posted, timed, blocked] = types.slice(-3);
  event.set_blocked(blocked);
  pygame.time.set_timer(timed, 10);
  post(blocked);
  post(posted);
  expect([event.wait().type, event.wait().type, event.event_name(timed)]).toEqual([posted, timed, "UserEvent"]);
});

test("blocking a type discards those that wait, while the device's state goes on changing", () => {
  post(KEYDOWN);
  event.set_blocked(KEYDOWN);
  send(down(pygame.K_LEFT));
  expect([events(), pygame.key.get_pressed()[pygame.K_LEFT]]).toEqual([[], true]);
});

test("wait sleeps once, straight to its timeout or the next timer", () => {
  expect([event.wait(250).type, clock.now, clock.sleeps]).toEqual([NOEVENT, 5250, 1]);
  pygame.time.set_timer(USEREVENT, 4000);
  expect([event.wait().type, clock.now, clock.sleeps]).toEqual([USEREVENT, 9250, 2]);
});

describe("bounds", () => {
  const flood = (count, pump) => {
    for (let n = 0; n < count; n++) {
      send({ kind: "move", x: n % 640, y: 1 });
      if (pump) event.pump();
    }
  };

  test("a game that only pumps keeps the newest input, QUIT and all it posted", () => {
    post(USEREVENT);
    send({ kind: "quit" });
    flood(30_000, true);
    const all = event.get();
    expect(all.length).toBeLessThan(8200);
    expect([all[0].type, all[1].type, all.at(-1).pos]).toEqual([USEREVENT, QUIT, [29_999 % 640, 1]]);
  });

  test("a game that does not pump loses old input, but neither QUIT nor a key's release", () => {
    send(down(pygame.K_a));
    event.clear();
    send(up(pygame.K_a));
    receiveInput({ type: "quit" });
    flood(30_000, false);
    expect(event.get(MOUSEMOTION).length).toBeLessThan(4100);
    expect(events("key")).toEqual([["Quit"], ["KeyUp", pygame.K_a]]);
  });

  test("a viewer's QUITs do not pile up", () => {
    send(...Array(100).fill({ kind: "quit" }));
    expect(events()).toEqual([["Quit"]]);
  });

  test("posting to a full queue throws, and works again once it is read", () => {
    const made = new event.Event(USEREVENT);
    for (let n = 0; n < 65_535; n++) event.post(made);
    expect(() => event.post(made)).toThrow("event.post: the queue is full");
    event.poll();
    event.post(made);
    expect(event.get().length).toBe(65_535);
  });
});
