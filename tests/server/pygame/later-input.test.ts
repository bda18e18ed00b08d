// What pygame 2 added to events, keys, the mouse and the window.
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import pygame from "../../../server/index.js";
import { watchWindow, wishes } from "../../../server/pygame/window/state.js";
import { clock, down, events, HOST, release, send, up, useFreshGame } from "../../support/input.js";

const { display, event, key, mouse, touch, K_a, K_z, RESIZABLE } = pygame;
const focus = (mouse, keyboard, visible) => ({ kind: "focus", mouse, keyboard, visible });
const finger = (finger, down, x, y) => ({ kind: "finger", finger, down, x: x * 16_384, y: y * 16_384, pressure: 8192 });
const draft = (text) => ({ kind: "draft", text, start: text.length, length: 0 });
const button = (button, down) => ({ kind: "button", button, down });
const resize = (width, height, opening) => ({ kind: "resize", width, height, opening });
const names = () => events().flat();

afterEach(() => pygame.use_dialect("classic"));
useFreshGame();

describe("a classic game", () => {
  test("meets no later type until it names one, also after allowing all", () => {
    event.set_blocked(null);
    send(focus(true, false, true), finger(0, true, 0, 0), draft("n"), { kind: "quit" });
    expect([names(), wishes.listens]).toEqual([["ActiveEvent", "Quit"], []]);
    event.set_allowed([pygame.WINDOWLEAVE, pygame.FINGERUP]);
    send(focus(false, true, true), finger(0, false, 0, 0));
    expect([names(), wishes.listens]).toEqual([["ActiveEvent", "WindowLeave", "ActiveEvent", "FingerUp"], ["finger"]]);
  });

  test("keeps every number up to 65535 for its own types", () => {
    expect([770, 1792, 32_778].map(event.event_name)).toEqual(Array(3).fill("UserEvent"));
    expect(event.event_name(pygame.WINDOWRESIZED)).toBe("WindowResized");
    expect(() => new pygame.Event(0x10000)).toThrow(RangeError);
  });

  test("is told the view's size at once, and keeps its display's", () => {
    const screen = display.set_mode([640, 480], RESIZABLE);
    send(resize(800, 600, true));
    expect([names(), screen.get_size()]).toEqual([
      ["VideoResize", "VideoExpose"],
      [640, 480],
    ]);
  });
});

test("get can leave types out, and can leave input unpumped", () => {
  send(down(K_a), up(K_a));
  expect(event.get(null, false)).toEqual([]);
  expect(event.get(null, true, pygame.KEYDOWN).map(({ type }) => type)).toEqual([pygame.KEYUP]);
  expect(names()).toEqual(["KeyDown"]);
});

describe("keys", () => {
  test("have the viewer's scancode, or else that of a US keyboard", () => {
    send({ ...down(K_z), scancode: pygame.KSCAN_W }, up(K_z), down(K_z), down(pygame.K_QUOTE), down(pygame.K_KP0));
    expect(events("scancode").map(([, scancode]) => scancode)).toEqual([26, 26, 29, 52, 98]);
  });

  test("count as just pressed or released for one pump, and a tap as both", () => {
    const state = () => [key.get_just_pressed()[K_a], key.get_pressed()[K_a], key.get_just_released()[K_a]];
    const after = (...inputs) => {
      send(...inputs);
      event.pump();
      return state().map(Number).join("");
    };
    expect([after(down(K_a)), after(), after(up(K_a)), after(), after(down(K_a), up(K_a))]).toEqual([
      "110",
      "010",
      "001",
      "000",
      "101",
    ]);
  });

  test("are found by their names", () => {
    for (const [name, code] of Object.entries(pygame.constants)) {
      if (name.startsWith("K_") && code) expect(key.key_code(key.name(code).toUpperCase())).toBe(code);
    }
    expect(() => key.key_code("any")).toThrow(/no key is named "any"/);
  });

  test("type no text and no draft while text input is stopped", () => {
    event.set_allowed(pygame.TEXTEDITING);
    key.stop_text_input();
    send(down(K_a, "a"), draft("n"), draft(""));
    expect(events("unicode")).toEqual([["KeyDown", "a"]]);
    key.start_text_input();
    send(draft("に"));
    release(HOST);
    expect(events("text").filter(([name]) => name === "TextEditing")).toEqual([
      ["TextEditing", "に"],
      ["TextEditing", ""],
    ]);
  });
});

