export * as constants from "./constants/index.js";
export * from "./constants/index.js";
export { get_error, PygameError as error } from "./error.js";
export { init, quit, register_quit } from "./lifecycle.js";
export * as locals from "./locals.js";
