// Finds each command's predecessor, and writes the table that protocol/frame/command-table.ts reads.
import { Basis, type CommandRows, type CommandTable, NO_COMMANDS } from "../../../protocol/frame/command-table.js";
import { RecordKind } from "../../../protocol/frame/format.js";
import { zigzag } from "../../../protocol/frame/reader.js";
import type { RecordWriter } from "../record-writer.js";

// Costs are in bits, roughly.
const COST_OF_WRONG_WORD = 6;
const COST_OF_JUMP = 4;
/** A sibling teaches no velocity, so it has to be clearly better than a predecessor. */
const COST_OF_SIBLING = 16;
/** A prediction this good is taken without a search. */
const GOOD_ENOUGH = 20;

/** How many rows either way a search covers: the most that can appear or vanish in one place without loss. */
const SEARCH_REACH = 48;
const SIBLING_REACH = 6;
/** Where searches keep failing, as among random particles, only every so-manieth row gets one. */
const SEARCH_INTERVAL = 16;
/** A longer row, such as a run of plots, is dear to compare and may be cheapest with no basis, where it deflates better. */
const LONG_ROW = 64;
const LONG_ROW_REACH = 2;

/** More than any row can cost. Unlike infinity, it keeps the arithmetic in integers. */
const UNKNOWN_COST = 2 ** 29;

const costOfError = (error: number): number => (error === 0 ? 0 : COST_OF_WRONG_WORD + 32 - Math.clz32(zigzag(error)));

class TableWriter {
  readonly #writer: RecordWriter;
  readonly #rows: CommandRows;
  readonly #previous: CommandTable;
  #nextPredecessor = 0;
  #run = 0;
  #failedSearches = 0;
  // The row being written, and its best basis so far.
  #at = 0;
  #length = 0;
  #basis: number = Basis.sibling;
  #base = 0;
  #cost = 0;

  constructor(writer: RecordWriter, rows: CommandRows, previous: CommandTable) {
    this.#writer = writer;
    this.#rows = rows;
    this.#previous = previous;
    writer.record(RecordKind.commands, rows.rowCount, rows.starts[rows.rowCount]);
  }

  writeCheapest(): void {
    for (let row = 0; row < this.#rows.rowCount; row++) {
      this.#begin(row);
      this.#choose(row);
      this.#write(row);
    }
    this.#endRun();
  }

  /** Makes each row the successor of the one in the same place. */
  writeInPlace(): void {
    for (let row = 0; row < this.#rows.rowCount; row++) {
      this.#begin(row);
      this.#basis = Basis.still;
      this.#base = row;
      this.#write(row);
    }
  }

