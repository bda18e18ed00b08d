// The core's end of the bridge from Python: the built-in module `_blitcast`. `_bridge.py` is the other end.
//
// A request is copied out of Python's memory, and its answer made, within one call that holds the interpreter's lock.
// A block of memory shared by both sides would save 0.1 µs, but a signal handler or a `__del__` that called pygame
// between writing and crossing would overwrite it.
import type { Pointer } from "../../koffi.js";
import { MissingFileError, PygameError } from "../../pygame/error.js";
import { objectOf, simplify } from "./handles.js";
import type { Builtin, LibPython } from "./libpython.js";
import { MarshalReader, MarshalWriter } from "./marshal.js";
import { runQueue } from "./queue.js";

/** The errors for which `connect` is given Python's own, in this order, after the queue. */
const ERRORS = [MissingFileError, PygameError, TypeError, RangeError, Object];

export function bridgeModule({ api }: LibPython, dispatch: (request: unknown[]) => unknown): Record<string, Builtin> {
  const reader = new MarshalReader(objectOf);
  const usualRequest = Buffer.allocUnsafeSlow(1 << 14);
  /** Making an answer can run Python code, which can call again. Each depth has a writer of its own. */
  const writers: MarshalWriter[] = [];
  let depth = 0;
  let words = new Int32Array(1 << 12);
  let queue: Pointer = null;
  let errorTypes: Pointer[] = [];

  function drainQueue(): void {
    const size = api.PyByteArray_Size(queue);
    if (size === 0) return;
    if (size > words.byteLength) words = new Int32Array(size / 2);
    api.memcpy(words, api.PyByteArray_AsString(queue), size);
    api.PyByteArray_Resize(queue, 0);
    runQueue(words, size / 4);
  }

  function readRequest(bytes: Pointer): unknown[] {
    const size = api.PyBytes_Size(bytes);
    const copy = size <= usualRequest.length ? usualRequest : Buffer.allocUnsafeSlow(size);
    api.memcpy(copy, api.PyBytes_AsString(bytes), size);
    return reader.read(copy) as unknown[];
  }

  function answer(value: unknown): Pointer {
    writers[depth] ??= new MarshalWriter(simplify);
    const writer = writers[depth];
    writer.write(value);
    depth++;
    const object = api.PyMarshal_ReadObjectFromString(writer.bytes, writer.length);
    depth--;
    return object;
  }

  function raise(error: Error): null {
    const kind = ERRORS.findIndex((type) => error instanceof type);
    // Any other error is a fault in blitcast, and its stack is what a report needs.
    api.PyErr_SetString(errorTypes[kind], ERRORS[kind] === Object ? String(error.stack) : error.message);
    return null;
  }

  return {
    connect(parts) {
      [queue, ...errorTypes] = Array.from({ length: 1 + ERRORS.length }, (_, index) =>
        api.PyTuple_GetItem(parts, index),
      );
      return answer(null);
    },
    cross(request) {
      try {
        drainQueue();
        return answer(dispatch(readRequest(request)));
      } catch (error) {
        return raise(error as Error);
      }
    },
  };
}
