// The picture and its flow control.
import * as v from "valibot";
import { MAX_SIDE } from "../raster/command.js";

const Count = v.pipe(v.number(), v.integer(), v.minValue(0));
export const Bytes = v.custom<Uint8Array>((value) => value instanceof Uint8Array);

const Side = v.pipe(Count, v.minValue(1), v.maxValue(MAX_SIDE));
export const DisplaySize = v.object({ width: Side, height: Side });

/** What a viewer may say in its hello that it can do. Names that a server does not know are ignored. */
export const Feature = {
  /** Parts, hidden pictures, previews, and the predicted and indexed filters. */
  progressive: "progressive",
  /** Video. It counts only together with `progressive`. */
  h264: "h264",
} as const;

/** A box of the screen, and a bit for each of its tiles: set where the tile is covered. */
export const Covering = v.object({ x: Count, y: Count, width: Count, height: Count, tiles: Bytes });
export type Covering = v.InferOutput<typeof Covering>;

/** A JPEG that covers some tiles of the screen until the next picture. It is no part of the decoder's state. */
export const Overlay = v.object({ ...Covering.entries, jpeg: Bytes });
export type Overlay = v.InferOutput<typeof Overlay>;

/** The same as H.264. The chunks are decoded in order, and the last is shown. With a `setup`, the first is a key frame. */
export const Video = v.object({ ...Covering.entries, chunks: v.array(Bytes), setup: v.optional(Bytes) });
export type Video = v.InferOutput<typeof Video>;

/** Frames to decode in order, then show once. */
export const PictureMessage = v.object({
  type: v.literal("picture"),
  frames: v.array(Bytes),
  /** The frames build on nothing: the viewer empties its decoder first. */
  fresh: v.optional(v.literal(true)),
  /** The frames are decoded, and the canvas stays as it is. */
  hidden: v.optional(v.literal(true)),
  overlay: v.optional(Overlay),
  video: v.optional(Video),
  /** The display's size. The overlay is drawn on what the canvas shows, in place of a screen that is out of date. */
  preview: v.optional(DisplaySize),
  /** The viewer answers with `drawn`. */
  ack: v.optional(v.literal(true)),
});
export type PictureMessage = v.InferOutput<typeof PictureMessage>;

/**
 * Some bytes of a packed picture message that is `size` long, from `at` on. Each is answered with `drawn`. The parts of
 * an urgent message may come between those of another, and a message that begins replaces an unfinished one of its kind.
 */
const PartMessage = v.object({ type: v.literal("part"), urgent: v.boolean(), size: Count, at: Count, bytes: Bytes });
export type PartMessage = v.InferOutput<typeof PartMessage>;

const feedback = [
  /** The oldest picture that asked for an answer has been dealt with, and so have all before it. */
  v.object({
    type: v.literal("drawn"),
    /** It has an overlay, and replaced a picture that never reached the screen. */
    overrun: v.optional(v.literal(true)),
  }),
  /** A hidden viewer is sent no pictures. */
  v.object({ type: v.literal("visibility"), visible: v.boolean() }),
  /** The viewer could not decode a frame and asks for a fresh start. */
  v.object({ type: v.literal("restart") }),
  /** Its video decoder has failed. It wants a key frame if it will try `again`, and JPEG from now on if not. */
  v.object({ type: v.literal("videoFailed"), again: v.boolean() }),
] as const;
/** For the viewer's own gateway. */
export type PictureFeedback = v.InferOutput<(typeof feedback)[number]>;

/** For the game: pictures keep arriving around the screen's refresh, so a small shift of its rhythm would help. */
const JudderMessage = v.object({ type: v.literal("judder") });
export type JudderMessage = v.InferOutput<typeof JudderMessage>;

export const pictureFromViewer = [...feedback, JudderMessage] as const;
export type PictureReport = PictureFeedback | JudderMessage;

export const pictureToViewer = [PictureMessage, PartMessage] as const;
