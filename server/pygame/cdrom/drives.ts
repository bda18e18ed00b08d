import { delimiter, resolve } from "node:path";
import { PygameError } from "../error.js";
import { Deck } from "../mixer/deck.js";
import type { Disc } from "./disc.js";

/** What all CD objects with one id share. */
export class Drive {
  /** Its item is the time on the disc at which playing began. */
  readonly deck = new Deck<number>({ gainsOf: () => [1, 1] });
  /** Null until a CD object is initialised. */
  disc: Disc | null = null;

  constructor(readonly path: string) {}

  close(): void {
    this.deck.stop();
    this.disc = null;
  }
}

export const cdrom: { drives: Drive[] | null } = { drives: null };

/** The drives that the operator named. */
export function findDrives(): Drive[] {
  const paths = (process.env.BLITCAST_CD ?? "").split(delimiter).filter(Boolean);
  return paths.map((path) => new Drive(resolve(path)));
}

export function requireDrives(call: string): Drive[] {
  if (cdrom.drives) return cdrom.drives;
  throw new PygameError(
    `${call}: the cdrom module is not initialized; call pygame.init() or pygame.cdrom.init() first`,
  );
}
