/** The version of SDL whose behaviour the newer calls follow. None is loaded. */
export function get_sdl_version(): [major: number, minor: number, patch: number] {
  return [2, 28, 4];
}
