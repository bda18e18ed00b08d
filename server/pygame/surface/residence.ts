// Decides when pixels leave the core's memory.
//
// The core can only draw inside its own memory, which JavaScript's collector knows nothing about, and a blocking loop
// never runs finalizers. So that memory is only a cache. A store that goes unused for a while is moved out and
// forgotten: the collector frees it if the game has dropped it, and the next use moves it back.
//
// "A while" is counted in bytes of new stores, since only those fill the cache. It therefore holds what the game is
// using plus a fixed amount of recent garbage, and a game that makes no surfaces never moves any.

export const MB = 1 << 20;
/** A temporary is let go this soon, so that the next finds its memory in the processor's cache and its objects die young. */
const YOUTH = MB / 16;
/** Bytes of new stores between two sweeps, at least and for each resident. More makes the pauses rarer and longer. */
const SWEEP_INTERVAL = MB / 2;
const SWEEP_INTERVAL_EACH = 256;
/** Bytes charged for each store besides its pixels, so that tiny ones cannot pile up by the million. */
const OVERHEAD = 512;

/** A store, as far as its place is concerned. Each method gives whether it is now outside the core. */
export interface Resident {
  /** The clock when it was made. */
  readonly born: number;
  /** Leaves if it has had the life of a temporary, and leaving costs nothing. */
  leaveIfSpent(): boolean;
  /** Leaves if its lease has run out or, when memory is `short`, unless the current call can be using it. */
  leaveIfUnused(short: boolean): boolean;
}

/** Bytes of all the stores ever made. */
export let clock = 0;
let nextSweep = 0;
const residents: Resident[] = [];
/** A ring, oldest first. Each member is charged at least OVERHEAD, which bounds their number. */
const young = new Array<Resident | null>((2 * YOUTH) / OVERHEAD).fill(null);
let oldest = 0;
let youngCount = 0;

/** Makes room for a new store. */
export function beforeBirth(bytes: number): void {
  while (youngCount > 0 && clock + bytes - (young[oldest] as Resident).born > YOUTH) {
    const store = takeOldest();
    if (!store.leaveIfSpent()) residents.push(store);
  }
  if (clock >= nextSweep) sweep(false);
}

export function charge(bytes: number): void {
  clock += bytes + OVERHEAD;
}

function takeOldest(): Resident {
  const store = young[oldest] as Resident;
  young[oldest] = null;
  oldest = (oldest + 1) % young.length;
  youngCount--;
  return store;
}

export function admit(store: Resident, isNew: boolean): void {
  if (isNew) young[(oldest + youngCount++) % young.length] = store;
  else residents.push(store);
}

export function sweep(short: boolean): void {
  while (short && youngCount > 0) residents.push(takeOldest());
  let kept = 0;
  for (const store of residents) if (!store.leaveIfUnused(short)) residents[kept++] = store;
  residents.length = kept;
  nextSweep = clock + Math.max(SWEEP_INTERVAL, SWEEP_INTERVAL_EACH * kept);
}
