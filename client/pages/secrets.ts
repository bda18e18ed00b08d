import type { Slot } from "../viewer/storage.js";
import { decode } from "../viewer/text.js";

/** Takes a secret out of the address bar, so that it is not seen over a shoulder or passed on with a copied address. */
export function takeFromLink(name: string): string | undefined {
  // Not URLSearchParams, which would read a token's "+" as a space.
  const fields = location.hash.slice(1).split("&");
  const field = fields.find((field) => field.startsWith(`${name}=`));
  if (field === undefined) return undefined;
  const rest = fields.filter((other) => other !== field).join("&");
  history.replaceState(history.state, "", location.pathname + location.search + (rest && `#${rest}`));
  return decode(field.slice(name.length + 1));
}

/** A secret from the link's fragment, or else as it was last kept. */
export function takeSecret(name: string, slot: Slot): string | undefined {
  const secret = takeFromLink(name);
  if (secret !== undefined) slot.write(secret);
  return secret ?? slot.read();
}
