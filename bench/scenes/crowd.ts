import { crowd } from "./drawing/improvised.js";
import { play } from "./drawing/scene.js";

play(crowd);
