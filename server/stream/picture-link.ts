// What a room's encoder and a gateway's fan-out say to each other. Whoever carries these need not look inside.
import type { Overlay } from "../../protocol/messages/picture.js";

/** JPEG quality by grade. Each viewer is at the best grade that its link carries. */
export const JPEG_QUALITIES: readonly number[] = [70, 50, 35, 20];

/** One step of the stream. Serials count up from 1, and each frame builds on the one before. */
export interface FrameOutput {
  readonly kind: "frame";
  readonly serial: number;
  readonly frame: Uint8Array;
  /** Null when the frame is exact. Otherwise the JPEG that completes it, for each grade that was in demand. */
  readonly overlays: ReadonlyArray<{ readonly grade: number; readonly overlay: Overlay }> | null;
}

/** Takes a decoder that is at serial `since` or later straight to `serial`. Serial 0 is an empty decoder. */
export interface CatchUpOutput {
  readonly kind: "catchUp";
  readonly since: number;
  readonly serial: number;
  readonly frames: readonly Uint8Array[];
  /** Whether the picture at `serial` can be shown without an overlay. */
  readonly exact: boolean;
}

/** "start": an encoder has begun, knowing nothing of earlier frames or requests. */
export type PictureOutput = FrameOutput | CatchUpOutput | { readonly kind: "start" };

/** What the viewers can take now. */
export interface Demand {
  readonly kind: "demand";
  /** Whether anyone is looking at all. */
  readonly watched: boolean;
  /** The grades of the viewers whose windows are open. */
  readonly grades: readonly number[];
}

export type PictureRequest = Demand | { readonly kind: "catchUp"; readonly since: number };
