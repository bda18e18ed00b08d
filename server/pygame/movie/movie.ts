import { PygameError } from "../error.js";
import type { FileSource } from "../files.js";
import { loading, locate, readPlays, readVolume } from "../mixer/loading.js";
import { type Point, readCoordinate, readNumber, readPoint } from "../rect/coordinates.js";
import { type RectStyle, readRect } from "../rect/rect-style.js";
import { sizeProblem } from "../surface/store.js";
import { type Surface, stateOf } from "../surface/surface.js";
import { Playback } from "./playback.js";
import { movieFiles } from "./projector.js";

const isPoint = (place: Point | RectStyle): boolean => {
  const items = place as ArrayLike<unknown>;
  return typeof items[0] === "number" && items[2] === undefined;
};

/** A movie, which plays in the background onto a surface: at first the display. Its sound needs no mixer. */
export class Movie {
  readonly #playback: Playback;
  #paused = false;

  /** Opens MPEG-1, or anything else that ffmpeg reads, from a path or from its bytes. */
  constructor(file: FileSource) {
    const call = "movie.Movie";
    const { name, source } = locate(call, file);
    this.#playback = loading(call, name, () => {
      const film = movieFiles.call.probeFilm(source);
      const problem = film.video && sizeProblem(film.video.width, film.video.height);
      if (problem) throw new Error(problem);
      return new Playback(film, name);
    });
  }

  /** Sets the surface to draw on, or none with null. A position places the picture; a rect also scales it. */
  set_display(surface: Surface | null, place?: Point | RectStyle | null): void {
    const call = "Movie.set_display";
    if (surface !== null) stateOf(call, surface).checkDrawable(call);
    const where = place ?? [0, 0];
    if (isPoint(where)) {
      this.#playback.projector?.aim(surface, readPoint(call, where), null);
      return;
    }
    const { x, y, w, h } = readRect(call, where);
    const problem = sizeProblem(w, h);
    if (problem) throw new PygameError(`${call}: ${problem}`);
    this.#playback.projector?.aim(surface, [x, y], [w, h]);
  }

  /** Plays from where the movie stands, or from the start if it has ended, and repeats `loops` times (-1: for ever). */
  play(loops = 0): void {
    this.#playback.start("Movie.play", readPlays("Movie.play", loops));
    this.#paused = false;
  }

  /** Stops picture and sound where they are. */
  stop(): void {
    this.#playback.halt();
    this.#playback.projector?.rest();
    this.#paused = false;
  }

  /** Pauses a playing movie, and resumes a paused one. */
  pause(): void {
    const { playing } = this.#playback;
    if (playing) this.#playback.halt();
    else if (this.#paused) this.#playback.start("Movie.pause");
    this.#paused = playing;
  }

  /** Goes back to the start. A playing movie plays on from there. */
  rewind(): void {
    this.#playback.seek("Movie.rewind", 0);
  }

  /** Moves ahead by some seconds, or back if they are negative. */
  skip(seconds: number): void {
    this.#playback.seek("Movie.skip", readNumber("Movie.skip", seconds) + this.#playback.seconds);
  }

  /** Goes to a frame, counted from 0, and draws it at once. Returns its number: the last, if it was past the end. */
  render_frame(frame: number): number {
    const call = "Movie.render_frame";
    const { film, projector } = this.#playback;
    const wanted = readCoordinate(call, frame);
    if (!film.video) return 0;
    const index = Math.max(0, Math.min(wanted, film.video.frames - 1));
    this.#playback.seek(call, index / film.video.fps);
    if (!this.#playback.playing) projector?.show(index, true);
    return index;
  }

  /** Sets the volume, from 0 to 1. */
  set_volume(value: number): void {
    this.#playback.volume = readVolume("Movie.set_volume", value, this.#playback.volume);
  }

  /** Whether the movie is playing. A paused one is not. */
  get_busy(): boolean {
    return this.#playback.playing;
  }

  /** The number of the frame at the present place, counted from 0. */
  get_frame(): number {
    return this.#playback.frameAt(this.#playback.seconds);
  }

  /** The present place, in seconds. */
  get_time(): number {
    return this.#playback.seconds;
  }

  /** The length in seconds. */
  get_length(): number {
    return this.#playback.film.seconds;
  }

  /** The picture's own size in pixels; `[0, 0]` if there is none. */
  get_size(): [width: number, height: number] {
    const { video } = this.#playback.film;
    return [video?.width ?? 0, video?.height ?? 0];
  }

  /** Whether the file has sound. */
  has_audio(): boolean {
    return this.#playback.film.sound !== null;
  }

  /** Whether the file has a picture. */
  has_video(): boolean {
    return this.#playback.film.video !== null;
  }
}
