import { cdrom, findDrives, requireDrives } from "./drives.js";

export { CD } from "./cd.js";

/** Starts the module. Its drives are the folders and CUE sheets named with `--cd`. */
export function init(): void {
  cdrom.drives ??= findDrives();
}

/** Stops and uninitialises every drive, and the module. */
export function quit(): void {
  for (const drive of cdrom.drives ?? []) drive.close();
  cdrom.drives = null;
}

/** Whether the module is initialised. */
export function get_init(): boolean {
  return cdrom.drives !== null;
}

/** The number of drives: 0 unless the operator named some. */
export function get_count(): number {
  return requireDrives("cdrom.get_count").length;
}
