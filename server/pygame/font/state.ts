import { PygameError } from "../error.js";

let ready = false;

/** Starts the font module. It does no harm to call it again. */
export function init(): void {
  ready = true;
}

/** Stops the font module. Fonts that exist go on working, but no new one can be made. */
export function quit(): void {
  ready = false;
}

/** Whether the font module has been started. */
export function get_init(): boolean {
  return ready;
}

export function requireInit(call: string): void {
  if (!ready) throw new PygameError(`${call}: font not initialized; call pygame.init or pygame.font.init first`);
}
