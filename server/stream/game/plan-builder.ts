import { Column } from "../../../protocol/frame/command-table.js";
import { MAX_COMMAND_WORDS, MAX_COMMANDS, NO_BITMAP } from "../../../protocol/frame/format.js";
import type { Plan, Step } from "../plan.js";

/** Collects the steps and commands of one plan after another. */
export class PlanBuilder {
  #steps: Step[] = [];
  #starts: number[] = [0];
  #values = new Int32Array(4096);

  /** Where `addCommand` puts the words. It may be replaced by the next call. */
  get values(): Int32Array {
    return this.#values;
  }

  add(step: Step): void {
    this.#steps.push(step);
  }

  /** Adds a command and says where in `values` its words go, or gives -1 if a frame cannot hold more. */
  addCommand(target: number, source: number, table: number, length: number): number {
    const at = this.#starts[this.#starts.length - 1];
    const end = at + Column.words + length;
    if (this.#starts.length > MAX_COMMANDS || end > MAX_COMMAND_WORDS) return -1;
    if (end > this.#values.length) {
      const larger = new Int32Array(2 * end);
      larger.set(this.#values);
      this.#values = larger;
    }
    this.#starts.push(end);
    this.#values[at + Column.target] = target;
    this.#values[at + Column.source] = source;
    this.#values[at + Column.table] = table;
    const last = this.#steps[this.#steps.length - 1];
    if (last?.kind === "run") last.count++;
    else this.#steps.push({ kind: "run", count: 1 });
    return at + Column.words;
  }

  /** Adds a command that needs no table, and says whether there was room. */
  addWords(target: number, source: number, words: readonly number[]): boolean {
    const at = this.addCommand(target, source, NO_BITMAP, words.length);
    if (at >= 0) this.#values.set(words, at);
    return at >= 0;
  }

  take(): Plan {
    const starts = Int32Array.from(this.#starts);
    const plan = { steps: this.#steps, commands: { starts, values: this.#values.slice(0, starts.at(-1)) } };
    this.#steps = [];
    this.#starts = [0];
    return plan;
  }
}
