// Typed bindings of OpenGL functions. One description gives both the C types and the TypeScript signature.
import { nativeGl } from "./context.js";

/** What a game passes for each kind of C parameter. */
interface GlParameters {
  /** GLenum, GLuint, GLbitfield. */
  uint: number;
  /** GLint, GLsizei. */
  int: number;
  /** GLintptr, GLsizeiptr. */
  size: number;
  float: number;
  double: number;
  boolean: boolean;
  string: string;
  strings: readonly string[];
  /** A vector or matrix that OpenGL only reads. */
  floats: ArrayLike<number>;
  /** Memory that OpenGL reads or fills during the call, or an offset into a bound buffer. */
  pointer: ArrayBufferView | number | null;
}

/** What a game gets for each kind of C result. */
interface GlResults {
  void: undefined;
  uint: number;
  int: number;
  boolean: boolean;
  string: string | null;
}

const cTypes: Record<keyof GlParameters | keyof GlResults, string> = {
  void: "void",
  uint: "uint",
  int: "int",
  size: "intptr_t",
  float: "float",
  double: "double",
  boolean: "bool",
  string: "str",
  strings: "const char **",
  floats: "void *",
  pointer: "void *",
};

/** Pads to the size of a matrix, so that OpenGL cannot read past a vector that is too short. */
function toFloats(values: ArrayLike<number>): Float32Array {
  const floats = new Float32Array(Math.max(16, values.length));
  floats.set(values);
  return floats;
}

type Arguments<Kinds extends readonly (keyof GlParameters)[]> = {
  -readonly [Index in keyof Kinds]: GlParameters[Kinds[Index]];
};

/** Binds any OpenGL function by its name and C types: `glFunction("glCreateShader", ["uint"], "uint")`. */
export function glFunction<
  const Kinds extends readonly (keyof GlParameters)[],
  Result extends keyof GlResults = "void",
>(name: string, parameters: Kinds, result?: Result): (...args: Arguments<Kinds>) => GlResults[Result] {
  const kinds: (keyof typeof cTypes)[] = [result ?? "void", ...parameters];
  const [cResult, ...cParameters] = kinds.map((kind) => {
    if (!Object.hasOwn(cTypes, kind)) throw new TypeError(`glFunction: ${name} has the unknown type "${kind}"`);
    return cTypes[kind];
  });
  const native = nativeGl(name, cResult, cParameters);
  return (...args) => {
    try {
      const values = args.map((value, at) => (parameters[at] === "floats" ? toFloats(value as number[]) : value));
      return native(...values) as GlResults[Result];
    } catch (error) {
      if (error instanceof TypeError) throw new TypeError(`${name}: ${error.message}`, { cause: error });
      throw error;
    }
  };
}
