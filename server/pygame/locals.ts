export * from "./constants/index.js";
export { Rect } from "./rect/rect.js";