  #begin(row: number): void {
    this.#at = this.#rows.starts[row];
    this.#length = this.#rows.starts[row + 1] - this.#at;
    this.#basis = Basis.sibling;
    this.#base = row;
    this.#cost = UNKNOWN_COST;
  }

  #choose(row: number): void {
    const next = this.#nextPredecessor;
    this.#tryPredecessor(next, 0);
    if (this.#cost > GOOD_ENOUGH && this.#length > LONG_ROW) {
      this.#search(next, LONG_ROW_REACH);
      // A basis has to save a fifth.
      this.#cost += this.#cost >> 2;
      this.#tryZeros(row);
    } else if (this.#cost > GOOD_ENOUGH) {
      const before = this.#cost;
      if (this.#failedSearches < SEARCH_INTERVAL || this.#failedSearches % SEARCH_INTERVAL === 0) {
        this.#search(next, SEARCH_REACH);
      }
      this.#failedSearches = this.#cost <= GOOD_ENOUGH && this.#cost < before / 2 ? 0 : this.#failedSearches + 1;
      for (let sibling = row - 1; sibling >= Math.max(0, row - SIBLING_REACH); sibling--) {
        this.#try(Basis.sibling, this.#rows, sibling, COST_OF_SIBLING);
      }
    }
  }

  #search(around: number, reach: number): void {
    for (let distance = 1; distance <= reach && this.#cost > COST_OF_JUMP; distance++) {
      this.#tryPredecessor(around + distance, COST_OF_JUMP);
      this.#tryPredecessor(around - distance, COST_OF_JUMP);
    }
  }

  #tryZeros(row: number): void {
    let cost = 0;
    for (let word = 0; word < this.#length; word++) cost += costOfError(this.#rows.values[this.#at + word]);
    this.#consider(Basis.sibling, row, cost);
  }

  #tryPredecessor(row: number, cost: number): void {
    if (row < 0 || row >= this.#previous.rowCount) return;
    this.#try(Basis.moving, this.#previous, row, cost);
    this.#try(Basis.still, this.#previous, row, cost);
  }

  #try(basis: number, table: CommandRows, row: number, baseCost: number): void {
    const from = table.starts[row];
    if (table.starts[row + 1] - from !== this.#length) return;
    let cost = baseCost;
    const { values } = this.#rows;
    const { velocities } = this.#previous;
    for (let word = 0; word < this.#length && cost < this.#cost; word++) {
      const velocity = basis === Basis.moving ? velocities[from + word] : 0;
      cost += costOfError((values[this.#at + word] - table.values[from + word] - velocity) | 0);
    }
    this.#consider(basis, row, cost);
  }

  #consider(basis: number, row: number, cost: number): void {
    if (cost >= this.#cost) return;
    this.#basis = basis;
    this.#base = row;
    this.#cost = cost;
  }

  #error(basis: number, table: CommandRows | null, from: number, word: number): number {
    const velocity = basis === Basis.moving ? this.#previous.velocities[from + word] : 0;
    return (this.#rows.values[this.#at + word] - (table ? table.values[from + word] : 0) - velocity) | 0;
  }

  #write(row: number): void {
    const [basis, base] = [this.#basis, this.#base];
    if (basis === Basis.moving && this.#cost === 0) {
      this.#run++;
      this.#nextPredecessor++;
      return;
    }
    this.#endRun();
    if (basis === Basis.sibling) {
      this.#writer.unsigned((row - base) * 4 + basis);
      if (base === row) this.#writer.unsigned(this.#length);
      this.#writeCorrections(base === row ? null : this.#rows);
    } else {
      this.#writer.unsigned(zigzag(base - this.#nextPredecessor) * 4 + basis);
      this.#nextPredecessor = base + 1;
      this.#writeCorrections(this.#previous);
    }
  }

  #writeCorrections(table: CommandRows | null): void {
    const from = table ? table.starts[this.#base] : 0;
    for (let first = 0; first < this.#length; first += 8) {
      const count = Math.min(8, this.#length - first);
      let wrong = 0;
      for (let bit = 0; bit < count; bit++) if (this.#error(this.#basis, table, from, first + bit)) wrong |= 1 << bit;
      this.#writer.byte(wrong);
      for (let bit = 0; bit < count; bit++) {
        if (wrong & (1 << bit)) this.#writer.unsigned(zigzag(this.#error(this.#basis, table, from, first + bit)));
      }
    }
  }

  #endRun(): void {
    if (this.#run > 0) this.#writer.unsigned(this.#run * 4 + Basis.run);
    this.#run = 0;
  }
}

/** Writes a commands record for a decoder whose latest table is `previous`. */
export function writeCommands(writer: RecordWriter, rows: CommandRows, previous: CommandTable): void {
  new TableWriter(writer, rows, previous).writeCheapest();
}

/** Writes records that leave any decoder with `table`, velocities included: the table one step back, then itself. */
export function restoreCommands(writer: RecordWriter, table: CommandTable): void {
  const { rowCount, starts, values, velocities } = table;
  const earlier = { rowCount, starts, velocities, values: values.map((value, word) => value - velocities[word]) };
  writeCommands(writer, earlier, NO_COMMANDS);
  new TableWriter(writer, table, earlier).writeInPlace();
}
