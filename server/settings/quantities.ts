// Numbers as people type them: `2,000`, `1.5G`, `1h 30m`. Text that is no such number gives NaN.

/** Pairs a pattern for the spellings of a unit with its worth. */
export type Units = readonly (readonly [spellings: RegExp, worth: number])[];

/** In seconds. */
export const TIME_UNITS: Units = [
  [/^ms$/, 0.001],
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(d|days?)$/, 86_400],
];

/** In bytes. As for Docker, a kilobyte is 1024 of them however it is spelt. */
export const SIZE_UNITS: Units = [
  [/^(b|bytes?)$/, 1],
  [/^ki?b?$/, 2 ** 10],
  [/^mi?b?$/, 2 ** 20],
  [/^gi?b?$/, 2 ** 30],
  [/^ti?b?$/, 2 ** 40],
];

/** Reads a plain decimal number, whose thousands may be set apart. */
export function readNumber(text: string): number {
  return /^(\d+|[1-9]\d{0,2}([,_]\d{3})+)(\.\d+)?$/.test(text) ? Number(text.replace(/[,_]/g, "")) : Number.NaN;
}

/** Reads a sum of terms with units, as a multiple of `base`. A number that stands alone is in `base` already. */
export function readQuantity(text: string, units: Units, base = 1): number {
  if (!/[a-z]$/i.test(text)) return readNumber(text);
  const terms = text.toLowerCase().split(/(?<=[a-z]) *(?=\d)/);
  const amounts = terms.map((term) => {
    const [, number = "", unit = ""] = /^(\S+?) *([a-z]+)$/.exec(term) ?? [];
    return readNumber(number) * (units.find(([spellings]) => spellings.test(unit))?.[1] ?? Number.NaN);
  });
  return amounts.reduce((sum, amount) => sum + amount) / base;
}
