// sharp, set up for a room. It costs 24 MB, so import this module only when a picture needs it.
import sharp from "sharp";

// Rooms are the unit of parallelism; more threads for one picture only add overhead.
sharp.concurrency(1);
// No picture is worked on twice.
sharp.cache(false);

export { sharp };
