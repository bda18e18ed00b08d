// The kinds of value that a setting can hold: how each is read from text, and what makes it valid.
import { readNumber, readQuantity, SIZE_UNITS, TIME_UNITS } from "./quantities.js";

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
  /** A sentence on what is wrong with a value that is refused, where `expected` would not show it. */
  faultOf?(text: string): string | undefined;
}

/** Text less the quotes around it, which `docker run --env-file` and Windows' `set` leave in a value. */
export const unquoted = (text: string): string => text.replace(/^(["'])((?:(?!\1).)*)\1$/s, "$2").trim();

const SWITCH_WORDS = new Map([
  ...["1", "true", "yes", "on"].map((word) => [word, true] as const),
  ...["0", "false", "no", "off"].map((word) => [word, false] as const),
]);

export const toggle: Kind<boolean> = {
  expected: "true or false",
  fromText: (text) => SWITCH_WORDS.get(text.toLowerCase()),
  accepts: (value) => typeof value === "boolean",
};

export function count(min: number, max = 1_000_000): Kind<number> {
  return {
    placeholder: "N",
    expected: `a whole number from ${min} to ${max}`,
    fromText: readNumber,
    accepts: (value): value is number => Number.isInteger(value) && Number(value) >= min && Number(value) <= max,
  };
}

function size(unit: string, unitBytes: number, example: string) {
  return (min: number, max = 1_000_000): Kind<number> => ({
    ...count(min, max),
    expected: `a whole number from ${min} to ${max}, in ${unit} or with a unit, such as ${example}`,
    fromText: (text) =>
      /[a-z]$/i.test(text) ? Math.floor(readQuantity(text, SIZE_UNITS, unitBytes)) : readNumber(text),
  });
}

/** A size that is kept in bytes, and may be typed with a unit. */
export const bytes = size("bytes", 1, "8k");
/** A size that is kept in MB, and may be typed with a unit. */
export const megabytes = size("MB", 2 ** 20, "256M");

/** Timers overflow after about 24 days. */
const MAX_SECONDS = 2_000_000;

export function seconds(min: number): Kind<number> {
  return {
    placeholder: "SECONDS",
    expected: `a number of seconds from ${min} to ${MAX_SECONDS}, or a time such as 30m`,
    fromText: (text) => readQuantity(text, TIME_UNITS),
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

/** One of some words, in any letter case. `synonyms` has what other programs call them. */
export function oneOf<const Word extends string>(
  words: readonly Word[],
  synonyms: Readonly<Record<string, NoInfer<Word>>> = {},
): Kind<Word> {
  return {
    placeholder: "LEVEL",
    expected: `one of ${words.join(", ")}`,
    fromText: (given) => synonyms[given.toLowerCase()] ?? given.toLowerCase(),
    accepts: (value): value is Word => words.includes(value as Word),
  };
}

export function url(...schemes: string[]): Kind<string> {
  return text(
    "URL",
    `a URL that starts with ${schemes.map((scheme) => `${scheme}://`).join(" or ")}`,
    (given) => URL.canParse(given) && schemes.some((scheme) => given.startsWith(`${scheme}://`)),
  );
}

export function list(item: Kind<string>, separator: string | RegExp = /[,\s]/): Kind<readonly string[]> {
  return {
    ...item,
    repeats: true,
    fromText: (given) => given.split(separator).flatMap((part) => unquoted(part.trim()) || []),
    accepts: (value): value is string[] => Array.isArray(value) && value.every(item.accepts),
  };
}

export function secret(kind: Kind<string>): Kind<string> {
  return { ...kind, secret: true };
}
