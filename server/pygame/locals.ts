export { Color } from "./color/color.js";
export * from "./constants/index.js";
export { FRect } from "./rect/frect.js";
export { Rect } from "./rect/rect.js";
