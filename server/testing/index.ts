// `blitcast/testing`: drives a game with no browser, on a virtual clock.
export { type GameOptions, type GamepadState, startGame, type TestGame } from "./game.js";
export type { Screenshot } from "./screenshot.js";
