export { from_surface, from_threshold } from "./from-surface.js";
export { Mask } from "./mask.js";
