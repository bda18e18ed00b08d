// V8 does not count shared memory when it decides to collect garbage, so a loop that makes a sound every frame would
// pile up hundreds of megabytes. Each thread therefore ties to each shared buffer a plain one of the same size, which
// is counted, and is never touched.
const ballast = new WeakMap<ArrayBufferLike, Buffer>();

/** Makes this thread's garbage collector feel the size of a shared buffer for as long as it lives. */
export function weigh(buffer: ArrayBufferLike): void {
  ballast.set(buffer, Buffer.allocUnsafeSlow(buffer.byteLength));
}

/** Zeroed memory that reaches the other thread without a copy. */
export function sharedMemory(bytes: number): SharedArrayBuffer {
  const buffer = new SharedArrayBuffer(bytes);
  weigh(buffer);
  return buffer;
}
