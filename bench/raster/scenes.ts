// The drawing of whole frames, without showing them.
import { fileURLToPath } from "node:url";
import * as scenes from "../scenes/drawing/paired.js";
import type { Row } from "./measure.js";
import { screen } from "./pictures.js";

export const scenesInPython = `
import sys
sys.path.append(${JSON.stringify(fileURLToPath(new URL("../scenes", import.meta.url)))})
from scenes import SCENES
frames = {name: scene(screen) for name, scene in SCENES.items()}
`;

export const sceneRows: Row[] = Object.entries(scenes).map(([name, scene]) => ({
  name: `scene ${name}`,
  run: scene(screen),
  python: `frames["${name}"](i)`,
}));
