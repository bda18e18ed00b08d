// A viewer's input as a Python game sees it, through a real room.
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { K_LEFT, K_z } from "../../protocol/keys.js";
import { RESTING_PAD } from "../../protocol/pad-controls.js";
import { Client } from "../support/client.js";
import { down } from "../support/input.js";
import { lacksPython, PYTHON } from "../support/python.js";
import { serveGames, type TestServer } from "../support/server.js";

/** Shows in its caption what `answer` makes of each event of the `type`. */
const game = (type, answer) => `
import pygame
from pygame.locals import *
pygame.init()
screen = pygame.display.set_mode((64, 48), RESIZABLE)
sticks = [pygame.Joystick(0)]
while (event := pygame.event.wait()).type != QUIT:
    if event.type == ${type}:
        pygame.display.set_caption(repr((${answer})))
`;

const cases = [
  [
    "a key",
    game(
      "KEYDOWN",
      "event.dict, [pygame.key.get_pressed()[key] for key in (K_z, K_w)], list(pygame.key.get_pressed()).index(True)",
    ),
    { ...down(K_z, "z"), scancode: 26 },
    "({'unicode': 'z', 'key': 122, 'mod': 0, 'scancode': 26, 'window': None}, [True, False], 26)",
  ],
  [
    "a key of a viewer that sends no scancode",
    game("KEYDOWN", "event.key == K_LEFT, event.scancode == KSCAN_LEFT, pygame.key.get_pressed()[K_LEFT]"),
    down(K_LEFT),
    "(True, True, True)",
  ],
  [
    "the wheel",
    game("MOUSEWHEEL", "event.y, event.precise_y, event.touch, event.which"),
    { kind: "wheel", x: 0, y: -1 },
    "(-1, -1.0, False, 0)",
  ],
  [
    "a finger",
    game("FINGERDOWN", "event.type, event.x, event.y, pygame._sdl2.touch.get_finger(event.touch_id, 0)"),
    { kind: "finger", finger: 3, down: true, x: 16_384, y: 4096, pressure: 0 },
    "(1792, 1.0, 0.25, {'id': 3, 'x': 1.0, 'y': 0.25, 'pressure': 0.0})",
  ],
  [
    "a stick",
    game("JOYAXISMOTION", "event.value, sticks[0].get_axis(0), sticks[0] == pygame.Joystick(event.instance_id)"),
    { kind: "pad", pad: 0, name: "Pad", ...RESTING_PAD, axes: [127] },
    "(1.0, 1.0, True)",
  ],
  [
    "a new size of the view",
    game(
      "WINDOWRESIZED",
      "event.x, screen is pygame.display.get_surface(), screen.fill('red'), screen.get_at((199, 99)).r",
    ),
    { kind: "resize", width: 200, height: 100 },
    "(200, True, <rect(0, 0, 200, 100)>, 255)",
  ],
  [
    "losing sight",
    game("ACTIVEEVENT", "event.gain, event.state == APPACTIVE"),
    { kind: "focus", mouse: false, keyboard: false, visible: false },
    "(0, True)",
  ],
];

describe.skipIf(lacksPython())("a Python game", () => {
  let server: TestServer;
  beforeAll(async () => {
    const games = Object.fromEntries(cases.map(([, source], index) => [`game${index}.py`, source]));
    server = await serveGames(games, ["--python", PYTHON]);
  });
  afterAll(() => server.stop());

  test.each(cases)("sees %s in pygame 2's form", async (title, _, event, expected) => {
    const host = await Client.play(server.url, `game${cases.findIndex(([each]) => each === title)}`);
    onTestFinished(() => host.close());
    for (const each of [{ kind: "focus", mouse: false, keyboard: false, visible: true }, event]) {
      host.send({ type: "input", event: each });
    }
    const { caption } = await host.until("window", ({ caption }) => caption?.startsWith("("));
    expect(caption).toBe(expected);
  });
});
