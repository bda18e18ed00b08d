export { array_alpha, array_blue, array_colorkey, array_green, array_red, array2d, array3d } from "./copies.js";
export { pixels_alpha, pixels_blue, pixels_green, pixels_red, pixels2d, pixels3d } from "./references.js";
export { blit_array, make_surface, map_array } from "./transfer.js";
