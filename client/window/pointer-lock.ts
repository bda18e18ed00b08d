// Pointer lock, which gives a grabbed, hidden cursor motion without bounds. Browsers grant it only during a gesture.

export function isLocked(canvas: HTMLCanvasElement): boolean {
  return (canvas.getRootNode() as Document | ShadowRoot).pointerLockElement === canvas;
}

/** Phones have no pointer to lock. */
export function canLock(canvas: HTMLCanvasElement): boolean {
  return "requestPointerLock" in canvas && matchMedia("(any-hover: hover), (pointer: none)").matches;
}

export function requestLock(canvas: HTMLCanvasElement): void {
  // Only some browsers return a promise. After a refusal, the next click tries again.
  if (!isLocked(canvas)) Promise.resolve(canvas.requestPointerLock?.()).catch(() => {});
}

const released = new WeakSet<HTMLCanvasElement>();

export function releaseLock(canvas: HTMLCanvasElement): void {
  if (!isLocked(canvas)) return;
  released.add(canvas);
  document.exitPointerLock();
}

/** Tells when a lock ends other than by `releaseLock`, until `signal` aborts. */
export function watchLockTaken(canvas: HTMLCanvasElement, taken: () => void, signal: AbortSignal): void {
  let locked = isLocked(canvas);
  const onChange = () => {
    const ended = locked && !isLocked(canvas);
    locked = isLocked(canvas);
    if (!released.delete(canvas) && ended) taken();
  };
  document.addEventListener("pointerlockchange", onChange, { signal });
}
