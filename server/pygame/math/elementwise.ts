import { readNumber } from "../rect/coordinates.js";
import { EPSILON } from "./measures.js";

/** What `elementwise()` gives. The right side is a number or a vector, and a comparison must hold for each component. */
export class Elementwise<Vector, Other> {
  readonly #parts: readonly number[];
  readonly #make: (parts: number[]) => Vector;
  readonly #read: (call: string, value: unknown) => Iterable<number>;

  constructor(
    parts: readonly number[],
    make: (parts: number[]) => Vector,
    read: (call: string, value: unknown) => Iterable<number>,
  ) {
    this.#parts = parts;
    this.#make = make;
    this.#read = read;
  }

  /** Python's `+`. */
  add(other: number | Other): Vector {
    return this.#combine("add", other, (a, b) => a + b);
  }

  /** Python's `-`. */
  sub(other: number | Other): Vector {
    return this.#combine("sub", other, (a, b) => a - b);
  }

  /** Python's `*`. */
  mul(other: number | Other): Vector {
    return this.#combine("mul", other, (a, b) => a * b);
  }

  /** Python's `/`. */
  div(other: number | Other): Vector {
    return this.#combine("div", other, (a, b) => a / b);
  }

  /** Python's `//`. */
  floordiv(other: number | Other): Vector {
    return this.#combine("floordiv", other, (a, b) => Math.floor(a / b));
  }

  /** Python's `%`, whose result has the sign of the divisor. */
  mod(other: number | Other): Vector {
    return this.#combine("mod", other, (a, b) => (a % b) + ((a % b) * b < 0 ? b : 0));
  }

  /** Python's `**`. */
  pow(other: number | Other): Vector {
    return this.#combine("pow", other, (a, b) => a ** b);
  }

  /** Python's `abs`. */
  abs(): Vector {
    return this.#make(this.#parts.map(Math.abs));
  }

  /** Python's `round`, which takes a half to the even neighbour. */
  round(digits = 0): Vector {
    return this.#combine("round", 10 ** readNumber("elementwise.round", digits), (a, scale) => {
      const nearest = Math.round(a * scale);
      return (nearest - a * scale === 0.5 ? nearest - Math.abs(nearest % 2) : nearest) / scale;
    });
  }

  /** Python's `==`, to within a millionth. */
  equals(other: number | Other): boolean {
    return this.#pairwise("equals", other, (a, b) => Math.abs(a - b) < EPSILON).every(Boolean);
  }

  /** Python's `<`. */
  lt(other: number | Other): boolean {
    return this.#pairwise("lt", other, (a, b) => a < b).every(Boolean);
  }

  /** Python's `<=`. */
  le(other: number | Other): boolean {
    return this.#pairwise("le", other, (a, b) => a <= b).every(Boolean);
  }

  /** Python's `>`. */
  gt(other: number | Other): boolean {
    return this.#pairwise("gt", other, (a, b) => a > b).every(Boolean);
  }

  /** Python's `>=`. */
  ge(other: number | Other): boolean {
    return this.#pairwise("ge", other, (a, b) => a >= b).every(Boolean);
  }

  #pairwise<T>(method: string, other: unknown, operate: (a: number, b: number) => T): T[] {
    const call = `elementwise.${method}`;
    const theirs =
      typeof other === "number" ? this.#parts.map(() => readNumber(call, other)) : [...this.#read(call, other)];
    return this.#parts.map((part, index) => operate(part, theirs[index]));
  }

  #combine(method: string, other: unknown, operate: (a: number, b: number) => number): Vector {
    const parts = this.#pairwise(method, other, (a, b) => {
      const result = operate(a, b);
      if (!Number.isFinite(result)) throw new RangeError(`elementwise.${method}: ${a} and ${b} give no finite number`);
      // Adding zero turns -0 into 0.
      return result + 0;
    });
    return this.#make(parts);
  }
}
