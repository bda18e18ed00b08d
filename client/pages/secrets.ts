import type { Slot } from "../viewer/storage.js";

/**
 * A secret from the link's fragment, or else as it was last kept. It is taken out of the address bar, so that it is
 * not seen over a shoulder or passed on with a copied address.
 */
export function takeSecret(name: string, slot: Slot): string | undefined {
  // Not URLSearchParams, which would read a token's "+" as a space.
  const fields = location.hash.slice(1).split("&");
  const field = fields.find((field) => field.startsWith(`${name}=`));
  if (field === undefined) return slot.read();
  const secret = decode(field.slice(name.length + 1));
  slot.write(secret);
  const rest = fields.filter((other) => other !== field).join("&");
  history.replaceState(null, "", location.pathname + location.search + (rest && `#${rest}`));
  return secret;
}

/** Undoes percent-encoding, and leaves text alone that only looks like it. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
