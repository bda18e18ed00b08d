// What a game wishes of its window. docs/protocol.md describes each field.
import * as v from "valibot";
import {
  KEY_COUNT,
  LARGEST_CURSOR,
  LARGEST_ICON,
  MAX_CAPTION,
  MAX_CLIPBOARD,
  RUMBLE_SCALE,
  SYSTEM_CURSORS,
} from "../input-limits.js";
import { forEachControl } from "../pad-keys.js";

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

const ColorCursor = v.pipe(
  v.object({
    width: pixels(1, LARGEST_CURSOR),
    height: pixels(1, LARGEST_CURSOR),
    hotX: pixels(0, LARGEST_CURSOR - 1),
    hotY: pixels(0, LARGEST_CURSOR - 1),
    rgba: Bytes,
  }),
  v.check(({ width, height, rgba }) => rgba.length === width * height * 4),
);

const Integer = v.pipe(v.number(), v.integer());
const Strength = pixels(0, RUMBLE_SCALE);

/** The keys of a game's pad, and whether a touch screen shows it from the start. */
const PadWish = v.object({ keys: v.object(forEachControl(() => pixels(0, KEY_COUNT - 1))), shown: v.boolean() });
export type PadWish = v.InferOutput<typeof PadWish>;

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
  /** Either of these two takes the place of `cursor`, which stays for viewers that know no other. */
  systemCursor: v.nullable(pixels(0, SYSTEM_CURSORS.length - 1)),
  colorCursor: v.nullable(ColorCursor),
  /** The kinds of input that a viewer sends only when asked, since an older server would refuse them. */
  listens: v.array(v.string()),
  textInput: v.boolean(),
  textRect: v.nullable(v.strictTuple([Integer, Integer, Integer, Integer])),
  /** The gamepads that shake now. */
  rumbling: v.array(v.object({ viewer: Integer, pad: Integer, low: Strength, high: Strength })),
  pad: v.nullable(PadWish),
  /** Whether the game reads gamepads itself. If not, they press the keys of its pad. */
  joystick: v.boolean(),
});
export type WindowState = v.InferOutput<typeof WindowState>;

/** The fields that changed. Spreading each message over the last gives a late joiner's first. */
export const WindowMessage = v.object({
  type: v.literal("window"),
  ...v.partial(WindowState).entries,
  /** Text that the game has just copied. It is no part of the state, and only the viewer in control is told. */
  copied: v.optional(v.pipe(v.string(), v.maxLength(MAX_CLIPBOARD))),
});
export type WindowMessage = v.InferOutput<typeof WindowMessage>;

export type WindowChange = Omit<WindowMessage, "type">;

export const windowToViewer = [WindowMessage] as const;
