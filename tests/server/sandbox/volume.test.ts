import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { lobbyOf } from "../../../scripts/player.mjs";
import { builtFile } from "../../../server/paths.js";
import { Client } from "../../support/client.js";
import { GAMES, heard } from "../../support/gateway.js";
import { lacks } from "../../support/needs.js";
import { temporaryFolder } from "../../support/temporary.js";

test.skipIf(lacks("bwrap"))(
  "the sandbox takes a --data-dir that is mounted nosuid and nodev, as a volume is",
  async () => {
    const [games, data] = [temporaryFolder(GAMES), temporaryFolder()];
    const mounting = 'mount --bind "$0" "$0" && mount -o remount,bind,nosuid,nodev "$0" && exec "$@"';
    const serve = [builtFile("server/cli/main.js"), "serve", join(games, "echo.js"), "--port=0", "--log-level=warn"];
    const command = ["sh", "-c", mounting, data, process.execPath, ...serve, "--sandbox", "--data-dir", data];
    const server = spawn("unshare", ["--map-root-user", "--mount", ...command], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    const exited = once(server, "exit");
    onTestFinished(async () => void (server.kill() && (await exited)));
    const url = await Promise.race([
      lobbyOf(server.stdout),
      exited.then(() => expect.fail("The server did not start.")),
    ]);
    expect(await heard(await Client.play(url, "echo"))).toBe("");
  },
);
