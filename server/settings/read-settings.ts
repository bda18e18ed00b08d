// Turns options, flags and environment variables into checked settings, and describes them for `--help`.
import type { Kind } from "./kinds.js";
import { SETTING_GROUPS, SETTINGS, type Setting, type Settings } from "./settings.js";

/** A setting is unknown or invalid. The message is meant for the operator as it stands. */
export class SettingsError extends Error {
  override readonly name = "SettingsError";
}

const table = new Map<string, Setting<unknown>>(Object.entries(SETTINGS));

export const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
export const variableOf = (name: string): string => `BLITCAST_${name.replace(/[A-Z]/g, "_$&").toUpperCase()}`;

function checked(label: string, kind: Kind<unknown>, value: unknown, given: unknown = value): unknown {
  if (kind.accepts(value)) return value;
  throw new SettingsError(`${label} must be ${kind.expected}${kind.secret ? "" : `, not ${JSON.stringify(given)}`}.`);
}

/** Checks options given in code and fills in the defaults. */
export function resolveSettings({ games, ...options }: Partial<Settings>): Settings {
  if (typeof games !== "string" || !games) throw new SettingsError("Name a game file or a folder of games.");
  const values = new Map([...table].map(([name, { fallback }]) => [name, fallback]));
  for (const [name, value] of Object.entries(options)) {
    const setting = table.get(name);
    if (!setting) throw new SettingsError(`There is no setting named ${name}.`);
    if (value !== undefined) values.set(name, checked(name, setting.kind, value));
  }
  const settings = { games, ...Object.fromEntries(values) } as Settings;
  if (settings.accessToken !== undefined && settings.accessToken === settings.operatorToken) {
    throw new SettingsError("The access token and the operator token must differ, or every player is an operator.");
  }
  return settings;
}

function readVariables(env: NodeJS.ProcessEnv): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const [name, { kind }] of table) {
    // Compose files pass an unset variable on as an empty one.
    const text = env[variableOf(name)];
    if (text) options[name] = checked(variableOf(name), kind, kind.fromText(text), text);
  }
  return options;
}

function readArguments(args: readonly string[]): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (!arg.startsWith("-")) {
      if (options.games) throw new SettingsError("Name just one game file or folder of games.");
      options.games = arg;
      continue;
    }
    const [flag = arg, inline] = arg.split(/=(.*)/s);
    const found = [...table].find(([name]) => flagOf(name) === flag);
    if (!found) throw new SettingsError(`There is no option ${flag}. See blitcast serve --help.`);
    const [name, { kind }] = found;
    const text = inline ?? (kind.placeholder ? rest.shift() : "true");
    if (text === undefined || (inline === undefined && text.startsWith("--"))) {
      throw new SettingsError(`${flag} needs a value: ${kind.expected}.`);
    }
    const value = checked(flag, kind, kind.fromText(text), text);
    options[name] = kind.repeats ? [options[name] ?? [], value].flat() : value;
  }
  return options;
}

/** Reads the arguments that follow `blitcast serve`. A flag wins over its variable. */
export function parseSettings(args: readonly string[], env: NodeJS.ProcessEnv): Settings {
  return resolveSettings({ ...readVariables(env), ...readArguments(args) });
}

/** The default as text, which is empty for a setting that is off or unset. */
export function defaultOf({ fallback }: Setting<unknown>): string {
  return fallback === undefined || fallback === false ? "" : String(fallback);
}

/** The options of `blitcast serve`, for `--help`. */
export function settingsHelp(): string {
  const groups = Object.entries(SETTING_GROUPS).map(([title, group]) => {
    const lines = Object.entries<Setting<unknown>>(group).map(([name, setting]) => {
      const usage = `${flagOf(name)} ${setting.kind.placeholder ?? ""}`;
      return `  ${usage.padEnd(29)}${setting.help}${defaultOf(setting) && ` (${defaultOf(setting)})`}`;
    });
    return [`${title}:`, ...lines].join("\n");
  });
  return [...groups, "Each option is also a variable: --max-rooms is BLITCAST_MAX_ROOMS."].join("\n\n");
}
