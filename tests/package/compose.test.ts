// No engine runs in the tests, so these read the container files. `npm run check:image` builds and runs the image.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { parseSettings } from "../../server/settings/read-settings.js";
import { SETTINGS } from "../../server/settings/settings.js";
import { unknownVariables } from "../../server/settings/variables.js";
import { gatewayFor } from "../support/gateway.js";

/** As Compose reads it when no variable is set. */
const text = readFileSync("docker-compose.yml", "utf8").replace(/\$\{\w+:-(.*?)\}/g, "$1");
const { services, volumes } = parse(text, { merge: true });
const NODES = ["blitcast", "node1", "node2"];

const imageVariables = Object.fromEntries(
  [...readFileSync("docker/Dockerfile", "utf8").matchAll(/(BLITCAST_\w+)=(\S+)/g)].map(([, ...pair]) => pair),
);

test("every service that runs the image is a node, or the one that fills the volumes", () => {
  expect(Object.keys(services).filter((name) => services[name].build)).toEqual(["fill-volumes", ...NODES]);
  expect(services["fill-volumes"]).toMatchObject({ depends_on: [], restart: "no" });
});

test.each(NODES)("%s starts once the volumes are filled, keeps saves on one, and is given time to drain", (name) => {
  const node = services[name];
  expect(node.depends_on["fill-volumes"]).toEqual({ condition: "service_completed_successfully" });
  expect(node.volumes).toEqual(services["fill-volumes"].volumes);

  const env = { ...imageVariables, ...node.environment };
  for (const variable of Object.keys(env)) env[variable] = String(env[variable]);
  expect(unknownVariables(SETTINGS, env)).toEqual([]);
  const { dataDir, drainSeconds, quitSeconds } = parseSettings(["/games"], env);
  expect(node.volumes).toContain(`saves:${dataDir}`);
  expect(volumes).toHaveProperty("saves");
  expect(SETTINGS.drainSeconds.kind.fromText(node.stop_grace_period)).toBeGreaterThan(drainSeconds + quitSeconds);
});

test("the file for the sandbox turns it on for every node", () => {
  const added = parse(readFileSync("docker/compose.sandbox.yml", "utf8")).services;
  expect(Object.keys(added)).toEqual(NODES);
  for (const name of NODES) expect(parseSettings(["/games"], added[name].environment).sandbox).toBe(true);
});

test("the health check finds a server by variables as people type them, and fails where there is none", async () => {
  const { port } = new URL((await gatewayFor({ prefix: "/arcade" })).url);
  async function check(prefix: string) {
    const env = { BLITCAST_PORT: ` ${port}\n`, BLITCAST_PREFIX: prefix };
    return (await once(spawn(process.execPath, ["docker/healthcheck.mjs"], { env }), "exit"))[0];
  }
  expect([await check('"/arcade/"'), await check("")]).toEqual([0, 1]);
});
