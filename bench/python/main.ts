// npm run bench:python [-- [--only calls|games|rooms|streams] [--screenshots FOLDER] PATTERN]
// Python games on blitcast beside the real pygame. Exits 1 if a target is missed. PATTERN picks rows by name.
import { parseArgs } from "node:util";
import { timeCalls } from "./calls.js";
import { timeGames } from "./games.js";
import { measureRooms } from "./rooms.js";
import { streamGames } from "./streams.js";

const { values, positionals } = parseArgs({
  options: { only: { type: "string" }, screenshots: { type: "string" } },
  allowPositionals: true,
});
const pattern = new RegExp(positionals.join("|"), "i");

for (const [name, run] of Object.entries({
  calls: timeCalls,
  games: timeGames,
  rooms: measureRooms,
  streams: streamGames,
})) {
  if ((values.only ?? name) !== name) continue;
  await run(pattern, values.screenshots);
  console.log();
}
