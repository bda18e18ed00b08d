// Tables of settings, and the one reader of command lines.
import { type Kind, unquoted } from "./kinds.js";
import { didYouMean, nearest } from "./spelling.js";

/** A flag or setting is unknown or invalid. The message is meant for the user as it stands. */
export class SettingsError extends Error {
  override readonly name = "SettingsError";
}

export interface Setting<Value> {
  readonly kind: Kind<Value>;
  readonly fallback: Value;
  readonly help: string;
}

export type Table = Readonly<Record<string, Setting<unknown>>>;
export type Values<Of extends Table> = { readonly [Name in keyof Of]: Of[Name]["fallback"] };

export function setting<Value>(kind: Kind<Value>, fallback: NoInfer<Value>, help: string): Setting<Value> {
  return { kind, fallback, help };
}

export function optional<Value>(kind: Kind<Value>, help: string): Setting<Value | undefined> {
  return { kind, fallback: undefined, help };
}

export const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

export function checked(label: string, kind: Kind<unknown>, value: unknown, given: unknown = value): unknown {
  if (kind.accepts(value)) return value;
  const fault = typeof value === "string" && kind.faultOf?.(value);
  if (fault) throw new SettingsError(`${label} is not valid. ${fault}`);
  throw new SettingsError(`${label} must be ${kind.expected}${kind.secret ? "" : `, not ${JSON.stringify(given)}`}.`);
}

/** Reads typed text, less the spaces and quotes around it. A secret that is valid with its quotes keeps them. */
export function readValue(label: string, kind: Kind<unknown>, given: string): unknown {
  const text = given.trim();
  return checked(label, kind, kind.fromText(kind.secret && kind.accepts(text) ? text : unquoted(text)), given);
}

export function defaultsOf<Of extends Table>(table: Of): Values<Of> {
  return Object.fromEntries(Object.entries(table).map(([name, { fallback }]) => [name, fallback])) as Values<Of>;
}

export interface CommandLine<Of extends Table> {
  readonly operands: readonly string[];
  readonly flags: Partial<Values<Of>>;
  /** How many of the operands stand before a `--`. */
  readonly beforeDashes: number;
}

/** Reads the arguments that follow `blitcast COMMAND`. Everything after `--` is an operand. */
export function readCommandLine<Of extends Table>(
  command: string,
  table: Of,
  args: readonly string[],
): CommandLine<Of> {
  const operands: string[] = [];
  const flags: Record<string, unknown> = {};
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined && arg !== "--"; arg = rest.shift()) {
    if (!arg.startsWith("-")) {
      operands.push(arg);
      continue;
    }
    const [flag = arg, inline] = arg.split(/=(.*)/s);
    const found = Object.entries(table).find(([name]) => flagOf(name) === flag);
    if (!found) {
      const guess = didYouMean(nearest(flag, Object.keys(table).map(flagOf)));
      throw new SettingsError(`There is no option ${flag}.${guess} See blitcast ${command} --help.`);
    }
    const [name, { kind }] = found;
    const text = inline ?? (kind.placeholder ? rest.shift() : "true");
    if (text === undefined || (inline === undefined && text.startsWith("--"))) {
      throw new SettingsError(`${flag} needs a value: ${kind.expected}.`);
    }
    const value = readValue(flag, kind, text);
    flags[name] = kind.repeats ? [flags[name] ?? [], value].flat() : value;
  }
  return { operands: [...operands, ...rest], flags: flags as Partial<Values<Of>>, beforeDashes: operands.length };
}

/** The default as text, which is empty for a setting that is off or unset. */
export function defaultOf({ fallback }: Setting<unknown>): string {
  return fallback === undefined || fallback === false ? "" : String(fallback);
}

/** A line for each flag, for `--help`. */
export function flagsHelp(table: Table): string {
  const lines = Object.entries(table).map(([name, setting]) => {
    const usage = `${flagOf(name)} ${setting.kind.placeholder ?? ""}`;
    return `  ${usage.padEnd(29)}${setting.help}${defaultOf(setting) && ` (${defaultOf(setting)})`}`;
  });
  return lines.join("\n");
}
