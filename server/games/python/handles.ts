// The core's objects that Python holds, by number.
import { Rect } from "../../pygame/rect/rect.js";
import { screen } from "../../pygame/surface/state.js";
import { Surface, stateForBoxes } from "../../pygame/surface/surface.js";

/** Handle 0 is never given, so that it can mean none. */
const objects: (object | undefined)[] = [undefined];
const free: number[] = [];
/** Objects that can come back, such as a channel's Sound, keep their number. Surfaces are too many, and never do. */
const numbers = new Map<object, number>();

export function objectOf(handle: number): object {
  const object = objects[handle];
  if (!object) throw new ReferenceError(`no object has the handle ${handle}`);
  return object;
}

function hold(object: object): number {
  const handle = free.pop() ?? objects.length;
  objects[handle] = object;
  return handle;
}

/** Python has dropped the object. One that is disposable is disposed of. */
export function release(handle: number): void {
  const object = objects[handle];
  if (!object) return;
  if (object instanceof Surface) {
    // In Python a subsurface keeps its parent alive.
    const { store } = stateForBoxes("Surface", object);
    if (!object.get_parent() && store !== screen.state?.store) store.discard();
  } else {
    numbers.delete(object);
    (object as Partial<Disposable>)[Symbol.dispose]?.();
  }
  objects[handle] = undefined;
  free.push(handle);
}

/** What Python is given for an instance of a class. */
export function simplify(object: object): unknown {
  if (object instanceof Rect) return [object.x, object.y, object.w, object.h];
  if (object instanceof Surface) return [hold(object), object.get_width(), object.get_height()];
  const handle = numbers.get(object) ?? hold(object);
  numbers.set(object, handle);
  return handle;
}
