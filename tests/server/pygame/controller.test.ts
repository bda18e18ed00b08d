import { beforeEach, expect, onTestFinished, test } from "vitest";
import { RESTING_PAD } from "../../../protocol/pad-controls.js";
import pygame from "../../../server/index.js";
import { wishes } from "../../../server/pygame/window/state.js";
import { events, HOST, release, send, useFreshGame } from "../../support/input.js";

const { controller } = pygame;
const pad = (more) => ({ kind: "pad", pad: 2, name: "Pad", ...RESTING_PAD, rumbles: true, ...more });
const holding = (held) => RESTING_PAD.buttons.map((_, button) => button === held);

useFreshGame();
beforeEach(() => {
  onTestFinished(() => release(HOST));
});

function plugIn(more) {
  send(pad(more));
  pygame.event.clear();
  const joystick = new pygame.Joystick(0);
  joystick.init();
  return joystick;
}

test("a Controller names a standard pad's controls, in its state and its events", () => {
  pygame.event.set_allowed([pygame.CONTROLLERAXISMOTION, pygame.CONTROLLERBUTTONDOWN]);
  plugIn();
  controller.init();
  const named = new controller.Controller(0);
  send(pad({ axes: [0, -127, 0, 0, 0, 127], buttons: holding(9), hat: [-1, 0] }));
  expect(events("axis", "button", "value").filter(([name]) => name.startsWith("Controller"))).toEqual([
    ["ControllerAxisMotion", pygame.CONTROLLER_AXIS_LEFTY, -32_767],
    ["ControllerAxisMotion", pygame.CONTROLLER_AXIS_TRIGGERRIGHT, 32_767],
    ["ControllerButtonDown", pygame.CONTROLLER_BUTTON_START],
    ["ControllerButtonDown", pygame.CONTROLLER_BUTTON_DPAD_LEFT],
  ]);
  named.set_mapping({ a: "b9", b: "-a1", leftx: "a1~" });
  expect([0, 1, 6].map((button) => named.get_button(button))).toEqual([true, true, false]);
  expect(named.get_axis(0)).toBe(32_767);
  expect(() => named.set_mapping({ a: "q" })).toThrow(/a cannot be mapped to "q"/);
});

test("a pad with a layout of its own is no controller", () => {
  plugIn({ hat: null });
  expect(() => controller.is_controller(0)).toThrow(/not initialized/);
  controller.init();
  expect([controller.is_controller(0), controller.name_forindex(0)]).toEqual([false, null]);
});

test.each([
  ["Xbox 360 Controller (STANDARD GAMEPAD Vendor: 045e Product: 028e)", "030000005e0400008e02000000000000"],
  ["45e-28e-Xbox 360 Controller", "030000005e0400008e02000000000000"],
  ["Pad", "00000000506164000000000000000000"],
])("the guid of %s", (name, guid) => {
  expect(plugIn({ name }).get_guid()).toBe(guid);
});

test("a rumble lasts for its duration, or until its pad is unplugged", () => {
  const joystick = plugIn();
  expect(joystick.rumble(1, 0.2, 100)).toBe(true);
  pygame.time.wait(99);
  expect(wishes.rumbling).toEqual([{ viewer: HOST, pad: 2, low: 255, high: 51 }]);
  pygame.time.wait(2);
  expect(wishes.rumbling).toEqual([]);
  joystick.rumble(1, 1, 0);
  pygame.time.wait(60_000);
  expect(wishes.rumbling).toHaveLength(1);
  send({ kind: "unplug", pad: 2 });
  pygame.event.pump();
  expect([wishes.rumbling, joystick.rumble(1, 1, 0)]).toEqual([[], false]);
});

test("a pad whose viewer says nothing of motors does not rumble", () => {
  expect(plugIn({ rumbles: undefined }).rumble(1, 1, 100)).toBe(false);
});