describe("the mouse", () => {
  test("has five buttons, of which the wheel is none", () => {
    send(button(6, true), button(1, true), button(1, false), { kind: "wheel", x: 0, y: 1 });
    event.pump();
    const flags = [mouse.get_pressed(5), mouse.get_just_pressed(), mouse.get_just_released()];
    expect(flags.map((each) => each.map(Number).join(""))).toEqual(["00010", "10010", "10000"]);
    expect(() => mouse.get_pressed(4)).toThrow(/3 or 5/);
  });

  test("in relative mode moves without bounds, until it is made visible", () => {
    mouse.set_relative_mode(true);
    send({ kind: "moveBy", x: 5000, y: 0 });
    expect([events("rel"), event.get_grab(), wishes.grab]).toEqual([[["MouseMotion", [5000, 0]]], false, true]);
    mouse.set_visible(true);
    expect([mouse.get_relative_mode(), wishes.grab]).toEqual([false, false]);
  });

  test("has a colour cursor with a black and white one for older viewers", () => {
    const picture = new pygame.Surface([3, 1], pygame.SRCALPHA);
    picture.set_at([0, 0], [0, 0, 90]);
    picture.set_at([1, 0], [255, 255, 0]);
    mouse.set_cursor(new pygame.Cursor([1, 0], picture));
    expect([...wishes.colorCursor.rgba]).toEqual([0, 0, 90, 255, 255, 255, 0, 255, 0, 0, 0, 0]);
    expect(mouse.get_cursor()).toEqual([[8, 1], [1, 0], [0x80], [0xc0]]);
    mouse.set_cursor([299, 150], new pygame.Surface([300, 200]));
    expect(wishes.colorCursor).toMatchObject({ width: 100, height: 67, hotX: 99, hotY: 50 });
    mouse.set_cursor(pygame.SYSTEM_CURSOR_HAND);
    expect(wishes).toMatchObject({ systemCursor: 11, colorCursor: null, cursor: null });
    expect(() => mouse.set_cursor(12)).toThrow(/from 0 to 11/);
    expect(() => mouse.set_cursor([3, 0], picture)).toThrow(/outside the 3x1 cursor/);
  });
});

test("vsync holds flip to 60 frames a second", () => {
  const secondOfFrames = (vsync) => {
    display.set_mode([64, 48], 0, 0, 0, vsync);
    const start = clock.now;
    for (let frame = 0; frame < 60; frame++) display.flip();
    return [display.is_vsync(), Math.round(clock.now - start)];
  };
  expect([secondOfFrames(1), secondOfFrames(0)]).toEqual([
    [true, 1000],
    [false, 0],
  ]);
});

