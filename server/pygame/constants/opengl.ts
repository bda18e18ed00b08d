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
/** Bits in a pixel of an OPENGL display. */
export const GL_BUFFER_SIZE = 4;
/** Whether drawing stays unseen until `flip`, as it always does. */
export const GL_DOUBLEBUFFER = 5;
/** Asks for a picture for each eye; never given. */
export const GL_STEREO = 12;
/** Asks for multisampling; never given, since it costs a software renderer dearly. */
export const GL_MULTISAMPLEBUFFERS = 13;
/** Asks for a number of samples in each pixel; never given. */
export const GL_MULTISAMPLESAMPLES = 14;
/** Asks for, or against, a graphics card. Makes no difference. */
export const GL_ACCELERATED_VISUAL = 15;
/** The least version of OpenGL that will do. The driver's newest is given. */
export const GL_CONTEXT_MAJOR_VERSION = 17;
/** The second number of that version. */
export const GL_CONTEXT_MINOR_VERSION = 18;
/** Flags of the context. Makes no difference. */
export const GL_CONTEXT_FLAGS = 20;
/** The profile of OpenGL. The compatibility profile, which has all of the core one, is given. */
export const GL_CONTEXT_PROFILE_MASK = 21;
/** Asks for textures to outlive a mode, as they do while its bits stay the same. */
export const GL_SHARE_WITH_CURRENT_CONTEXT = 22;
/** Asks for an sRGB display; never given. */
export const GL_FRAMEBUFFER_SRGB_CAPABLE = 23;
/** Whether leaving a context flushes it. Makes no difference. */
export const GL_CONTEXT_RELEASE_BEHAVIOR = 24;
