// Puts a movie's frames on its target surface.
import type { Video } from "../../media/movie/film.js";
import type { Size } from "../../media/movie/reel.js";
import { hostService } from "../../threads/bridge.js";
import { runDueChores } from "../../threads/chores.js";
import { OPENGL } from "../constants/flags.js";
import { get_surface } from "../display/mode.js";
import { update } from "../display/publish.js";
import { blit } from "../surface/blit.js";
import { ARGB } from "../surface/format.js";
import { SurfaceState, screen } from "../surface/state.js";
import { type Surface, stateOf } from "../surface/surface.js";

export const movieFiles = hostService<typeof import("../../media/movie/movie-service.js")>("media/movie/movie-service");

const CALL = "Movie";
let nextId = 0;

export class Projector {
  readonly #id = nextId++;
  readonly #video: Video;
  /** Undefined stands for the display, whichever that is when a frame is drawn. */
  #target: Surface | null | undefined;
  #position: readonly [x: number, y: number] = [0, 0];
  #size: Size;
  /** Holds a frame on its way to the target, whose format may be any. */
  #slide: SurfaceState | undefined;

  constructor(video: Video) {
    this.#video = video;
    this.#size = [video.width, video.height];
  }

  aim(target: Surface | null, position: readonly [x: number, y: number], size: Size | null): void {
    this.#target = target;
    this.#position = position;
    this.#size = size ?? [this.#video.width, this.#video.height];
  }

  /** Draws a frame, and publishes it if it is on the display. Unless `exact`, one that is not ready is left out. */
  show(index: number, exact: boolean): void {
    const surface = this.#target === undefined ? get_surface() : this.#target;
    const target = surface && stateOf(CALL, surface);
    const [width, height] = this.#size;
    if (target) target.refresh = runDueChores;
    if (!target || target.locks || target.flags & OPENGL || width * height === 0) return;
    const frame = movieFiles.call.frame(this.#id, this.#video, this.#size, index, exact);
    if (!frame) return;
    if (this.#slide?.width !== width || this.#slide.height !== height) {
      this.#slide = SurfaceState.create(CALL, width, height, ARGB);
      this.#slide.alpha = null;
    }
    this.#slide.write((bytes, offset, pitch) => {
      for (let y = 0; y < height; y++)
        bytes.set(frame.subarray(4 * width * y, 4 * width * (y + 1)), offset + y * pitch);
    });
    const drawn = blit(CALL, target, this.#slide, this.#position, null, 0);
    if (target.store === screen.state?.store) update(drawn.move(target.x, target.y));
  }

  /** Lets the decoder go. The next frame starts another. */
  rest(): void {
    movieFiles.send.close(this.#id);
  }
}
