// Turns options, flags and environment variables into the server's checked settings.
import { checked, defaultsOf, flagsHelp, readCommandLine, readVariables, SettingsError } from "./flags.js";
import { SETTING_GROUPS, SETTINGS, type Settings } from "./settings.js";

/** Checks options given in code and fills in the defaults. */
export function resolveSettings({ games, ...options }: Partial<Settings>): Settings {
  if (typeof games !== "string" || !games) throw new SettingsError("Name a game file or a folder of games.");
  const given = Object.entries(options).flatMap(([name, value]) => {
    if (!Object.hasOwn(SETTINGS, name)) throw new SettingsError(`There is no setting named ${name}.`);
    return value === undefined ? [] : [[name, checked(name, SETTINGS[name as keyof typeof SETTINGS].kind, value)]];
  });
  const settings: Settings = { games, ...defaultsOf(SETTINGS), ...Object.fromEntries(given) };
  if (settings.accessToken !== undefined && settings.accessToken === settings.operatorToken) {
    throw new SettingsError("The access token and the operator token must differ, or every player is an operator.");
  }
  return settings;
}

/** Reads the arguments that follow `blitcast serve`. A flag wins over its variable. */
export function parseSettings(args: readonly string[], env: NodeJS.ProcessEnv): Settings {
  const variables = readVariables(SETTINGS, env);
  const { operands, flags } = readCommandLine("serve", SETTINGS, args);
  if (operands.length > 1) throw new SettingsError("Name just one game file or folder of games.");
  return resolveSettings({ ...variables, ...flags, games: operands[0] });
}

/** The options of `blitcast serve`, for `--help`. */
export function settingsHelp(): string {
  const groups = Object.entries(SETTING_GROUPS).map(([title, group]) => `${title}:\n${flagsHelp(group)}`);
  return [...groups, "Each option is also a variable: --max-rooms is BLITCAST_MAX_ROOMS."].join("\n\n");
}
