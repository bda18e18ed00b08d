/** The words of shared memory through which the two threads of a game wake and watch each other. */
export const Signal = {
  /** Counts the host thread's replies to calls. */
  replies: 0,
  /** Counts mail posted to the game thread. */
  mailPosted: 1,
  /** Counts mail that the game thread has read. */
  mailRead: 2,
  /** 1 once the host thread has failed. */
  hostFailed: 3,
  /** Changes whenever the game shows a sign of life. */
  heartbeat: 4,
  /** 1 while the game waits inside a pygame call, which is not a hang. */
  asleep: 5,
  /** Never changes: waiting on it is a plain sleep. */
  still: 6,
  /** Counts the game's looks for input and its pictures: what a game loop does, and loading does not. */
  rounds: 7,
  /** Counts ticks of a Clock that asked for a frame rate. */
  paced: 8,
} as const;

/** Makes the shared words, all zero. */
export function createSignals(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Object.keys(Signal).length * Int32Array.BYTES_PER_ELEMENT));
}
