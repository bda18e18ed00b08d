import { Column, type CommandTable, rowCount } from "../../../protocol/frame/command-table.js";
import { RecordKind, SCREEN } from "../../../protocol/frame/format.js";
import type { Plan, Step } from "../plan.js";
import { writeCommands } from "./command-writer.js";
import { RecordWriter } from "./record-writer.js";

/** Commands that take fewer bytes than this are sent without pricing the pixels. */
const CHEAP_TABLE_BYTES = 2000;
/** Roughly what deflate leaves of a table. */
const DEFLATED_SHARE = 0.4;
/** A dear table makes the next one cheap if it repeats. So it is tried once pixels have cost this many times its price. */
const RENT_BEFORE_BUYING = 2;

/** Writes plans as records, leaving out their drawing on the screen whenever pixels describe it more cheaply. */
export class PlanWriter {
  /** What pixels have cost since the screen's commands were last sent. */
  #rent = 0;

  write(writer: RecordWriter, plan: Plan, previous: CommandTable, costOfPixels: () => number): void {
    let chosen = plan;
    let table = tableOf(plan, previous);
    const price = DEFLATED_SHARE * table.length;
    const pixels = table.length > CHEAP_TABLE_BYTES ? costOfPixels() : Number.POSITIVE_INFINITY;
    if (pixels < price && this.#rent < RENT_BEFORE_BUYING * price) {
      this.#rent += pixels;
      chosen = withoutScreenCommands(plan);
      table = tableOf(chosen, previous);
    } else {
      this.#rent = 0;
    }
    writer.append(table);
    for (const step of chosen.steps) writeStep(writer, step);
  }
}

/** The ids of the bitmaps that a plan changes or drops. */
export function changedBy({ steps, commands }: Plan): Set<number> {
  const ids = new Set<number>();
  for (const step of steps) if (step.kind !== "run") ids.add(step.id);
  for (let row = 0; row < rowCount(commands); row++) {
    const target = commands.values[commands.starts[row] + Column.target];
    if (target !== SCREEN) ids.add(target);
  }
  return ids;
}

function tableOf({ commands }: Plan, previous: CommandTable): Uint8Array {
  const writer = new RecordWriter();
  if (rowCount(commands) > 0) writeCommands(writer, commands, previous);
  return writer.bytes();
}

function writeStep(writer: RecordWriter, step: Step): void {
  if (step.kind === "define") {
    writer.record(RecordKind.define, step.id, step.width, step.height, step.bytesPerPixel);
  } else if (step.kind === "drop") {
    writer.record(RecordKind.drop, step.id);
  } else if (step.kind === "pixels") {
    const { box, rows } = step;
    const pitch = rows.length / box.height;
    const bytesPerPixel = pitch / box.width;
    const address = -(box.y * pitch + box.x * bytesPerPixel);
    writer.pixels(step.id, box, { bytes: rows, address, pitch, bytesPerPixel });
  } else if (step.count > 0) {
    writer.record(RecordKind.run, step.count);
  }
}

// Commands on cached bitmaps stay, because the game thread counts on their results.
function withoutScreenCommands(plan: Plan): Plan {
  const { starts, values } = plan.commands;
  const kept = { starts: new Int32Array(starts.length), values: new Int32Array(values.length), rows: 0 };
  let row = 0;
  const steps = plan.steps.map((step): Step => {
    if (step.kind !== "run") return step;
    const before = kept.rows;
    for (const end = row + step.count; row < end; row++) {
      if (values[starts[row] + Column.target] === SCREEN) continue;
      const at = kept.starts[kept.rows];
      kept.values.set(values.subarray(starts[row], starts[row + 1]), at);
      kept.starts[++kept.rows] = at + starts[row + 1] - starts[row];
    }
    return { kind: "run", count: kept.rows - before };
  });
  return { steps, commands: { starts: kept.starts.subarray(0, kept.rows + 1), values: kept.values } };
}
