// The drawing commands of one frame, coded against those of the frame before.
//
// Games redraw the same things in the same order, a little moved. So each command names its predecessor in the
// previous table and is predicted to keep its velocity; only the words that defy the prediction are sent, and a run of
// commands that all obey it costs one byte. Differences by position alone were rejected: one bullet leaving the list
// would spoil the prediction of everything after it.
import { MAX_COMMAND_WORDS, MAX_COMMANDS, MalformedFrame } from "./format.js";
import { type Reader, unzigzag } from "./reader.js";

/** A row is the ids of its three bitmaps, then the command's words. */
export const Column = { target: 0, source: 1, table: 2, words: 3 } as const;

/** The arrays may be longer than the rows need. */
export interface CommandRows {
  readonly rowCount: number;
  /** Where each row begins in `values`, and last where the rows end. */
  readonly starts: Int32Array;
  readonly values: Int32Array;
}

export interface CommandTable extends CommandRows {
  /** Each value less that of the row's predecessor, or zero if it had none. */
  readonly velocities: Int32Array;
}

export const NO_COMMANDS: CommandTable = {
  rowCount: 0,
  starts: new Int32Array(1),
  values: new Int32Array(0),
  velocities: new Int32Array(0),
};

/** The low two bits of a row's tag. The bits above are its argument. */
export const Basis = {
  /** Argument: how many rows in a row are exactly the next predecessors, moved on. */
  run: 0,
  /** The predecessor, moved on. Argument: its signed distance from the next one. */
  moving: 1,
  /** The predecessor as it was. Argument: the same. */
  still: 2,
  /** An earlier row of this table. Argument: how far back; 0 is a row of zeros, whose length follows. */
  sibling: 3,
} as const;

/** One table after another, in the same memory. */
export class TableReader implements CommandTable {
  rowCount = 0;
  starts = NO_COMMANDS.starts;
  values = NO_COMMANDS.values;
  velocities = NO_COMMANDS.velocities;
  #reader!: Reader;
  #previous = NO_COMMANDS;
  #valueCount = 0;
  #rows = 0;
  #nextPredecessor = 0;

  /** Becomes the table that follows `previous`, which must be another. */
  read(reader: Reader, previous: CommandTable): this {
    this.#reader = reader;
    this.#previous = previous;
    this.#rows = this.#nextPredecessor = 0;
    this.rowCount = reader.unsigned(MAX_COMMANDS);
    this.#valueCount = reader.unsigned(MAX_COMMAND_WORDS);
    if (this.rowCount >= this.starts.length) this.starts = new Int32Array(withRoom(this.rowCount + 1));
    if (this.#valueCount > this.values.length) {
      this.values = new Int32Array(withRoom(this.#valueCount));
      this.velocities = new Int32Array(this.values.length);
    }
    while (this.#rows < this.rowCount) {
      const tag = reader.unsigned();
      const basis = tag & 3;
      const argument = tag >>> 2;
      if (basis === Basis.run) {
        for (let row = 0; row < argument; row++) this.#follow(0, true, false);
      } else if (basis === Basis.sibling) {
        this.#resemble(argument);
      } else {
        this.#follow(unzigzag(argument), basis === Basis.moving, true);
      }
    }
    return this;
  }

  #follow(distance: number, moving: boolean, corrected: boolean): void {
    const previous = this.#previous;
    const predecessor = this.#nextPredecessor + distance;
    if (predecessor < 0 || predecessor >= previous.rowCount) throw new MalformedFrame("a command has no predecessor");
    this.#nextPredecessor = predecessor + 1;
    const from = previous.starts[predecessor];
    const length = previous.starts[predecessor + 1] - from;
    const at = this.#addRow(length);
    const { values, velocities } = this;
    const { values: earlier, velocities: speeds } = previous;
    for (let word = 0; word < length; word++) {
      const velocity = moving ? speeds[from + word] : 0;
      values[at + word] = earlier[from + word] + velocity;
      velocities[at + word] = velocity;
    }
    if (corrected) this.#correct(at, length, true);
  }

  #resemble(back: number): void {
    if (back > this.#rows) throw new MalformedFrame("a command has no such sibling");
    const from = this.starts[this.#rows - back];
    const length = back === 0 ? this.#reader.unsigned() : this.starts[this.#rows - back + 1] - from;
    const at = this.#addRow(length);
    const { values, velocities } = this;
    for (let word = 0; word < length; word++) {
      values[at + word] = back > 0 ? values[from + word] : 0;
      velocities[at + word] = 0;
    }
    this.#correct(at, length, false);
  }

  #addRow(length: number): number {
    const at = this.starts[this.#rows];
    if (this.#rows === this.rowCount || length <= Column.words || at + length > this.#valueCount) {
      throw new MalformedFrame("the commands do not fit their table");
    }
    this.starts[++this.#rows] = at + length;
    return at;
  }

  /** For each eight words: a byte that marks the wrong ones, then what to add to each of those. */
  #correct(at: number, length: number, hasPredecessor: boolean): void {
    for (let first = 0; first < length; first += 8) {
      for (let wrong = this.#reader.byte(), word = first; wrong !== 0 && word < length; wrong >>= 1, word++) {
        if ((wrong & 1) === 0) continue;
        const error = unzigzag(this.#reader.unsigned());
        this.values[at + word] += error;
        if (hasPredecessor) this.velocities[at + word] += error;
      }
    }
  }
}

const withRoom = (length: number): number => Math.ceil(1.25 * length);
