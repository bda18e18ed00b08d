// A stand-in for the image node:NN-slim that takes no image registry: a minimal Debian from mmdebstrap, with Node and
// npm from the npm registry, and the user `node`.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";

/** The release of Debian that the real image is made from. */
const SUITE = "bookworm";

/**
 * @param {import("./buildah.mjs").Buildah} buildah
 * @param {string} name Such as node:22-slim.
 * @param {string} scratch A folder to work in.
 */
export function makeStandIn(buildah, name, scratch) {
  const [system, packages] = [join(scratch, "debian"), join(scratch, "packages")];
  /** @type {(program: string, ...args: string[]) => unknown} */
  const run = (program, ...args) => execFileSync(program, args, { stdio: ["ignore", "inherit", "inherit"] });
  run("mmdebstrap", "--quiet", "--variant=minbase", SUITE, system);
  run("chroot", system, "useradd", "--uid", "1000", "--create-home", "node");

  const node = `node-linux-${process.arch}`;
  mkdirSync(packages);
  run("npm", "install", "--prefix", packages, "--loglevel=error", `${node}@${/\d+/.exec(name)}`, "npm@10");
  cpSync(join(packages, "node_modules", node, "bin/node"), join(system, "usr/local/bin/node"));
  cpSync(join(packages, "node_modules/npm"), join(system, "usr/local/lib/node_modules/npm"), { recursive: true });
  symlinkSync("../lib/node_modules/npm/bin/npm-cli.js", join(system, "usr/local/bin/npm"));

  const variables = ["PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin"];
  // Where this machine needs an authority of its own to reach npm, so does the build.
  if (process.env.NODE_EXTRA_CA_CERTS) {
    cpSync(process.env.NODE_EXTRA_CA_CERTS, join(system, "etc/extra-ca.pem"), { dereference: true });
    variables.push("NODE_EXTRA_CA_CERTS=/etc/extra-ca.pem");
  }
  const container = buildah.ask("from", "scratch");
  buildah.ask("add", container, system, "/");
  buildah.ask("config", ...variables.flatMap((variable) => ["--env", variable]), container);
  buildah.ask("commit", "--quiet", "--rm", container, `docker.io/library/${name}`);
}
