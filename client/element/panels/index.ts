// Everything that opens from the bar. It is loaded on first use, so that no page waits for it.
import { adoptStyles } from "../../viewer/styles.js";
import { aboutPanel } from "./about.js";
import { guestsPanel } from "./guests.js";
import { namePanel } from "./name.js";
import css from "./panels.css?text";
import { savesPanel } from "./saves.js";
import { sharePanel } from "./share.js";

export { JoinCode } from "./join-code.js";

export const PANELS = { about: aboutPanel, guests: guestsPanel, name: namePanel, saves: savesPanel, share: sharePanel };

/** Applies the panels' styles to the tree that holds `node`. */
export const stylePanels = (node: Node): void => adoptStyles(node, css);
