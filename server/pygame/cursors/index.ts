import { Cursor as CursorClass } from "./cursor.js";
import type { Cursor as Shape } from "./shapes.js";

export { compile } from "./compile.js";
export { arrow, ball, broken_x, diamond, thickarrow_strings, tri_left, tri_right } from "./shapes.js";
export { sizer_x_strings, sizer_xy_strings, sizer_y_strings, textmarker_strings } from "./strings.js";
export { load_xbm } from "./xbm.js";

/** The same as `pygame.Cursor`. */
export const Cursor: typeof CursorClass = CursorClass;
/** A black and white cursor as an array, such as `arrow`. */
export type Cursor = Shape;
