// glibc's allocator in a room. Picture-sized buffers go back to the system when they are freed, which saves a sixth of a
// quiet room's memory. But each new one then costs a page fault for every 4 kB, so a game that makes them all the time, as
// with numpy, is allowed to keep them for a while.
import { loadKoffi } from "../koffi.js";

const THRIFTY = { mapFrom: 2 ** 20, trimFrom: 2 ** 17 };
/** As far as glibc would go by itself. */
const LENIENT = { mapFrom: 2 ** 25, trimFrom: 2 ** 26 };
const Option = { trimFrom: -1, mapFrom: -3 };

/** Pages in a second: 20 MB. */
const MANY_FAULTS = 5000;
/** Loading has such seconds too, but a run of them seldom adds up to this. */
const FAULTS_TO_NOTICE = 60_000;
/** Leniency hides whether it is still needed, so it ends, and is back within a second if it is. */
const LENIENT_SECONDS = 30;

export const ALLOCATOR_ENV = {
  // With a heap for each thread, what one frees is no use to the others.
  MALLOC_ARENA_MAX: "2",
  MALLOC_MMAP_THRESHOLD_: String(THRIFTY.mapFrom),
};

let faults = 0;
let faultsInRun = 0;
let lenientSecondsLeft = 0;

function configure({ mapFrom, trimFrom }: typeof THRIFTY): void {
  try {
    const libc = loadKoffi().load("libc.so.6");
    const setOption = libc.func("mallopt", "int", ["int", "int"]);
    setOption(Option.mapFrom, mapFrom);
    setOption(Option.trimFrom, trimFrom);
    libc.func("malloc_trim", "int", ["size_t"])(trimFrom);
  } catch {
    // Without koffi or glibc, the allocator stays as it is.
  }
}

/** To be called once a second. */
export function tendAllocator(): void {
  const before = faults;
  faults = process.resourceUsage().minorPageFault;
  if (lenientSecondsLeft > 0) {
    if (--lenientSecondsLeft === 0) configure(THRIFTY);
    return;
  }
  faultsInRun = faults - before > MANY_FAULTS ? faultsInRun + faults - before : 0;
  if (faultsInRun < FAULTS_TO_NOTICE) return;
  lenientSecondsLeft = LENIENT_SECONDS;
  configure(LENIENT);
}
