// pygame lets a game choose among versions of its filter. There is one here, which answers to all their names.
import { wrongKind } from "../arguments.js";

const NAMES = ["GENERIC", "MMX", "SSE", "SSE2", "NEON"];
let chosen = "SSE";

/** The name last given to `set_smoothscale_backend`; at first "SSE". */
export function get_smoothscale_backend(): string {
  return chosen;
}

/** Takes "GENERIC", "MMX", "SSE", "SSE2" or "NEON". All give the same pixels at the same speed. */
export function set_smoothscale_backend(backend: string): void {
  const call = "transform.set_smoothscale_backend";
  if (typeof backend !== "string") throw wrongKind(call, "a name", backend);
  if (!NAMES.includes(backend))
    throw new RangeError(`${call}: there is no "${backend}"; there are ${NAMES.join(", ")}`);
  chosen = backend;
}
