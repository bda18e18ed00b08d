// Further samples for `compile`, in the sizes that games pass to `set_cursor` with them.
import { outlined } from "./shapes.js";

const ACROSS = `----#---------#
                ---##---------##
                --###---------###
                -#################
                ###################
                -#################
                --###---------###
                ---##---------##
                ----#---------#`;

function transposed(rows: string[]): string[] {
  return [...rows[0]].map((_, x) => rows.map((row) => row[x]).join(""));
}

/** A double arrow from left to right, of 24x16 letters. */
export const sizer_x_strings: readonly string[] = outlined(ACROSS, 24, 16);

/** A double arrow from top to bottom, of 16x24 letters. */
export const sizer_y_strings: readonly string[] = transposed(outlined(ACROSS, 24, 16));

/** A double arrow from top left to bottom right, of 24x16 letters. */
export const sizer_xy_strings: readonly string[] = outlined(
  `######
   #####
   ####
   #####
   ##-###
   #---###
   -----###---#
   ------###-##
   -------#####
   --------####
   -------#####
   ------######`,
  24,
  16,
);

/** A cursor for text, of 8x16 letters. */
export const textmarker_strings: readonly string[] = outlined(`##-## ${"--# ".repeat(12)} ##-##`, 8, 16);
