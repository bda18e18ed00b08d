// Node's executable holds its own copies of a few variables of the C and C++ libraries, and only those are ever set
// up. Code that is bound deeply, as Python and its extension modules are, finds the libraries' blank ones instead.
import type { Koffi, Library } from "../../koffi.js";

const STREAM_BYTES = 272;
const SHADOWED = [
  ["libc.so.6", "environ", 8],
  ["libstdc++.so.6", "_ZSt4cout", STREAM_BYTES],
  ["libstdc++.so.6", "_ZSt4cerr", STREAM_BYTES],
] as const;

function find(koffi: Koffi, library: string | null, name: string): bigint | undefined {
  try {
    return koffi.load(library).symbol(name);
  } catch {
    return undefined;
  }
}

/** Gives the function that fills the blank variables from the live ones. A change of the environment moves it. */
export function shadowFiller(koffi: Koffi, from: Library): () => void {
  const copy = from.func("memmove", "void", ["void *", "void *", "size_t"]);
  const places = SHADOWED.map(([library, name, size]) => [find(koffi, library, name), find(koffi, null, name), size]);
  return () => {
    for (const [blank, live, size] of places) if (blank && live) copy(blank, live, size);
  };
}
