export { compile } from "./compile.js";
export { arrow, ball, broken_x, type Cursor, diamond, thickarrow_strings, tri_left, tri_right } from "./shapes.js";
export { load_xbm } from "./xbm.js";
