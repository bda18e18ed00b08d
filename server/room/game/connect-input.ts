import { set_reserved } from "../../pygame/joystick/index.js";
import { watchWindow } from "../../pygame/window/state.js";
import { hostService } from "../../threads/bridge.js";

/** Enough for a classic game of four players to find its joysticks before any browser has revealed one. */
export const RESERVED_JOYSTICKS = 4;

/** On the game thread: lets viewers' input in, and window changes out. */
export function connectInput(): void {
  set_reserved(RESERVED_JOYSTICKS);
  hostService<typeof import("../host/input-service.js")>("room/host/input-service").send.start();
  watchWindow(hostService<typeof import("../host/window-service.js")>("room/host/window-service").send.change);
}
