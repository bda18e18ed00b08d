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

export interface CommandRows {
  /** Where each row begins in `values`, and last where the rows end. */
  readonly starts: Int32Array;
  readonly values: Int32Array;
}

export interface CommandTable extends CommandRows {
  /** Each value less that of the row's predecessor, or zero if it had none. */
  readonly velocities: Int32Array;
}

export const NO_COMMANDS: CommandTable = {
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

export const rowCount = (rows: CommandRows): number => rows.starts.length - 1;

class TableReader implements CommandTable {
  readonly starts: Int32Array;
  readonly values: Int32Array;
  readonly velocities: Int32Array;
  readonly #reader: Reader;
  readonly #previous: CommandTable;
  #rows = 0;
  #nextPredecessor = 0;

  constructor(reader: Reader, previous: CommandTable) {
    this.#reader = reader;
    this.#previous = previous;
    this.starts = new Int32Array(reader.unsigned(MAX_COMMANDS) + 1);
    this.values = new Int32Array(reader.unsigned(MAX_COMMAND_WORDS));
    this.velocities = new Int32Array(this.values.length);
  }

  read(): CommandTable {
    while (this.#rows < rowCount(this)) {
      const tag = this.#reader.unsigned();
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
    return { starts: this.starts, values: this.values, velocities: this.velocities };
  }

  #follow(distance: number, moving: boolean, corrected: boolean): void {
    const previous = this.#previous;
    const predecessor = this.#nextPredecessor + distance;
    if (predecessor < 0 || predecessor >= rowCount(previous)) throw new MalformedFrame("a command has no predecessor");
    this.#nextPredecessor = predecessor + 1;
    const from = previous.starts[predecessor];
    const length = previous.starts[predecessor + 1] - from;
    const at = this.#addRow(length);
    const { values, velocities } = this;
    for (let word = 0; word < length; word++) {
      values[at + word] = previous.values[from + word] + (moving ? previous.velocities[from + word] : 0);
    }
    if (corrected) this.#correct(at, length);
    for (let word = 0; word < length; word++) velocities[at + word] = values[at + word] - previous.values[from + word];
  }

  #resemble(back: number): void {
    if (back > this.#rows) throw new MalformedFrame("a command has no such sibling");
    const from = this.starts[this.#rows - back];
    const length = back === 0 ? this.#reader.unsigned() : this.starts[this.#rows - back + 1] - from;
    const at = this.#addRow(length);
    if (back > 0) this.values.copyWithin(at, from, from + length);
    this.#correct(at, length);
  }

  #addRow(length: number): number {
    const at = this.starts[this.#rows];
    if (this.#rows === rowCount(this) || length <= Column.words || at + length > this.values.length) {
      throw new MalformedFrame("the commands do not fit their table");
    }
    this.starts[++this.#rows] = at + length;
    return at;
  }

  /** For each eight words: a byte that marks the wrong ones, then what to add to each of those. */
  #correct(at: number, length: number): void {
    for (let first = 0; first < length; first += 8) {
      const wrong = this.#reader.byte();
      for (let bit = 0; bit < 8 && first + bit < length; bit++) {
        if (wrong & (1 << bit)) this.values[at + first + bit] += unzigzag(this.#reader.unsigned());
      }
    }
  }
}

export function readCommandTable(reader: Reader, previous: CommandTable): CommandTable {
  return new TableReader(reader, previous).read();
}
