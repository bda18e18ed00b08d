import { Column, type CommandTable } from "../../../protocol/frame/command-table.js";
import { SCREEN } from "../../../protocol/frame/format.js";
import { type Plan, STEP_WORDS, Step } from "../plan.js";
import type { RecordWriter } from "../record-writer.js";
import { writeCommands } from "./command-writer.js";

/** Commands that take fewer bytes than this are sent without pricing the pixels. */
const CHEAP_TABLE_BYTES = 2000;
/** Roughly what deflate leaves of a table. */
const DEFLATED_SHARE = 0.4;
/** A dear table makes the next one cheap if it repeats. So it is tried once pixels have cost this many times its price. */
const RENT_BEFORE_BUYING = 2;
/** Pricing pixels takes a pass over the screen. A price that was well above the commands' is believed for so many frames. */
const FRAMES_BETWEEN_PRICES = 30;
const WELL_ABOVE = 2;
/** A smaller area is cheap to correct, whatever the plan has made of it. */
const LARGE_AREA = 10_000;

/** What differs between the viewers' screen and the new picture. */
export interface ChangedPixels {
  area(): number;
  cost(): number;
}

/** A backdrop without the darkness that lay over it is further from the truth than the last picture, unless all moves. */
const spoils = ({ unblendedArea }: Plan, pixels: ChangedPixels): boolean =>
  unblendedArea >= LARGE_AREA && pixels.area() < unblendedArea;

/** Writes the commands of plans, leaving out those that draw on the screen whenever pixels describe it more cheaply. */
export class PlanWriter {
  /** What pixels have cost since the screen's commands were last sent. */
  #rent = 0;
  #pixelsPrice = 0;
  #framesSincePriced = 0;

  /** Says whether the screen's commands were kept. If not, they are gone from the plan too. */
  write(writer: RecordWriter, plan: Plan, previous: CommandTable, pixels: ChangedPixels): boolean {
    const start = writer.length;
    if (plan.rowCount > 0) writeCommands(writer, plan, previous);
    const keeps = !spoils(plan, pixels) && this.#commandsPay(writer.length - start, pixels);
    if (!keeps) {
      writer.cut(start);
      removeScreenCommands(plan);
      if (plan.rowCount > 0) writeCommands(writer, plan, previous);
    }
    return keeps;
  }

  #commandsPay(tableBytes: number, pixels: ChangedPixels): boolean {
    const price = DEFLATED_SHARE * tableBytes;
    const isKnown = ++this.#framesSincePriced < FRAMES_BETWEEN_PRICES && this.#pixelsPrice > WELL_ABOVE * price;
    if (tableBytes > CHEAP_TABLE_BYTES && !isKnown) {
      this.#pixelsPrice = pixels.cost();
      this.#framesSincePriced = 0;
      if (this.#pixelsPrice < price && this.#rent < RENT_BEFORE_BUYING * price) {
        this.#rent += this.#pixelsPrice;
        return false;
      }
    }
    this.#rent = 0;
    return true;
  }
}

// Commands on cached bitmaps stay, because the game thread counts on their results.
function removeScreenCommands(plan: Plan): void {
  const { steps, starts, values, stepCount } = plan;
  let row = 0;
  let from = 0;
  let kept = 0;
  for (let at = 0; at < stepCount * STEP_WORDS; at += STEP_WORDS) {
    if (steps[at] !== Step.run) continue;
    const before = kept;
    for (const end = row + steps[at + 1]; row < end; row++) {
      const to = starts[row + 1];
      if (values[from + Column.target] !== SCREEN) {
        values.copyWithin(starts[kept], from, to);
        starts[kept + 1] = starts[kept] + to - from;
        kept++;
      }
      from = to;
    }
    steps[at + 1] = kept - before;
  }
  plan.seal(stepCount, kept);
}
