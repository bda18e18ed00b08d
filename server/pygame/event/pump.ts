// Turns viewers' input into device state and events. Other modules collect mail too, so input waits in a backlog:
// what `key.get_pressed` and its like report changes only when the game pumps.
import type { ViewerInput } from "../../../protocol/messages/input.js";
import { collectMail, onMail } from "../../threads/bridge.js";
import { runDueChores } from "../../threads/chores.js";
import { showRound } from "../../threads/scheduler.js";
import { QUIT } from "../constants/events.js";
import { WINDOWCLOSE } from "../constants/later-events.js";
import * as ports from "../joystick/ports.js";
import * as keyboard from "../key/keyboard.js";
import * as pointer from "../mouse/pointer.js";
import { receivePaste } from "../scrap/clipboard.js";
import * as fingers from "../touch/fingers.js";
import * as view from "../window/view.js";
import { Backlog, type BacklogItem, inputMail } from "./backlog.js";
import { emit } from "./queue.js";

const backlog = new Backlog();
/** The viewer whose keyboard and mouse were last heard. The gateway lets only one through at a time. */
let controller: number | undefined;

/** Takes input, to apply at the game's next pump. */
export function receiveInput(item: BacklogItem): void {
  // The clipboard is not a device, and a game may be waiting for it.
  if (item.type === "input" && item.event.kind === "paste") receivePaste(item.event);
  else backlog.add(item);
}
onMail(inputMail, receiveInput);

function releaseControls(): void {
  keyboard.releaseKeys();
  pointer.releaseButtons();
  fingers.liftAll();
}

function askToQuit(): void {
  emit(WINDOWCLOSE);
  emit(QUIT);
}

function applyControl(input: Exclude<ViewerInput, { pad: number }>): void {
  if (input.kind === "key") keyboard.applyKey(input);
  else if (input.kind === "text") keyboard.typeText(input.text);
  else if (input.kind === "move") pointer.moveTo(input.x, input.y, input.touch);
  else if (input.kind === "moveBy") pointer.moveBy(input.x, input.y);
  else if (input.kind === "button") pointer.setButton(input.button, input.down, input.touch);
  else if (input.kind === "wheel") pointer.turnWheel(input.x, input.y);
  else if (input.kind === "draft") keyboard.showDraft(input);
  else if (input.kind === "finger") fingers.applyFinger(input);
  else if (input.kind === "quit") askToQuit();
  else if (input.kind !== "paste") view.applyViewInput(input);
}

function applyInput(viewer: number, input: ViewerInput): void {
  if (input.kind === "pad") ports.applyPad(viewer, input, viewer === controller);
  else if (input.kind === "unplug") ports.unplug(viewer, input.pad);
  else {
    if (viewer !== controller) releaseControls();
    controller = viewer;
    applyControl(input);
  }
}

function release(viewer: number): void {
  ports.unplug(viewer);
  if (viewer !== controller) return;
  controller = undefined;
  releaseControls();
  view.loseFocus();
}

/** Applies the input that has arrived, and does what has fallen due. */
export function pumpInput(): void {
  showRound();
  collectMail();
  keyboard.changes.forget();
  pointer.changes.forget();
  for (const item of backlog.drain()) {
    if (item.type === "input") applyInput(item.viewer, item.event);
    else if (item.type === "release") release(item.viewer);
    else if (item.type === "quit") askToQuit();
    else {
      releaseControls();
      ports.unplug();
    }
  }
  pointer.finishPump();
  keyboard.repeatIfDue();
  runDueChores();
}
