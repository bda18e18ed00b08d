// buildah, with all its images and containers in one folder, so that removing that leaves nothing behind.
import { execFileSync } from "node:child_process";
import { join } from "node:path";

export class Buildah {
  /** @param {string} folder */
  constructor(folder) {
    /** What comes before every command. */
    this.options = ["--root", join(folder, "storage"), "--runroot", join(folder, "run")];
  }

  /**
   * Runs a command, and gives what it prints.
   * @param {string[]} args
   */
  ask(...args) {
    return execFileSync("buildah", [...this.options, ...args], {
      encoding: "utf8",
      stdio: ["ignore", "pipe", 2],
    }).trim();
  }

  /**
   * Runs a command whose progress is worth showing.
   * @param {string[]} args
   */
  show(...args) {
    execFileSync("buildah", [...this.options, ...args], { stdio: ["ignore", "inherit", "inherit"] });
  }
}
