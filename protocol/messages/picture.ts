// The picture and its flow control.
import * as v from "valibot";

const Count = v.pipe(v.number(), v.integer(), v.minValue(0));
const Bytes = v.custom<Uint8Array>((value) => value instanceof Uint8Array);

/** A JPEG that covers some tiles of the screen until the next picture. It is no part of the decoder's state. */
export const Overlay = v.object({ x: Count, y: Count, width: Count, height: Count, tiles: Bytes, jpeg: Bytes });
export type Overlay = v.InferOutput<typeof Overlay>;

/** Frames to decode in order, then show once. */
export const PictureMessage = v.object({
  type: v.literal("picture"),
  frames: v.array(Bytes),
  /** The frames build on nothing: the viewer empties its decoder first. */
  fresh: v.optional(v.literal(true)),
  overlay: v.optional(Overlay),
  /** The viewer answers with `drawn`. */
  ack: v.optional(v.literal(true)),
});
export type PictureMessage = v.InferOutput<typeof PictureMessage>;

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
] as const;
/** For the viewer's own gateway. */
export type PictureFeedback = v.InferOutput<(typeof feedback)[number]>;

/** For the game: pictures keep arriving around the screen's refresh, so a small shift of its rhythm would help. */
const JudderMessage = v.object({ type: v.literal("judder") });
export type JudderMessage = v.InferOutput<typeof JudderMessage>;

export const pictureFromViewer = [...feedback, JudderMessage] as const;
export type PictureReport = PictureFeedback | JudderMessage;

export const pictureToViewer = [PictureMessage] as const;
