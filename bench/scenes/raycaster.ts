import { raycaster } from "./drawing/improvised.js";
import { play } from "./drawing/scene.js";

play(raycaster);
