import { union } from "../../../protocol/frame/box.js";
import { type CoverDemand, type Covers, JPEG_QUALITIES } from "../picture-link.js";
import { overlaysOf, type Shown } from "./jpeg.js";
import { boxesOfMarks, type TileMarks } from "./tile-marks.js";
import type { Videos } from "./videos.js";

/** The marked tiles in each form that is in demand. Where a video cannot be had, its viewers get a JPEG. */
export async function coversOf(
  shown: Shown,
  marks: TileMarks,
  serial: number,
  demand: CoverDemand,
  videos: Videos,
  now: number,
): Promise<Covers> {
  const box = boxesOfMarks(shown.bitmap, marks).reduce(union);
  const video = videos.encode(shown, marks, box, serial, demand, now);
  const missing = demand.videos & ~(video?.grades ?? 0);
  const grades = [...JPEG_QUALITIES.keys()].filter((grade) => (demand.jpegs | missing) & (1 << grade));
  const variants = grades.map((grade) => ({ quality: JPEG_QUALITIES[grade], tuned: grade > 0 }));
  const [overlays, clips] = await Promise.all([
    grades.length > 0 ? overlaysOf(shown, marks, variants) : [],
    video?.clips ?? [],
  ]);
  return { overlays: overlays.map((overlay, index) => ({ grade: grades[index], overlay })), clips, missing };
}