describe("in the dialect of pygame 2", () => {
  beforeEach(() => pygame.use_dialect("pygame2"));

  test("focus, sight, iconifying and closing are window events", () => {
    send(focus(true, true, true), focus(false, false, false), focus(false, false, true));
    event.pump();
    display.iconify();
    send({ kind: "restore" }, { kind: "quit" });
    expect(
      names()
        .filter((name) => /Window|Quit/.test(name))
        .join(" ")
        .replaceAll("Window", ""),
    ).toBe("Enter FocusGained Hidden Leave FocusLost Shown Exposed Minimized Restored Exposed Close Quit");
  });

  test("a HIDDEN mode is not active", () => {
    display.set_mode([640, 480], pygame.HIDDEN);
    expect([names(), display.get_active()]).toEqual([["WindowHidden"], false]);
    display.set_mode([640, 480], pygame.SHOWN);
    expect([names(), display.get_active()]).toEqual([["WindowShown"], true]);
  });

  test("a RESIZABLE display opens as asked, then follows the view and keeps its picture", () => {
    const screen = display.set_mode([640, 480], RESIZABLE);
    screen.fill([9, 8, 7]);
    send(resize(1000, 700, true));
    expect([names(), screen.get_size()]).toEqual([[], [640, 480]]);
    send(resize(800, 300));
    expect(events("x", "w")).toEqual([
      ["WindowSizeChanged", 800],
      ["VideoResize", 800],
      ["WindowResized", 800],
      ["VideoExpose"],
      ["WindowExposed"],
    ]);
    expect([display.get_surface() === screen, screen.get_size(), screen.get_flags()]).toEqual([
      true,
      [800, 300],
      RESIZABLE,
    ]);
    expect([639, 640].map((x) => screen.get_at([x, 299])[0])).toEqual([9, 0]);
  });

  test.each(["SCALED", "FULLSCREEN"])("with %s it keeps its size, and only the window's changes", (flag) => {
    const screen = display.set_mode([640, 480], RESIZABLE | pygame[flag]);
    send(resize(800, 300));
    event.pump();
    expect([screen.get_size(), display.get_window_size()]).toEqual([
      [640, 480],
      [800, 300],
    ]);
  });

  test("fingers are events and state, two make a gesture, and all lift when the viewer goes", () => {
    send(finger(0, true, 0.25, 0.5), finger(1, true, 0.5, 0.5), finger(1, true, 0.75, 0.5));
    expect(events("finger_id", "x", "dx", "pinched")).toEqual([
      ["FingerDown", 0, 0.25, 0],
      ["FingerDown", 1, 0.5, 0],
      ["FingerMotion", 1, 0.75, 0.25],
      ["MultiGesture", 0.5, 0.125],
    ]);
    const id = touch.get_device(0);
    expect([touch.get_finger(id, 1), touch.get_finger(id, 2)]).toEqual([
      { id: 1, x: 0.75, y: 0.5, pressure: 0.5 },
      null,
    ]);
    release(HOST);
    expect([names(), touch.get_num_fingers(id)]).toEqual([["FingerUp", "FingerUp"], 0]);
  });

  test("whatever fingers a viewer reports, each goes down, moves and lifts in that order", () => {
    const report = fc.tuple(fc.nat(2), fc.boolean(), fc.constantFrom(0, 0.5, 1), fc.constantFrom(0, 1));
    const property = fc.property(fc.array(report), (reports) => {
      send(...reports.map((each) => finger(...each)));
      release(HOST);
      const all = events("finger_id", "rotated");
      expect(all.flat()).not.toContain(Number.NaN);
      for (const id of [0, 1, 2]) {
        const story = all.flatMap(([name, of]) => (name.startsWith("Finger") && of === id ? name[6] : []));
        expect(story.join("")).toMatch(/^(DM*U)*$/);
      }
    });
    fc.assert(property, { seed: 1 });
  });
});

describe("the clipboard", () => {
  const { scrap } = pygame;
  const paste = (text, first, last) => ({ kind: "paste", text, first, last });

  test("asks for pastes only once the game uses it, and takes one when it is whole", () => {
    expect(wishes.listens).toEqual([]);
    scrap.put_text("mine");
    send(paste("the", true, false));
    expect([wishes.listens, scrap.get_text(), scrap.lost()]).toEqual([["paste"], "mine", false]);
    send(paste("irs", false, true));
    expect([scrap.get_text(), scrap.lost()]).toEqual(["theirs", true]);
  });

  test("waits for a paste if it is first used at the paste key", () => {
    send(down(pygame.K_LCTRL), down(pygame.K_v));
    event.pump();
    clock.oversleep = () => {
      send(paste("late", true, true));
      return 0;
    };
    expect(scrap.get_text()).toBe("late");
  });

  test("keeps no more of a paste than its limit", () => {
    send(...Array.from({ length: 100 }, (_, piece) => paste("x".repeat(100), piece === 0, piece === 99)));
    expect(scrap.get_text()).toHaveLength(4096);
  });

  test("offers the browser text, and keeps other types in the room", () => {
    const copied = [];
    watchWindow((change) => change.copied && copied.push(change.copied));
    scrap.put(pygame.SCRAP_TEXT, Buffer.from("é"));
    scrap.put("level", Uint8Array.of(1, 2));
    expect([copied, [...scrap.get("level")], scrap.get("other"), scrap.contains("UTF8_STRING")]).toEqual([
      ["é"],
      [1, 2],
      null,
      true,
    ]);
  });
});
