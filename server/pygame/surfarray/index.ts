export { array_alpha, array_colorkey, array2d, array3d } from "./copies.js";
export { pixels_alpha, pixels2d, pixels3d } from "./references.js";
export { blit_array, make_surface, map_array } from "./transfer.js";
