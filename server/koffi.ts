// koffi, through which rooms call C libraries. It is optional, and loads on first use.
import { createRequire } from "node:module";

/** A native pointer. Null is 0 or null, so test it for truth. */
export type Pointer = bigint | null;
export type NativeFunction = (...args: unknown[]) => unknown;

export interface Library {
  func(name: string, result: string, parameters: readonly string[]): NativeFunction;
  symbol(name: string): bigint;
}

/** The part of koffi that is used. Its own types are missing wherever it could not be installed. */
export interface Koffi {
  /** Null stands for the process itself. */
  load(library: string | null, options?: { global?: boolean; deep?: boolean }): Library;
  config(settings: object): unknown;
  proto(result: string, parameters: readonly string[]): unknown;
  pointer(type: unknown): unknown;
  register(callback: (...args: never[]) => unknown, type: unknown): bigint;
  address(memory: ArrayBufferLike | ArrayBufferView): bigint;
  /** The native memory itself, not a copy. */
  view(address: bigint, length: number): ArrayBuffer;
  decode(address: unknown, type: unknown): NativeFunction;
}

let loaded: Koffi | undefined;

export function loadKoffi(): Koffi {
  try {
    loaded ??= createRequire(import.meta.url)("koffi") as Koffi;
    return loaded;
  } catch (cause) {
    throw new Error("the optional npm package koffi is missing: run npm install koffi", { cause });
  }
}
