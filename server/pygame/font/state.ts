import { PygameError } from "../error.js";

/** Stands for the time from one `init` to the next `quit`. */
let session: symbol | undefined;

/** Starts the font module. It does no harm to call it again. */
export function init(): void {
  session ??= Symbol("font session");
}

/** Stops the font module. Fonts that exist go on working, but no new one can be made. */
export function quit(): void {
  session = undefined;
}

/** Whether the font module has been started. */
export function get_init(): boolean {
  return session !== undefined;
}

/** The version of SDL_ttf whose behaviour is followed. */
export function get_sdl_ttf_version(_linked = true): [major: number, minor: number, patch: number] {
  return [2, 20, 1];
}

export function currentSession(call: string): symbol {
  if (!session) throw new PygameError(`${call}: font not initialized; call pygame.init or pygame.font.init first`);
  return session;
}

export function requireSession(call: string, own: symbol): void {
  if (own !== session) throw new PygameError(`${call}: Invalid font (font module quit since font created)`);
}
