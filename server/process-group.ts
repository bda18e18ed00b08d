/** Kills a room's process and all that it started, such as ffmpeg. Each room leads a process group of its own. */
export function killGroup(leader: number): void {
  try {
    process.kill(process.platform === "win32" ? leader : -leader, "SIGKILL");
  } catch {
    // All of them have exited already.
  }
}
