export { Font } from "./font.js";
export { get_init, get_sdl_ttf_version, init, quit } from "./state.js";
export { type FontNames, get_fonts, match_font, SysFont } from "./system.js";
export { get_default_font } from "./typeface.js";
