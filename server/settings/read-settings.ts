// Turns options, flags and environment variables into the server's checked settings.
import { checked, defaultsOf, flagsHelp, readCommandLine, SettingsError } from "./flags.js";
import { unquoted } from "./kinds.js";
import { type GatewaySettings, SETTING_GROUPS, SETTINGS, type Settings } from "./settings.js";
import { readVariables } from "./variables.js";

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

/** A warning for each token that is in quotes. They stay part of it, since clients may already send them. */
export function quotedTokens({ accessToken, operatorToken }: GatewaySettings): string[] {
  return Object.entries({ access: accessToken, operator: operatorToken })
    .filter(([, token = ""]) => unquoted(token) !== token)
    .map(([name]) => `The ${name} token is in quotes, which count as part of it. Remove them unless that is meant.`);
}

/** The options of `blitcast serve`, for `--help`. */
export function settingsHelp(): string {
  const groups = Object.entries(SETTING_GROUPS).map(([title, group]) => `${title}:\n${flagsHelp(group)}`);
  return [...groups, "Each option is also a variable: --max-rooms is BLITCAST_MAX_ROOMS."].join("\n\n");
}
