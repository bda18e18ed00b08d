// Starting a WebAssembly decoder, and collecting its 16 MB afterwards, takes longer than decoding a sound effect. So one
// that is done is kept for the next file, and made as new by putting back the memory and the fields that it began with.
// Freeing and making the C decoder instead would carry over whatever a damaged file had leaked or spoilt.

/** What the decoders of the wasm-audio-decoders family have inside. Their versions are pinned. */
interface Insides {
  readonly _common: { readonly wasm: { readonly HEAP: ArrayBuffer; malloc(bytes: number): number } };
}

export interface Loan<Decoder> {
  use<Result>(action: (decoder: Decoder) => Result): Result;
  /** After this the decoder is another file's. */
  giveBack(): void;
}

/** Bytes. More than any gap in a new heap, so that a block of them lies at its top. */
const MARKER_BYTES = 1 << 16;
/** Bytes behind that block, for the allocator's note of what is free. */
const MARGIN_BYTES = 1 << 12;

/** Gives the function that makes a new decoder as it is now. */
function remember(decoder: object): () => void {
  const { wasm } = (decoder as Insides)._common;
  const memory = new Uint8Array(wasm.HEAP);
  const saved = memory.slice(0, wasm.malloc(MARKER_BYTES) + MARKER_BYTES + MARGIN_BYTES);
  const fields = Object.entries(decoder).filter(([, value]) => typeof value === "number" || typeof value === "boolean");
  return () => {
    memory.set(saved);
    Object.assign(decoder, Object.fromEntries(fields));
  };
}

/** Gives the function that lends a decoder: the spare one, or else one from `create`. */
export function lender<Decoder extends object>(create: () => Promise<Decoder>): () => Promise<Loan<Decoder>> {
  let spare: { decoder: Decoder; renew(): void } | undefined;
  const start = (decoder: Decoder) => ({ decoder, renew: remember(decoder) });
  return async () => {
    let held = spare;
    spare = undefined;
    held?.renew();
    held ??= start(await create());
    // An error from within leaves the stack pointer wrong, and that is not in the memory.
    let isSound = true;
    return {
      use(action) {
        isSound = false;
        const result = action(held.decoder);
        isSound = true;
        return result;
      },
      giveBack() {
        if (isSound) spare = held;
      },
    };
  };
}
