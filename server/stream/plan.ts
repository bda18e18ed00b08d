import type { Box } from "../../protocol/frame/box.js";
import type { CommandRows } from "../../protocol/frame/command-table.js";
import type { DisplayMode } from "./front-buffer.js";

export type Step =
  | {
      readonly kind: "define";
      readonly id: number;
      readonly width: number;
      readonly height: number;
      readonly bytesPerPixel: number;
    }
  | { readonly kind: "drop"; readonly id: number }
  /** `rows` holds the box's pixels with no padding. */
  | { readonly kind: "pixels"; readonly id: number; readonly box: Box; readonly rows: Uint8Array }
  /** Runs the next `count` commands. */
  | { readonly kind: "run"; count: number };

/** The game thread's prediction of how a viewer gets from its last picture to the one just published. */
export interface Plan {
  readonly steps: readonly Step[];
  readonly commands: CommandRows;
}

/** What the game thread tells the encoder, in order. */
export interface EncoderLine {
  /** A display mode was set. */
  open(mode: DisplayMode): void;
  /** The front buffer holds a new picture, which this plan predicts. */
  planned(plan: Plan): void;
  /** The front buffer holds a new picture, and a plan may or may not follow. */
  unplanned(): void;
}
