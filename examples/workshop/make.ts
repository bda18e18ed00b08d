// Makes the examples' art, sounds, film and lobby pictures anew: `npm run examples:assets`. It needs ffmpeg on PATH.
import { fileURLToPath } from "node:url";
import { makeArt } from "./art.js";
import { makeCovers } from "./covers.js";
import { makeFilm } from "./film.js";
import { makeSounds } from "./sounds.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
await makeArt();
makeSounds();
await makeFilm();
await makeCovers();
