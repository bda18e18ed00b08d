export * as constants from "./constants/index.js";
export * from "./constants/index.js";
export { get_error, PygameError as error } from "./error.js";
export { init, quit, register_quit } from "./lifecycle.js";
export * as locals from "./locals.js";
export type { Point } from "./rect/coordinates.js";
export { Rect } from "./rect/rect.js";
export type { RectStyle } from "./rect/rect-style.js";
