export { aacircle, circle } from "./circles.js";
export { arc, ellipse } from "./curves.js";
export { flood_fill } from "./flood.js";
export { line, lines, polygon } from "./paths.js";
export { rect } from "./rect.js";
export { aaline, aalines } from "./smooth-paths.js";
