// What a blitcast.json says of its game, for people to read.

export interface About {
  readonly title?: string;
  readonly description?: string;
  /** A line for each control. */
  readonly controls?: string;
}

const isString = (value: unknown): value is string => typeof value === "string";

/** A reader of text of at most `limit` characters. Blank text counts as none. */
function prose(limit: number): (value: unknown) => string | undefined {
  return (value) => {
    if (!isString(value)) throw new Error(`must be text in quotes, not ${JSON.stringify(value)}`);
    const text = value
      .replace(/\r\n?/g, "\n")
      .replace(/[^\P{Cc}\n]/gu, " ")
      .trim();
    const { length } = [...text];
    if (length > limit) throw new Error(`may have ${limit} characters, and has ${length}`);
    return text || undefined;
  };
}

/** Controls may be written as text, as a list of lines, or as an object from keys to what they do. */
function controlLines(value: unknown): string {
  if (isString(value)) return value;
  if (typeof value === "object" && value !== null && Object.values(value).every(isString)) {
    return (Array.isArray(value) ? value : Object.entries(value).map((entry) => entry.join(": "))).join("\n");
  }
  throw new Error(`must be text, a list of lines or an object such as {"Space": "jump"}, not ${JSON.stringify(value)}`);
}

/** The readers of these fields. Each gives the value to use, or throws words that follow the field's name. */
export const ABOUT_FIELDS = {
  title: (value: unknown) => prose(200)(value)?.replace(/\s*\n\s*/g, " "),
  description: prose(4000),
  controls: (value: unknown) => prose(4000)(controlLines(value)),
};
