import type { GameInfo } from "../../protocol/http.js";

/** Without case or accents, so that "senor" finds "Señor". */
const plain = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** Whether each word of `query` is somewhere in the game's name, title or description. */
export function matches({ name, title, description }: GameInfo, query: string): boolean {
  const text = plain([name, title, description].join(" "));
  return plain(query)
    .split(/\s+/)
    .every((word) => text.includes(word));
}
