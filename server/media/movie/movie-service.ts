// The host thread's service for movies. The game thread keeps the time, and asks for each frame when it is due.
import type { Video } from "./film.js";
import { type Frame, Reel, type Size } from "./reel.js";

export { probeFilm } from "./film.js";

// A game never says that it has dropped a movie, so a reel is closed when it goes unused, or is the oldest of too many.
const IDLE_MS = 5000;
const MAX_REELS = 16;

interface Showing {
  readonly reel: Reel;
  idle?: NodeJS.Timeout;
  /** The latest frame to be decoded, of those asked for, until it is handed over. */
  fresh: Frame;
}

const showings = new Map<number, Showing>();

export function close(id: number): void {
  const showing = showings.get(id);
  clearTimeout(showing?.idle);
  showing?.reel.close();
  showings.delete(id);
}

function showingFor(id: number, video: Video, size: Size, index: number): Showing {
  if (!showings.get(id)?.reel.reaches(size, index)) close(id);
  const showing = showings.get(id) ?? { reel: new Reel(video, size, index), fresh: null };
  showings.delete(id);
  showings.set(id, showing);
  if (showings.size > MAX_REELS) close([...showings.keys()][0]);
  return showing;
}

/** Waits for a frame if `exact`. Otherwise one that is not ready gives an earlier one not yet shown, or null. */
export async function frame(id: number, video: Video, size: Size, index: number, exact: boolean): Promise<Frame> {
  const showing = showingFor(id, video, size, index);
  clearTimeout(showing.idle);
  const arrival = showing.reel.frame(index).then((decoded) => {
    showing.fresh = decoded;
  });
  await (exact ? arrival : Promise.race([arrival, new Promise(setImmediate)]));
  showing.idle = setTimeout(close, IDLE_MS, id);
  const { fresh } = showing;
  showing.fresh = null;
  return fresh;
}
