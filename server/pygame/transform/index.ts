export { average_color, average_surfaces } from "./averages.js";
export { get_smoothscale_backend, set_smoothscale_backend } from "./backend.js";
export { grayscale, hsl, invert, solid_overlay } from "./colors.js";
export { box_blur, gaussian_blur, laplacian } from "./filters.js";
export {
  chop,
  flip,
  pixelate,
  rotate,
  rotozoom,
  scale,
  scale_by,
  scale2x,
  smoothscale,
  smoothscale_by,
} from "./geometry.js";
export { threshold } from "./threshold.js";
