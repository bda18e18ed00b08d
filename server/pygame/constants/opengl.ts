// Attributes of an OPENGL display, with their SDL 1.2 values.

/** Bits of alpha in an OPENGL display. */
export const GL_ALPHA_SIZE = 3;
/** Bits of depth in an OPENGL display. */
export const GL_DEPTH_SIZE = 6;
/** Bits of stencil in an OPENGL display. */
export const GL_STENCIL_SIZE = 7;
/** Bits of red in the accumulation buffer in an OPENGL display. */
export const GL_ACCUM_RED_SIZE = 8;
/** Bits of green in the accumulation buffer in an OPENGL display. */
export const GL_ACCUM_GREEN_SIZE = 9;
/** Bits of blue in the accumulation buffer in an OPENGL display. */
export const GL_ACCUM_BLUE_SIZE = 10;
/** Bits of alpha in the accumulation buffer in an OPENGL display. */
export const GL_ACCUM_ALPHA_SIZE = 11;
/** Bits of red in an OPENGL display. */
export const GL_RED_SIZE = 0;
/** Bits of green in an OPENGL display. */
export const GL_GREEN_SIZE = 1;
/** Bits of blue in an OPENGL display. */
export const GL_BLUE_SIZE = 2;
