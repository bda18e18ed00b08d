export { gl_get_attribute, gl_set_attribute } from "../opengl/context.js";
export { get_active, get_caption, iconify, set_caption, toggle_fullscreen } from "../window/display-calls.js";
export { get_driver, Info, list_modes, mode_ok, type VideoInfo } from "./capabilities.js";
export { set_gamma, set_gamma_ramp, set_palette } from "./colors.js";
export { set_icon } from "./icon.js";
export { get_init, get_surface, init, quit, set_mode } from "./mode.js";
export { flip, update } from "./publish.js";
