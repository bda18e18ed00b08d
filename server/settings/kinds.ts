// The kinds of value that a setting can hold: how each is read from text, and what makes it valid.

export interface Kind<Value> {
  /** Stands for the value in `--help`. A switch has none. */
  readonly placeholder?: string;
  /** Completes "must be ...". */
  readonly expected: string;
  /** Whether the flag may be given more than once. */
  readonly repeats?: boolean;
  /** Whether the value must stay out of messages and of games' environments. */
  readonly secret?: boolean;
  fromText(text: string): unknown;
  accepts(value: unknown): value is Value;
}

const SWITCH_WORDS = new Map([
  ...["1", "true", "yes", "on"].map((word) => [word, true] as const),
  ...["0", "false", "no", "off"].map((word) => [word, false] as const),
]);

export const toggle: Kind<boolean> = {
  expected: "true or false",
  fromText: (text) => SWITCH_WORDS.get(text.toLowerCase()),
  accepts: (value) => typeof value === "boolean",
};

const toNumber = (text: string): number => (/^\d+(\.\d+)?$/.test(text) ? Number(text) : Number.NaN);

export function count(min: number, max = 1_000_000): Kind<number> {
  return {
    placeholder: "N",
    expected: `a whole number from ${min} to ${max}`,
    fromText: toNumber,
    accepts: (value): value is number => Number.isInteger(value) && Number(value) >= min && Number(value) <= max,
  };
}

/** Timers overflow after about 24 days. */
const MAX_SECONDS = 2_000_000;

export function seconds(min: number): Kind<number> {
  return {
    placeholder: "SECONDS",
    expected: `a number of seconds from ${min} to ${MAX_SECONDS}`,
    fromText: toNumber,
    accepts: (value): value is number => typeof value === "number" && value >= min && value <= MAX_SECONDS,
  };
}

export function text(placeholder: string, expected: string, isValid: (text: string) => boolean): Kind<string> {
  return {
    placeholder,
    expected,
    fromText: (given) => given,
    accepts: (value): value is string => typeof value === "string" && isValid(value),
  };
}

export const path: Kind<string> = text("PATH", "a path", (given) => given !== "");

export function oneOf<const Word extends string>(...words: Word[]): Kind<Word> {
  return text("LEVEL", `one of ${words.join(", ")}`, (given) => words.includes(given as Word)) as Kind<Word>;
}

export function url(...schemes: string[]): Kind<string> {
  return text(
    "URL",
    `a URL that starts with ${schemes.map((scheme) => `${scheme}://`).join(" or ")}`,
    (given) => URL.canParse(given) && schemes.some((scheme) => given.startsWith(`${scheme}://`)),
  );
}

export function list(item: Kind<string>, separator = ","): Kind<readonly string[]> {
  return {
    ...item,
    repeats: true,
    fromText: (given) => given.split(separator).flatMap((part) => part.trim() || []),
    accepts: (value): value is string[] => Array.isArray(value) && value.every(item.accepts),
  };
}

export function secret(kind: Kind<string>): Kind<string> {
  return { ...kind, secret: true };
}
