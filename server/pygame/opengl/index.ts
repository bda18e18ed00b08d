// `blitcast/gl`: the everyday calls of classic OpenGL, under their own names. `glFunction` binds any other.
import { glFunction } from "./gl-function.js";

export * from "./enums.js";
export { glFunction };

/** Takes the oldest error code, or 0 if there is none. */
export const glGetError = glFunction("glGetError", [], "uint");
/** Describes the implementation: `GL_RENDERER` or `GL_VERSION`. */
export const glGetString = glFunction("glGetString", ["uint"], "string");
/** Turns a capability on. */
export const glEnable = glFunction("glEnable", ["uint"]);
/** Turns a capability off. */
export const glDisable = glFunction("glDisable", ["uint"]);
/** Sets the part of the display that is drawn to: x, y, width, height. */
export const glViewport = glFunction("glViewport", ["int", "int", "int", "int"]);
/** Sets the colour that `glClear` uses: red, green, blue and alpha, from 0 to 1. */
export const glClearColor = glFunction("glClearColor", ["float", "float", "float", "float"]);
/** Clears the buffers whose bits are given. */
export const glClear = glFunction("glClear", ["uint"]);
/** Sets the weights of source and target for `GL_BLEND`. */
export const glBlendFunc = glFunction("glBlendFunc", ["uint", "uint"]);
/** Sets the width of lines, in pixels. */
export const glLineWidth = glFunction("glLineWidth", ["float"]);
/** Sets the size of points, in pixels. */
export const glPointSize = glFunction("glPointSize", ["float"]);
/** Chooses the matrix that the next calls change. */
export const glMatrixMode = glFunction("glMatrixMode", ["uint"]);
/** Resets the current matrix. */
export const glLoadIdentity = glFunction("glLoadIdentity", []);
/** Saves the current matrix. */
export const glPushMatrix = glFunction("glPushMatrix", []);
/** Restores the matrix that was saved last. */
export const glPopMatrix = glFunction("glPopMatrix", []);
/** Multiplies the current matrix by 16 numbers, given column by column. */
export const glMultMatrixf = glFunction("glMultMatrixf", ["floats"]);
/** Moves by x, y, z. */
export const glTranslatef = glFunction("glTranslatef", ["float", "float", "float"]);
/** Turns by an angle in degrees about the axis x, y, z. */
export const glRotatef = glFunction("glRotatef", ["float", "float", "float", "float"]);
/** Stretches along x, y, z. */
export const glScalef = glFunction("glScalef", ["float", "float", "float"]);
/** Projects in parallel: left, right, bottom, top, near, far. */
export const glOrtho = glFunction("glOrtho", ["double", "double", "double", "double", "double", "double"]);
/** Projects in perspective: left, right, bottom, top, near, far. */
export const glFrustum = glFunction("glFrustum", ["double", "double", "double", "double", "double", "double"]);
/** Starts a run of vertices that form shapes such as `GL_QUADS`. */
export const glBegin = glFunction("glBegin", ["uint"]);
/** Ends the run of vertices. */
export const glEnd = glFunction("glEnd", []);
/** Adds a vertex at x, y. */
export const glVertex2f = glFunction("glVertex2f", ["float", "float"]);
/** Adds a vertex at x, y, z. */
export const glVertex3f = glFunction("glVertex3f", ["float", "float", "float"]);
/** Adds a vertex at `[x, y, z]`. */
export const glVertex3fv = glFunction("glVertex3fv", ["floats"]);
/** Sets the colour of the next vertices, from 0 to 1. */
export const glColor3f = glFunction("glColor3f", ["float", "float", "float"]);
/** Sets the colour of the next vertices from `[red, green, blue]`. */
export const glColor3fv = glFunction("glColor3fv", ["floats"]);
/** Sets the colour and alpha of the next vertices. */
export const glColor4f = glFunction("glColor4f", ["float", "float", "float", "float"]);
/** Sets the normal of the next vertices. */
export const glNormal3f = glFunction("glNormal3f", ["float", "float", "float"]);
/** Sets the place in the texture of the next vertices. */
export const glTexCoord2f = glFunction("glTexCoord2f", ["float", "float"]);
/** Sets a property of a light, such as `GL_POSITION`. */
export const glLightfv = glFunction("glLightfv", ["uint", "uint", "floats"]);
/** Fills a `Uint32Array` with this many new texture names. */
export const glGenTextures = glFunction("glGenTextures", ["int", "pointer"]);
/** Frees this many textures, named in a `Uint32Array`. */
export const glDeleteTextures = glFunction("glDeleteTextures", ["int", "pointer"]);
/** Makes a texture the current one. */
export const glBindTexture = glFunction("glBindTexture", ["uint", "uint"]);
/** Sets a property of the current texture, such as `GL_TEXTURE_MIN_FILTER`. */
export const glTexParameteri = glFunction("glTexParameteri", ["uint", "uint", "int"]);
/** Says how pixels lie in memory. "RGB" rows from `image.tostring` need `GL_UNPACK_ALIGNMENT` 1. */
export const glPixelStorei = glFunction("glPixelStorei", ["uint", "int"]);
export { glTexImage2D } from "./textures.js";

/** Projects in perspective, from a vertical field of view in degrees and the ratio of width to height. */
export function gluPerspective(fieldOfView: number, aspect: number, near: number, far: number): void {
  const top = near * Math.tan((fieldOfView * Math.PI) / 360);
  glFrustum(-top * aspect, top * aspect, -top, top, near, far);
}
