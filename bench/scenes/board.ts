import { board } from "./drawing/paired.js";
import { play } from "./drawing/scene.js";

play(board);
