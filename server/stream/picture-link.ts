// What a room's encoder and a gateway's fan-out say to each other. Whoever carries these need not look inside.
import type { Covering, Overlay } from "../../protocol/messages/picture.js";

/** JPEG quality by grade. Each viewer is at the best grade that its link carries. */
export const JPEG_QUALITIES: readonly number[] = [70, 50, 35, 20];
/** H.264's constant rate factor by grade; six more halves the bytes. Each grade in use is a process, so they are fewer. */
export const VIDEO_RATE_FACTORS: readonly number[] = [22, 30, 38];

/** One picture of one grade's video. */
export interface Clip {
  readonly grade: number;
  /** The serial of the clip that it builds on, or 0 for a key frame. */
  readonly follows: number;
  readonly covering: Covering;
  readonly chunk: Uint8Array;
  /** Only with a key frame. */
  readonly setup?: Uint8Array;
}

/** What completes a lossy frame, in each form that was in demand. */
export interface Covers {
  readonly overlays: ReadonlyArray<{ readonly grade: number; readonly overlay: Overlay }>;
  readonly clips: readonly Clip[];
  /** A bit for each grade whose video was wanted and could not be had. A JPEG of that grade stands in. */
  readonly missing: number;
}

/** A bitmap as it was from the frame with serial `version` until its next change. */
export interface BitmapVersion {
  readonly id: number;
  readonly version: number;
}

/** The same, with frames that define it. */
export interface DescribedBitmap extends BitmapVersion {
  readonly frames: readonly Uint8Array[];
}

/** One step of the stream. Serials count up from 1, and each step builds on the one before. */
export interface FrameOutput {
  readonly kind: "frame";
  readonly serial: number;
  /** One, unless it has large pictures. */
  readonly frames: readonly Uint8Array[];
  /** Null when it is exact. */
  readonly covers: Covers | null;
  /** The bitmaps that it is the first to use since a checkpoint left them out. A supply of each follows. */
  readonly revives: readonly BitmapVersion[];
}

/** Bitmaps that the frame with this serial revives, as they were before it. */
export interface SupplyOutput {
  readonly kind: "supply";
  readonly serial: number;
  readonly bitmaps: readonly DescribedBitmap[];
}

/** Takes any decoder straight to `serial`, but for the bitmaps that are not on the screen. */
export interface CheckpointOutput {
  readonly kind: "checkpoint";
  readonly serial: number;
  /** The bitmaps that `frames` draw from. */
  readonly needed: readonly DescribedBitmap[];
  readonly omitted: readonly BitmapVersion[];
  /** The screen, the colours and the command table. */
  readonly frames: readonly Uint8Array[];
  /** Whether the picture at `serial` can be shown without a cover. */
  readonly exact: boolean;
  /** Whether this and all that follows is fit for viewers that are not progressive. */
  readonly plain: boolean;
}

/** A lossy stand-in for the picture at `serial`, for viewers whose last preview was of `since` or later; 0 is for all. */
export interface PreviewOutput {
  readonly kind: "preview";
  readonly serial: number;
  readonly since: number;
  /** The bytes that it was meant to fit, if that cost it any quality. */
  readonly cutTo: number | null;
  /** Null if there is nothing new to show. */
  readonly picture: { readonly width: number; readonly height: number; readonly overlay: Overlay } | null;
}

export type PictureOutput =
  | FrameOutput
  | SupplyOutput
  | CheckpointOutput
  | PreviewOutput
  /** The frame with this serial is slow to pack, and holds up those behind it. */
  | { readonly kind: "late"; readonly serial: number }
  /** The answer to a request for a preview, where nothing may be lossy. */
  | { readonly kind: "noPreviews" }
  /** An encoder has begun, knowing nothing of earlier frames or requests. */
  | { readonly kind: "start" };

/** The covers that viewers with an open window can use, each as a set of grades with one bit for each. */
export interface CoverDemand {
  readonly jpegs: number;
  /** Videos that someone follows, and those that someone waits to enter at a key frame. */
  readonly videos: number;
  readonly keys: number;
}

/** What the viewers can take now. */
export interface Demand extends CoverDemand {
  readonly kind: "demand";
  /** Whether anyone is looking at all. */
  readonly watched: boolean;
  /** Whether anyone has room for another picture. */
  readonly ready: boolean;
}

export const NO_DEMAND: Demand = { kind: "demand", watched: false, ready: false, jpegs: 0, videos: 0, keys: 0 };

export type PictureRequest =
  | Demand
  /** Once one has asked for `plain`, the encoder keeps to it. */
  | { readonly kind: "checkpoint"; readonly plain: boolean }
  | { readonly kind: "preview"; readonly since: number; readonly budget: number };

export const sizeOf = (frames: readonly Uint8Array[]): number => frames.reduce((sum, { length }) => sum + length, 0);
