import { type Box, intersection, wholeOf } from "../../../protocol/frame/box.js";
import type { Pixels } from "../../pygame/surface/journal.js";

const MAX_PAGE_SIDE = 512;

/** The part of a store that one cached bitmap stands for. */
export interface Page extends Box {
  readonly index: number;
}

/** Stands for the only page of a store that is not cut, where its size does not matter. */
export const FIRST_PAGE: Page = { x: 0, y: 0, width: 0, height: 0, index: 0 };

/** Cuts stores that are too large for the cache, such as a whole level, into square pages. Others are one page. */
export class Paging {
  readonly #maxWholeBytes: number;
  readonly #side: number;

  constructor(cacheBytes: number) {
    this.#maxWholeBytes = cacheBytes / 4;
    this.#side = Math.max(1, Math.min(MAX_PAGE_SIDE, Math.floor(Math.sqrt(cacheBytes / 64))));
  }

  isWhole({ width, height, bytesPerPixel }: Pick<Pixels, "width" | "height" | "bytesPerPixel">): boolean {
    return width * height * bytesPerPixel <= this.#maxWholeBytes;
  }

  /** The pages that a box of the store touches. */
  pagesOf(pixels: Pixels, box: Box): Page[] {
    if (this.isWhole(pixels)) return [{ x: 0, y: 0, width: pixels.width, height: pixels.height, index: 0 }];
    const side = this.#side;
    const pages: Page[] = [];
    for (let row = Math.floor(box.y / side); row * side < box.y + box.height; row++) {
      for (let column = Math.floor(box.x / side); column * side < box.x + box.width; column++) {
        const square = { x: column * side, y: row * side, width: side, height: side };
        pages.push({ ...intersection(square, wholeOf(pixels)), index: row * Math.ceil(pixels.width / side) + column });
      }
    }
    return pages;
  }
}
