import { sprites } from "./drawing/paired.js";
import { play } from "./drawing/scene.js";

play(sprites);
