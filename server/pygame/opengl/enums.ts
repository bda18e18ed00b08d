// The enumerations that go with the functions of `blitcast/gl`, with their values in the OpenGL registry.

/** For `glClear`: the colours. */
export const GL_COLOR_BUFFER_BIT = 0x4000;
/** For `glClear`: the depths. */
export const GL_DEPTH_BUFFER_BIT = 0x0100;
/** For `glClear`: the stencil. */
export const GL_STENCIL_BUFFER_BIT = 0x0400;
/** For `glBegin`: a point for each vertex. */
export const GL_POINTS = 0x0000;
/** For `glBegin`: a line for each two vertices. */
export const GL_LINES = 0x0001;
/** For `glBegin`: a closed outline. */
export const GL_LINE_LOOP = 0x0002;
/** For `glBegin`: an open outline. */
export const GL_LINE_STRIP = 0x0003;
/** For `glBegin`: a triangle for each three vertices. */
export const GL_TRIANGLES = 0x0004;
/** For `glBegin`: triangles that share edges. */
export const GL_TRIANGLE_STRIP = 0x0005;
/** For `glBegin`: triangles that share the first vertex. */
export const GL_TRIANGLE_FAN = 0x0006;
/** For `glBegin`: a quadrilateral for each four vertices. */
export const GL_QUADS = 0x0007;
/** For `glBegin`: one convex polygon. */
export const GL_POLYGON = 0x0009;
/** For `glMatrixMode`: the matrix that places objects. */
export const GL_MODELVIEW = 0x1700;
/** For `glMatrixMode`: the matrix of the camera's lens. */
export const GL_PROJECTION = 0x1701;
/** For `glEnable`: nearer faces hide farther ones. */
export const GL_DEPTH_TEST = 0x0b71;
/** For `glEnable`: faces that look away are skipped. */
export const GL_CULL_FACE = 0x0b44;
/** For `glEnable`: colours mix as `glBlendFunc` says. */
export const GL_BLEND = 0x0be2;
/** For `glEnable` and the texture calls: flat textures. */
export const GL_TEXTURE_2D = 0x0de1;
/** For `glEnable`: faces are lit. */
export const GL_LIGHTING = 0x0b50;
/** For `glEnable` and `glLightfv`: the first light. */
export const GL_LIGHT0 = 0x4000;
/** For `glEnable`: lit faces keep the colour of their vertices. */
export const GL_COLOR_MATERIAL = 0x0b57;
/** For `glLightfv`: the colour that reaches every face. */
export const GL_AMBIENT = 0x1200;
/** For `glLightfv`: the colour that reaches faces turned to the light. */
export const GL_DIFFUSE = 0x1201;
/** For `glLightfv`: where the light is. */
export const GL_POSITION = 0x1203;
/** For `glBlendFunc`: the source's alpha. */
export const GL_SRC_ALPHA = 0x0302;
/** For `glBlendFunc`: what the source's alpha leaves. */
export const GL_ONE_MINUS_SRC_ALPHA = 0x0303;
/** For `glTexParameteri`: how a texture is enlarged. */
export const GL_TEXTURE_MAG_FILTER = 0x2800;
/** For `glTexParameteri`: how a texture is reduced. */
export const GL_TEXTURE_MIN_FILTER = 0x2801;
/** A texture filter: the nearest pixel. */
export const GL_NEAREST = 0x2600;
/** A texture filter: a mix of the nearest pixels. */
export const GL_LINEAR = 0x2601;
/** For `glPixelStorei`: the multiple of bytes at which rows start. */
export const GL_UNPACK_ALIGNMENT = 0x0cf5;
/** A pixel format: red, green, blue. */
export const GL_RGB = 0x1907;
/** A pixel format: red, green, blue, alpha. */
export const GL_RGBA = 0x1908;
/** A pixel type: one byte for each channel. */
export const GL_UNSIGNED_BYTE = 0x1401;
/** For `glGetString`: the name of the renderer. */
export const GL_RENDERER = 0x1f01;
/** For `glGetString`: the version of OpenGL. */
export const GL_VERSION = 0x1f02;
