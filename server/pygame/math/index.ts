export { clamp, invlerp, lerp, remap, smoothstep } from "./scalars.js";
export { Vector2 } from "./vector2.js";
export { Vector3 } from "./vector3.js";
