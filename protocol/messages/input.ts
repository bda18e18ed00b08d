// What a viewer's keyboard, mouse, gamepads and window tell the game. docs/protocol.md describes each field.
import * as v from "valibot";
import {
  AXIS_SCALE,
  FINGER_SCALE,
  KEY_COUNT,
  LARGEST_VIEW,
  LONGEST_MOVE,
  MAX_AXES,
  MAX_BUTTONS,
  MAX_FINGERS,
  MAX_NOTCHES,
  MAX_PADS,
  MAX_TEXT,
  SCANCODE_COUNT,
  SMALLEST_VIEW,
} from "../input-limits.js";
import { KMOD_CAPS, KMOD_NUM } from "../keys.js";

const between = (least: number, most: number) => v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const signed = (most: number) => between(-most, most);
/** NUL and halves of surrogate pairs are taken out: games pass this text to fonts and files, which refuse them. */
const Text = v.pipe(
  v.string(),
  v.maxLength(MAX_TEXT),
  v.transform((text) => text.replace(/[\0\p{Cs}]/gu, "")),
);
const Side = between(SMALLEST_VIEW, LARGEST_VIEW);
const Flag = v.optional(v.boolean());
const FingerShare = between(0, FINGER_SCALE);
const PadIndex = between(0, MAX_PADS - 1);

/** The length is checked first, so that a huge array costs nothing to refuse. */
const upTo = <Item extends v.GenericSchema>(length: number, item: Item) =>
  v.pipe(
    v.custom<unknown[]>((value) => Array.isArray(value) && value.length <= length, `more than ${length} items`),
    v.array(item),
  );

const ViewerInput = v.variant("kind", [
  v.object({
    kind: v.literal("key"),
    down: v.boolean(),
    key: between(0, KEY_COUNT - 1),
    text: Text,
    locks: v.picklist<number[]>([0, KMOD_NUM, KMOD_CAPS, KMOD_NUM | KMOD_CAPS]),
    scancode: v.optional(between(0, SCANCODE_COUNT - 1)),
  }),
  /** Text with no key of its own: from an input method, a dead key or a phone's keyboard. */
  v.object({ kind: v.literal("text"), text: Text }),
  /** What an input method is composing, and the selection in it. */
  v.object({ kind: v.literal("draft"), text: Text, start: between(0, MAX_TEXT), length: between(0, MAX_TEXT) }),
  /** A piece of the text that the player pasted. */
  v.object({ kind: v.literal("paste"), text: Text, first: v.boolean(), last: v.boolean() }),
  v.object({
    kind: v.literal("finger"),
    finger: between(0, MAX_FINGERS - 1),
    down: v.boolean(),
    x: FingerShare,
    y: FingerShare,
    pressure: FingerShare,
  }),
  v.object({ kind: v.literal("move"), x: between(0, LONGEST_MOVE), y: between(0, LONGEST_MOVE), touch: Flag }),
  /** Motion under pointer lock. */
  v.object({ kind: v.literal("moveBy"), x: signed(LONGEST_MOVE), y: signed(LONGEST_MOVE) }),
  v.object({ kind: v.literal("button"), down: v.boolean(), button: v.picklist([1, 2, 3, 6, 7]), touch: Flag }),
  v.object({ kind: v.literal("wheel"), x: signed(MAX_NOTCHES), y: signed(MAX_NOTCHES) }),
  /** The whole state of one gamepad. The first plugs it in. */
  v.object({
    kind: v.literal("pad"),
    pad: PadIndex,
    name: Text,
    axes: upTo(MAX_AXES, signed(AXIS_SCALE)),
    buttons: upTo(MAX_BUTTONS, v.boolean()),
    hat: v.nullable(v.strictTuple([signed(1), signed(1)])),
    rumbles: Flag,
  }),
  v.object({ kind: v.literal("unplug"), pad: PadIndex }),
  v.object({ kind: v.literal("focus"), mouse: v.boolean(), keyboard: v.boolean(), visible: v.boolean() }),
  v.object({ kind: v.literal("resize"), width: Side, height: Side, opening: Flag }),
  /** The player left the full screen that the game had asked for. */
  v.object({ kind: v.literal("windowed") }),
  /** The player brought back an iconified game. */
  v.object({ kind: v.literal("restore") }),
  v.object({ kind: v.literal("quit") }),
]);
export type ViewerInput = v.InferOutput<typeof ViewerInput>;
export type InputOf<Kind extends ViewerInput["kind"]> = Extract<ViewerInput, { kind: Kind }>;

export const inputFromViewer = [v.object({ type: v.literal("input"), event: ViewerInput })] as const;

/** Invited players may send these. All other input is the controller's alone. */
export function isGamepadInput(input: ViewerInput): input is InputOf<"pad" | "unplug"> {
  return input.kind === "pad" || input.kind === "unplug";
}
