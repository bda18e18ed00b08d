// The environment variables that a game's process gets.
import { delimiter, resolve } from "node:path";

const SECRET_NAME = /TOKEN|SECRET|PASSWORD|PASSWD|CREDENTIAL|REDIS|(^|_)(KEY|AUTH|PASS)$|APIKEY/i;
const URL_WITH_PASSWORD = /:\/\/[^/@\s]*:[^/@\s]+@/;
/** Variables that are meant for games, whatever else their names say. */
const FOR_GAMES = /^GAME_/;
/** A shorter secret could be part of any value by chance, so it counts only as a whole value. */
const DISTINCT_LENGTH = 8;

/** The files that the operator names for games. */
export interface MediaPaths {
  /** Folders of tracks or CUE sheets, one for each CD drive. */
  readonly cd: readonly string[];
  /** Sound banks for MIDI. */
  readonly soundfont: readonly string[];
}

/** The variables that name those to `pygame.cdrom` and `pygame.mixer`. A game has another working directory. */
export function mediaVariables({ cd = [], soundfont = [] }: Partial<MediaPaths>): NodeJS.ProcessEnv {
  const variable = (name: string, paths: readonly string[]): NodeJS.ProcessEnv =>
    paths.length > 0 ? { [name]: paths.map((path) => resolve(path)).join(delimiter) } : {};
  return { ...variable("BLITCAST_CD", cd), ...variable("BLITCAST_SOUNDFONT", soundfont) };
}

/** `environment` less the variables that hold one of `secrets`, or that look like a secret by name or value. */
export function withoutSecrets(environment: NodeJS.ProcessEnv, secrets: readonly string[]): NodeJS.ProcessEnv {
  // SUDO_COMMAND and npm_lifecycle_script repeat the command line, with its tokens.
  const holds = (value: string, secret: string): boolean =>
    secret.length < DISTINCT_LENGTH ? value === secret : value.includes(secret);
  const isSecret = (name: string, value = ""): boolean =>
    secrets.some((secret) => holds(value, secret)) ||
    (!FOR_GAMES.test(name) && (SECRET_NAME.test(name) || URL_WITH_PASSWORD.test(value)));
  return Object.fromEntries(Object.entries(environment).filter(([name, value]) => !isSecret(name, value)));
}
