export { gl_get_attribute, gl_set_attribute } from "../opengl/context.js";
export {
  get_active,
  get_allow_screensaver,
  get_caption,
  get_window_position,
  get_window_size,
  iconify,
  is_fullscreen,
  set_allow_screensaver,
  set_caption,
  set_window_position,
  toggle_fullscreen,
} from "../window/display-calls.js";
export {
  get_current_refresh_rate,
  get_desktop_refresh_rates,
  get_desktop_sizes,
  get_driver,
  get_num_displays,
  Info,
  list_modes,
  mode_ok,
  type VideoInfo,
} from "./capabilities.js";
export { set_gamma, set_gamma_ramp, set_palette } from "./colors.js";
export { set_icon } from "./icon.js";
export { get_init, get_surface, init, quit, set_mode } from "./mode.js";
export { flip, is_vsync, update } from "./publish.js";
