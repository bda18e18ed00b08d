// What the Python package needs of the core beyond the public API.
export * from "./arrays.js";
export * from "./events.js";
export * from "./lookups.js";
export * from "./masks.js";
export * from "./memory.js";
export * from "./pixel-arrays.js";
export * from "./sound.js";
export * from "./text.js";
export * from "./time.js";
