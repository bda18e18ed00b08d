import { beforeEach, expect, test, vi } from "vitest";
import { RESTING_PAD } from "../../../protocol/pad-controls.js";

// Ports are never taken away, so each test needs modules of its own.
async function load() {
  vi.resetModules();
  const { default: pygame } = await import("../../../server/index.js");
  return { pygame, joystick: pygame.joystick, ...(await import("../../support/input.js")) };
}

let { pygame, joystick, sendAs, release, events } = await load();
const [HOST, GUEST] = [1, 2];

beforeEach(async () => {
  ({ pygame, joystick, sendAs, release, events } = await load());
  pygame.init();
  sendAs(HOST, { kind: "focus", mouse: false, keyboard: false, visible: true });
});

const pad = (pad, changes = {}) => ({ kind: "pad", pad, name: "Pad", ...RESTING_PAD, ...changes });
const pushed = { axes: [-127, 0, 0, 0, 0, 0], buttons: RESTING_PAD.buttons.with(2, true), hat: [0, 1] };
const read = (stick) => [stick.get_axis(0), stick.get_button(2), stick.get_hat(0)];
const added = () => pygame.event.get(pygame.JOYDEVICEADDED).map((event) => event.device_index);

function open(id) {
  const stick = new joystick.Joystick(id);
  stick.init();
  return stick;
}

test("headless there are none", () => {
  expect(joystick.get_count()).toBe(0);
  expect(() => new joystick.Joystick(0)).toThrow("joystick.Joystick: there is no joystick 0; the count is 0");
});

test("a game that opened a reserved joystick at start-up gets the pad that comes later", () => {
  joystick.set_reserved(2);
  const stick = open(0);
  expect([joystick.get_count(), stick.get_attached(), ...read(stick)]).toEqual([2, false, 0, false, [0, 0]]);
  expect([stick.get_numaxes(), stick.get_numbuttons(), stick.get_numhats(), stick.get_numballs()]).toEqual([
    6, 13, 1, 0,
  ]);
  sendAs(HOST, pad(3, pushed));
  expect(events("device_index", "joy", "axis", "button", "hat", "value")).toEqual([
    ["JoyDeviceAdded", 0],
    ["JoyAxisMotion", 0, 0, -1],
    ["JoyButtonDown", 0, 2],
    ["JoyHatMotion", 0, 0, [0, 1]],
  ]);
  expect([stick.get_name(), stick.get_attached(), ...read(stick)]).toEqual(["Pad", true, -1, true, [0, 1]]);
});

test("until init, a joystick has only its id and name, and sends no events", () => {
  sendAs(HOST, pad(0, pushed));
  expect([events(), events()]).toEqual([[["JoyDeviceAdded"]], []]);
  const stick = new joystick.Joystick(0);
  expect([stick.get_id(), stick.get_name(), stick.get_init()]).toEqual([0, "Pad", false]);
  expect(() => stick.get_axis(0)).toThrow("Joystick.get_axis: joystick 0 is not initialized; call its init() first");
  open(0);
  expect(read(stick)).toEqual([-1, true, [0, 1]]);
  expect(() => stick.get_axis(6)).toThrow("there is no axis 6");
  expect(() => stick.get_ball(0)).toThrow(pygame.error);
  joystick.quit();
  expect([stick.get_init(), joystick.get_init()]).toEqual([false, false]);
  expect(() => joystick.get_count()).toThrow("joystick system not initialized");
  joystick.init();
  expect(added()).toEqual([0]);
});

test("a Joystick made in answer to JOYDEVICEADDED needs no init, as in pygame 2", () => {
  sendAs(HOST, pad(0, pushed));
  const stick = new joystick.Joystick(pygame.event.poll().device_index);
  expect(read(stick)).toEqual([-1, true, [0, 1]]);
});

test("an unplugged pad reads as centred, and every id stays as it was", () => {
  sendAs(HOST, pad(0, { ...pushed, name: "First" }), pad(1, { ...pushed, name: "Second" }));
  pygame.event.clear();
  const [first, second] = [open(0), open(1)];
  sendAs(HOST, { kind: "unplug", pad: 0 });
  expect(events().flat()).toEqual(["JoyAxisMotion", "JoyButtonUp", "JoyHatMotion", "JoyDeviceRemoved"]);
  expect([joystick.get_count(), read(first), read(second)]).toEqual([2, [0, false, [0, 0]], [-1, true, [0, 1]]]);
  sendAs(HOST, { kind: "unplug", pad: 1 }, pad(0, { name: "Second" }), pad(1, { name: "First" }));
  expect(added()).toEqual([1, 0]);
});

test("an invited player's pad is a further joystick even if it comes first, and returns to its id", () => {
  sendAs(GUEST, pad(0));
  sendAs(GUEST + 1, pad(0, { name: "Other" }));
  sendAs(HOST, pad(0));
  expect(added()).toEqual([1, 2, 0]);
  release(GUEST);
  release(GUEST + 1);
  sendAs(GUEST + 5, pad(0, { name: "Other" }));
  expect([added(), open(0).get_attached(), open(1).get_attached()]).toEqual([[2], true, false]);
});

test("whoever is handed control gets joystick 0", () => {
  sendAs(HOST, pad(0));
  release(HOST);
  sendAs(GUEST, { kind: "focus", mouse: true, keyboard: true, visible: true }, pad(0, { name: "Other" }));
  expect(added()).toEqual([0, 0]);
});

test("a host that takes control back has joystick 0 again", () => {
  const focus = { kind: "focus", mouse: true, keyboard: true, visible: true };
  sendAs(HOST, pad(0));
  release(HOST);
  sendAs(HOST, pad(0));
  sendAs(GUEST, focus, pad(0));
  release(GUEST);
  sendAs(HOST, focus, pad(0, pushed));
  expect([added(), read(open(0)), open(1).get_attached()]).toEqual([[0, 1, 0, 0], [-1, true, [0, 1]], false]);
});

test("a non-standard pad passes through, and a smaller one cannot make the game's reads throw", () => {
  joystick.set_reserved(1);
  const stick = open(0);
  sendAs(HOST, pad(0, { axes: Array(9).fill(127), buttons: [true], hat: null }));
  pygame.event.pump();
  expect([stick.get_numaxes(), stick.get_numbuttons(), stick.get_numhats(), stick.get_axis(8)]).toEqual([9, 1, 0, 1]);
  sendAs(HOST, pad(0, { axes: [], buttons: [], hat: null }));
  pygame.event.pump();
  expect([stick.get_axis(8), stick.get_button(12), stick.get_hat(0)]).toEqual([0, false, [0, 0]]);
});

test("however many pads viewers bring, there are at most 16 joysticks", () => {
  for (let viewer = 0; viewer < 100; viewer++) sendAs(viewer, pad(0), pad(1));
  pygame.event.pump();
  expect(joystick.get_count()).toBe(16);
});
