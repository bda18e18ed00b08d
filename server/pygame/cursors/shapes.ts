// The ready-made cursors. Each is drawn as its black body, and gets a white outline so that it shows on any colour.
import { compile } from "./compile.js";

/** The arguments of `mouse.set_cursor`: spread it into the call. */
export type Cursor = [size: [number, number], hotspot: [number, number], data: number[], mask: number[]];

/** Rows of "X", "." and spaces, `width` by `height` letters, with the body one pixel in from the top left. */
export function outlined(body: string, width: number, height = width): string[] {
  const rows = body.trim().split(/\s+/);
  const isBody = (x: number, y: number): boolean => rows[y - 1]?.[x - 1] === "#";
  const isBeside = (x: number, y: number): boolean =>
    [-1, 0, 1].some((dy) => [-1, 0, 1].some((dx) => isBody(x + dx, y + dy)));
  const letter = (x: number, y: number): string => (isBody(x, y) ? "X" : isBeside(x, y) ? "." : " ");
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => letter(x, y)).join(""));
}

const cursor = (hotX: number, hotY: number, body: string): Cursor => [
  [16, 16],
  [hotX, hotY],
  ...compile(outlined(body, 16)),
];

/** A pointer to the top left. */
export const arrow: Cursor = cursor(
  1,
  1,
  `#
   ##
   ###
   ####
   #####
   ######
   #######
   ########
   #########
   #####
   ##-###
   #--###
   ----###
   ----###`,
);

/** A hollow diamond around the hotspot. */
export const diamond: Cursor = cursor(
  7,
  7,
  `------#
   -----###
   ----##-##
   ---##---##
   --##-----##
   -##-------##
   ##---------##
   -##-------##
   --##-----##
   ---##---##
   ----##-##
   -----###
   ------#`,
);

/** A ball with a highlight. */
export const ball: Cursor = cursor(
  6,
  6,
  `---#####
   --#######
   -##--#####
   ##--#######
   ##-########
   ###########
   ###########
   ###########
   -#########
   --#######
   ---#####`,
);

/** A cross of four strokes that leave the hotspot free. */
export const broken_x: Cursor = cursor(
  7,
  7,
  `##---------##
   ###-------###
   -###-----###
   --###---###
   ---##---##
   -
   -
   -
   ---##---##
   --###---###
   -###-----###
   ###-------###
   ##---------##`,
);

/** A triangle that points to the top left. */
export const tri_left: Cursor = cursor(
  1,
  1,
  `##
   #####
   -#######
   -##########
   -##########
   --#######
   --######
   --#####
   ---###
   ---##
   ---##`,
);

/** A triangle that points to the top right. */
export const tri_right: Cursor = cursor(
  14,
  1,
  `------------##
   ---------#####
   ------#######
   ---##########
   ---##########
   -----#######
   ------######
   -------#####
   --------###
   ---------##
   ---------##`,
);

/** A large pointer of 24x24 letters with its tip at (1, 1), as a sample for `compile`: "X" is black and "." white. */
export const thickarrow_strings: readonly string[] = outlined(
  `##
   ####
   -######
   -########
   --##########
   --############
   --###############
   ---##############
   ---###########
   ----########
   ----#########
   ----##########
   -----####-#####
   -----####--#####
   ------##----#####
   ------##-----#####
   ------##------#####
   ---------------####
   ----------------##`,
  24,
);
