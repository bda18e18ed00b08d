import type { WindowState } from "./messages/window.js";

/** A game's window before any window message. */
export const INITIAL_WINDOW: Readonly<WindowState> = {
  caption: "",
  icon: null,
  cursor: null,
  cursorVisible: true,
  grab: false,
  fullscreen: false,
  resizable: false,
  iconified: false,
  systemCursor: null,
  colorCursor: null,
  listens: [],
  textInput: true,
  textRect: null,
  rumbling: [],
  pad: null,
  joystick: false,
};
