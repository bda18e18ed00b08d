import { readCoordinate } from "../arguments.js";
import { PygameError } from "../error.js";
import { requireVideo } from "../window/state.js";
import { type Finger, fingers, TOUCH_ID, touchScreen } from "./fingers.js";

export type { Finger } from "./fingers.js";

function fingersOn(call: string, touchid: number): Finger[] {
  requireVideo(call);
  if (readCoordinate(call, touchid) !== TOUCH_ID || !touchScreen.seen) {
    throw new PygameError(`${call}: no touch screen has the id ${touchid}`);
  }
  return [...fingers.values()];
}

/** The number of touch screens: 1 once a finger has touched the picture, in a game that allows finger events. */
export function get_num_devices(): number {
  return +touchScreen.seen;
}

/** The `touch_id` of a touch screen. */
export function get_device(index: number): number {
  if (readCoordinate("touch.get_device", index) === 0 && touchScreen.seen) return TOUCH_ID;
  throw new PygameError(`touch.get_device: there is no touch screen ${index}; the count is ${get_num_devices()}`);
}

/** The number of fingers that were on the picture at the last pump. */
export function get_num_fingers(touchid: number): number {
  return fingersOn("touch.get_num_fingers", touchid).length;
}

/** One of those fingers, in the order in which they came; null past the last. */
export function get_finger(touchid: number, index: number): Finger | null {
  const finger = fingersOn("touch.get_finger", touchid)[readCoordinate("touch.get_finger", index)];
  return finger ? { ...finger } : null;
}
