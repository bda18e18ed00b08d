import { pixelart } from "./drawing/improvised.js";
import { play } from "./drawing/scene.js";

play(pixelart);
