export { get_fonts, match_font } from "../font/system.js";
export { get_default_font } from "../font/typeface.js";
export { Font, type TextValue } from "./font.js";
export type { PointSize } from "./size.js";
export {
  get_cache_size,
  get_default_resolution,
  get_error,
  get_init,
  get_version,
  init,
  quit,
  set_default_resolution,
  was_init,
} from "./state.js";
export * from "./styles.js";
export { SysFont } from "./system.js";
