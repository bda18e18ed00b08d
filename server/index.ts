export * as default from "./pygame/index.js";
export * from "./pygame/index.js";
