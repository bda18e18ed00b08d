import { veiled } from "./drawing/composed.js";
import { play } from "./drawing/scene.js";

play(veiled);
