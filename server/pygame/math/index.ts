export { Vector2 } from "./vector2.js";
