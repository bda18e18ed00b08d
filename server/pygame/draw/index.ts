export { arc, circle, ellipse } from "./curves.js";
export { aaline, aalines, line, lines, polygon } from "./paths.js";
export { rect } from "./rect.js";
