// CPython's C API, as far as a room needs it, and the built-in module through which Python calls back.
import { type Koffi, loadKoffi, type Pointer } from "../../koffi.js";
import { shadowFiller } from "./shadows.js";

interface Api {
  Py_BytesMain(count: number, args: Pointer): number;
  PyImport_AppendInittab(name: Pointer, create: Pointer): number;
  PyModule_Create2(definition: Pointer, apiVersion: number): Pointer;
  PyRun_SimpleString(source: string): number;
  PyTuple_GetItem(tuple: Pointer, index: number): Pointer;
  PyBytes_Size(bytes: Pointer): number;
  PyBytes_AsString(bytes: Pointer): Pointer;
  PyByteArray_Size(array: Pointer): number;
  PyByteArray_AsString(array: Pointer): Pointer;
  PyByteArray_Resize(array: Pointer, size: number): number;
  PyMarshal_ReadObjectFromString(bytes: Uint8Array, size: number): Pointer;
  PyErr_SetString(type: Pointer, message: string): void;
  memcpy(to: ArrayBufferView, from: Pointer, size: number): void;
}

const pointer = "void *";
const SIGNATURES: Record<keyof Api, [result: string, ...parameters: string[]]> = {
  Py_BytesMain: ["int", "int", pointer],
  PyImport_AppendInittab: ["int", pointer, pointer],
  PyModule_Create2: [pointer, pointer, "int"],
  PyRun_SimpleString: ["int", "str"],
  PyTuple_GetItem: [pointer, pointer, "intptr_t"],
  PyBytes_Size: ["intptr_t", pointer],
  PyBytes_AsString: [pointer, pointer],
  PyByteArray_Size: ["intptr_t", pointer],
  PyByteArray_AsString: [pointer, pointer],
  PyByteArray_Resize: ["int", pointer, "intptr_t"],
  PyMarshal_ReadObjectFromString: [pointer, pointer, "intptr_t"],
  PyErr_SetString: ["void", pointer, "str"],
  memcpy: ["void", pointer, pointer, "size_t"],
};

/** The most that koffi gives. Python survives recursion that would overflow the default. */
const STACK_BYTES = 16 << 20;
const ONE_ARGUMENT = 8n;
const STABLE_ABI = 3;

/** A function of a built-in module. It returns a new reference, or null once it has set an error. */
export type Builtin = (argument: Pointer) => Pointer;

export class LibPython {
  readonly api: Api;
  /** Lets Python's C code see the environment as it is now. */
  readonly followEnvironment: () => void;
  readonly #koffi: Koffi = loadKoffi();
  /** C keeps pointers into these. */
  readonly #kept: Uint8Array[] = [];

  constructor(path: string) {
    this.#koffi.config({ sync_stack_size: STACK_BYTES });
    // Global, for extension modules to find it. Deep, or it would bind to the zlib inside Node.
    const library = this.#koffi.load(path, { global: true, deep: true });
    this.followEnvironment = shadowFiller(this.#koffi, library);
    this.followEnvironment();
    const functions = Object.entries(SIGNATURES).map(([name, [result, ...parameters]]) => [
      name,
      library.func(name, result, parameters),
    ]);
    this.api = Object.fromEntries(functions);
  }

  /** Makes a module importable. It must come before `main`. */
  addModule(name: string, functions: Readonly<Record<string, Builtin>>): void {
    const methods = Object.entries(functions).flatMap(([name, builtin]) => {
      const callback = this.#callback([pointer, pointer], (_module: Pointer, argument: Pointer) => builtin(argument));
      return [this.#text(name), callback, ONE_ARGUMENT, 0n];
    });
    const table = this.#words(...methods, 0n, 0n, 0n, 0n);
    // A PyModuleDef: the object's head and three words of Python's own; name, doc, size of state, methods; four hooks.
    const definition = this.#words(1n, 0n, 0n, 0n, 0n, this.#text(name), 0n, -1n, table, 0n, 0n, 0n, 0n);
    const create = this.#callback([], () => this.api.PyModule_Create2(definition, STABLE_ABI));
    this.api.PyImport_AppendInittab(this.#text(name), create);
  }

  /** Does all that the `python` command does with these arguments, the first of which is its own path. */
  main(args: readonly string[]): number {
    return this.api.Py_BytesMain(args.length, this.#words(...args.map((arg) => this.#text(arg)), 0n));
  }

  #callback(parameters: readonly string[], run: (...args: never[]) => Pointer): bigint {
    return this.#koffi.register(run, this.#koffi.pointer(this.#koffi.proto(pointer, parameters)));
  }

  #keep(bytes: Uint8Array): bigint {
    // Unlike a small typed array's, this memory is outside V8's heap, and never moves.
    const fixed = Buffer.allocUnsafeSlow(bytes.length).fill(bytes);
    this.#kept.push(fixed);
    return this.#koffi.address(fixed.buffer);
  }

  #text(text: string): bigint {
    return this.#keep(Buffer.from(`${text}\0`));
  }

  #words(...words: bigint[]): bigint {
    return this.#keep(new Uint8Array(BigInt64Array.from(words).buffer));
  }
}
