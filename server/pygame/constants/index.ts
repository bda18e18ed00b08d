export * from "../../../protocol/keys.js";
export * from "./blend.js";
export * from "./events.js";
export * from "./flags.js";
export * from "./input.js";
export * from "./opengl.js";
export * from "./text.js";
