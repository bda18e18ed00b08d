// The host thread's service for movies. The game thread keeps the time, and asks for each frame when it is due.
import type { Video } from "./film.js";
import { type Frame, Reel, type Size } from "./reel.js";

export { probeFilm } from "./film.js";

/** A game never says that it has dropped a movie, so a reel is closed when unused this long, or when it is the oldest of too many. */
const IDLE_MS = 5000;
const MAX_REELS = 16;

interface Showing {
  readonly reel: Reel;
  readonly idle: NodeJS.Timeout;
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
  const showing = showings.get(id) ?? {
    reel: new Reel(video, size, index),
    idle: setTimeout(close, IDLE_MS, id),
    fresh: null,
  };
  showing.idle.refresh();
  showings.delete(id);
  showings.set(id, showing);
  if (showings.size > MAX_REELS) close([...showings.keys()][0]);
  return showing;
}

/** Waits for a frame of the movie with this id. */
export async function exactFrame(id: number, video: Video, size: Size, index: number): Promise<Frame> {
  const showing = showingFor(id, video, size, index);
  const frame = await showing.reel.frame(index);
  showing.fresh = null;
  showing.idle.refresh();
  return frame;
}

/** The frame if it is ready. If decoding has fallen behind: an earlier one not yet shown, or null. */
export async function readyFrame(id: number, video: Video, size: Size, index: number): Promise<Frame> {
  const showing = showingFor(id, video, size, index);
  const arrival = showing.reel.frame(index).then((frame) => {
    showing.fresh = frame;
  });
  await Promise.race([arrival, new Promise(setImmediate)]);
  const { fresh } = showing;
  showing.fresh = null;
  return fresh;
}
