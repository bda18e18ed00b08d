// `blitcast/viewer`, which the gateway also serves as assets/viewer.js. Importing it defines <blitcast-view>.
export { BlitcastView } from "./element/element.js";
export type { Saves } from "./viewer/saves.js";
export type { Statistics, Status, Stop, ViewerOptions, ViewerState } from "./viewer/state.js";
export { Viewer } from "./viewer/viewer.js";
