// Checks each layer with its own globals, so that the compiler guards the boundaries between them.
import { filesIn, tsc } from "./tools.mjs";

const layers = ["protocol", "server", "client", "scripts", "examples", "bench"];
for (const config of layers.flatMap(filesIn)) {
  if (config.endsWith("/tsconfig.json") && !config.includes("/assembly/")) tsc("-p", config);
}
