export { Movie } from "./movie.js";
