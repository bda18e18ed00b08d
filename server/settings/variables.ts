// The environment variables that stand for flags.
import { readFileSync } from "node:fs";
import { readValue, SettingsError, type Table, type Values } from "./flags.js";
import { type Kind, unquoted } from "./kinds.js";
import { didYouMean, nearest } from "./spelling.js";

/** Names the browser for the project's own tests. */
const NOT_SETTINGS = ["BLITCAST_BROWSER"];

/** The variable of a setting: BLITCAST_MAX_ROOMS for `maxRooms`. */
export const variableOf = (name: string): string => `BLITCAST_${name.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
const fileVariableOf = (name: string): string => `${variableOf(name)}_FILE`;

function readSecretFile(variable: string, kind: Kind<unknown>, path: string): unknown {
  let text: string;
  try {
    text = readFileSync(unquoted(path.trim()), "utf8");
  } catch (error) {
    // Without the path, in case the secret itself was put there.
    const cause = (error as Error).message.replace(/, \w+( '.*)?$/s, "");
    throw new SettingsError(`${variable} must name a file that can be read (${cause}).`);
  }
  if (!text.trim()) throw new SettingsError(`The file that ${variable} names is empty.`);
  return readValue(`The file that ${variable} names`, kind, text);
}

/** Compose files pass an unset variable on as an empty one. A blank secret is refused, since it would open the server. */
function readVariable(name: string, kind: Kind<unknown>, env: NodeJS.ProcessEnv): unknown {
  const [variable, fileVariable] = [variableOf(name), fileVariableOf(name)];
  const { [variable]: text = "", [fileVariable]: path } = env;
  if (!kind.secret) return unquoted(text.trim()) ? readValue(variable, kind, text) : undefined;
  if (text && path) throw new SettingsError(`Set ${variable} or ${fileVariable}, not both.`);
  if (path) return readSecretFile(fileVariable, kind, path);
  return text ? readValue(variable, kind, text) : undefined;
}

/** The checked values of those settings that `env` has. A secret may be in the file that its `_FILE` variable names. */
export function readVariables<Of extends Table>(table: Of, env: NodeJS.ProcessEnv): Partial<Values<Of>> {
  const entries = Object.entries(table).map(([name, { kind }]) => [name, readVariable(name, kind, env)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A warning for each variable that seems meant for blitcast and is no setting. It never holds the value. */
export function unknownVariables(table: Table, env: NodeJS.ProcessEnv): string[] {
  const known = Object.entries(table).flatMap(([name, { kind }]) =>
    kind.secret ? [variableOf(name), fileVariableOf(name)] : variableOf(name),
  );
  return Object.keys(env).flatMap((given) => {
    const name = process.platform === "win32" ? given.toUpperCase() : given;
    if (known.includes(name) || NOT_SETTINGS.includes(name)) return [];
    const guess = nearest(name, known);
    return guess || /^blitcast_/i.test(name) ? `${given} is not a setting, and is ignored.${didYouMean(guess)}` : [];
  });
}
