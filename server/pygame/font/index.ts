export { Font, get_default_font } from "./font.js";
export { get_init, init, quit } from "./state.js";
export { type FontNames, get_fonts, match_font, SysFont } from "./system.js";
