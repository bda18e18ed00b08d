// The part of WebAssembly that Node and browsers share. TypeScript ships it only with the DOM types.
declare namespace WebAssembly {
  class Module {
    constructor(bytes: Uint8Array);
  }
  class Instance {
    constructor(module: Module, imports?: Record<string, Record<string, unknown>>);
    readonly exports: Record<string, unknown>;
  }
  function instantiate(
    bytes: ArrayBuffer,
    imports: Record<string, Record<string, unknown>>,
  ): Promise<{ instance: Instance }>;
  class Table {
    get(index: number): (...values: number[]) => number;
    set(index: number, value: unknown): void;
    grow(entries: number): number;
  }
  class Memory {
    constructor(limits: { initial: number; maximum?: number });
    readonly buffer: ArrayBuffer;
    grow(pages: number): number;
  }
}
