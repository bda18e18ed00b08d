// What a test and the game it drives say to each other. The game is paused between an answer and the next order.
import type { ViewerInput } from "../../protocol/messages/input.js";
import type { Program } from "../games/loader.js";
import type { Picture } from "./published-picture.js";

export type Order =
  /** Runs until the first picture, or until the game waits for input. */
  | { readonly type: "start"; readonly program: Program; readonly seed: number }
  | { readonly type: "step"; readonly frames: number }
  | { readonly type: "advance"; readonly ms: number }
  | { readonly type: "input"; readonly event: ViewerInput }
  | { readonly type: "picture" }
  | { readonly type: "evaluate"; readonly source: string };

export interface Answer {
  readonly frame: number;
  readonly time: number;
  readonly caption: string;
  /** What the game has printed since the last answer. */
  readonly output: string;
  /** The process is exiting. This answer is the last, and has the picture. */
  readonly ended?: boolean;
  readonly picture?: Picture | null;
  readonly value?: unknown;
  readonly error?: string;
}
