// What a room that is not trusted may say about its picture. The bytes of frames are the viewers' decoders' to check.
import * as v from "valibot";
import { MAX_BITMAP_ID } from "../../../protocol/frame/format.js";
import { Bytes, Covering, DisplaySize, Overlay } from "../../../protocol/messages/picture.js";
import { JPEG_QUALITIES, type PictureOutput, VIDEO_RATE_FACTORS } from "../picture-link.js";

/** Far more than the bands of a full cache. */
const MAX_FRAMES = 1 << 16;

const upTo = (max: number) => v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(max));
const atMost = <Item extends v.GenericSchema>(count: number, item: Item) => v.pipe(v.array(item), v.maxLength(count));

const Serial = upTo(2 ** 32 - 1);
const Frames = atMost(MAX_FRAMES, Bytes);
/** A version of 0 would match what every viewer lacks of a bitmap that it has. */
const Version = v.object({ id: upTo(MAX_BITMAP_ID), version: v.pipe(Serial, v.minValue(1)) });
const Described = atMost(MAX_BITMAP_ID, v.object({ ...Version.entries, frames: Frames }));
const Clip = v.object({
  grade: upTo(VIDEO_RATE_FACTORS.length - 1),
  follows: Serial,
  covering: Covering,
  chunk: Bytes,
  setup: v.optional(Bytes),
});
const Covers = v.object({
  overlays: atMost(JPEG_QUALITIES.length, v.object({ grade: upTo(JPEG_QUALITIES.length - 1), overlay: Overlay })),
  clips: atMost(VIDEO_RATE_FACTORS.length, Clip),
  missing: upTo(255),
});

export const UntrustedOutput: v.GenericSchema<unknown, PictureOutput> = v.variant("kind", [
  v.object({
    kind: v.literal("frame"),
    serial: Serial,
    frames: Frames,
    covers: v.nullable(Covers),
    revives: atMost(MAX_BITMAP_ID, Version),
  }),
  v.object({ kind: v.literal("supply"), serial: Serial, bitmaps: Described }),
  v.object({
    kind: v.literal("checkpoint"),
    serial: Serial,
    needed: Described,
    omitted: atMost(MAX_BITMAP_ID, Version),
    frames: Frames,
    exact: v.boolean(),
    plain: v.boolean(),
  }),
  v.object({
    kind: v.literal("preview"),
    serial: Serial,
    since: Serial,
    cutTo: v.nullable(v.number()),
    picture: v.nullable(v.object({ ...DisplaySize.entries, overlay: Overlay })),
  }),
  v.object({ kind: v.literal("late"), serial: Serial }),
  v.object({ kind: v.picklist(["noPreviews", "start"]) }),
]);
