import { scroller } from "./drawing/paired.js";
import { play } from "./drawing/scene.js";

play(scroller);
