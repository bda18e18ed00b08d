// CSS scales a canvas either with hard edges, which makes pixels of uneven widths, or smoothly, which blurs them all
// over. So at an uneven scale the player sees a copy, enlarged by a whole number, of which CSS smooths the remainder.
// The copy is shut in a shadow root: to scripts and to the pointer, the picture is still the one canvas.

export class Enlargement {
  readonly #picture: HTMLCanvasElement;
  readonly #holder = Object.assign(document.createElement("div"), { className: "blitcast-enlargement" });
  readonly #copy = document.createElement("canvas");

  constructor(picture: HTMLCanvasElement) {
    this.#picture = picture;
    this.#copy.style.cssText = "display:block;width:100%;height:100%;image-rendering:auto";
    this.#holder.attachShadow({ mode: "closed" }).append(this.#copy);
  }

  /** With a factor of 1 the picture itself is seen. */
  setFactor(factor: number): void {
    const [width, height] = factor > 1 ? [this.#picture.width * factor, this.#picture.height * factor] : [0, 0];
    if (width === this.#copy.width && height === this.#copy.height) return;
    Object.assign(this.#copy, { width, height });
    if (factor > 1) this.#picture.before(this.#holder);
    else this.#holder.remove();
  }

  /** Call it whenever the picture or the factor has changed. */
  refresh(): void {
    const { width, height } = this.#copy;
    const context = this.#holder.parentNode && this.#copy.getContext("2d", { alpha: false });
    if (!context) return;
    context.imageSmoothingEnabled = false;
    context.drawImage(this.#picture, 0, 0, width, height);
  }
}
