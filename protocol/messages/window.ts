// What a game wishes of its window. docs/protocol-input.md describes each field.
import * as v from "valibot";
import { LARGEST_CURSOR, LARGEST_ICON, MAX_CAPTION } from "../input-limits.js";

const Bytes = v.custom<Uint8Array>((value) => value instanceof Uint8Array);
const pixels = (least: number, most: number) => v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

const Icon = v.pipe(
  v.object({ width: pixels(1, LARGEST_ICON), height: pixels(1, LARGEST_ICON), rgba: Bytes }),
  v.check(({ width, height, rgba }) => rgba.length === width * height * 4),
);

const Cursor = v.pipe(
  v.object({
    width: pixels(8, LARGEST_CURSOR),
    height: pixels(1, LARGEST_CURSOR),
    hotX: pixels(0, LARGEST_CURSOR - 1),
    hotY: pixels(0, LARGEST_CURSOR - 1),
    data: Bytes,
    mask: Bytes,
  }),
  v.check(({ width, height, data, mask }) => data.length * 8 === width * height && mask.length === data.length),
);

const WindowState = v.object({
  caption: v.pipe(v.string(), v.maxLength(MAX_CAPTION)),
  icon: v.nullable(Icon),
  /** Null is the browser's own arrow. */
  cursor: v.nullable(Cursor),
  cursorVisible: v.boolean(),
  grab: v.boolean(),
  fullscreen: v.boolean(),
  resizable: v.boolean(),
  iconified: v.boolean(),
});
export type WindowState = v.InferOutput<typeof WindowState>;

/** The fields that changed. Spreading each message over the last gives a late joiner's first. */
export const WindowMessage = v.object({ type: v.literal("window"), ...v.partial(WindowState).entries });
export type WindowMessage = v.InferOutput<typeof WindowMessage>;

export const windowToViewer = [WindowMessage] as const;
