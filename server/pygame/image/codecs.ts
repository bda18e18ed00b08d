// Between the bytes of image files and pictures. The decoders load on first use.
import { createRequire } from "node:module";
import { builtFile } from "../../paths.js";
import { hostService } from "../../threads/bridge.js";
import { PygameError } from "../error.js";
import type { LoadedFile } from "../files.js";
import type { Format } from "./formats/index.js";
import { checkSize, type Picture, RGB, RGBA } from "./formats/picture.js";
import type { Size } from "./formats/svg.js";

type Formats = typeof import("./formats/index.js");

const sharp = hostService<typeof import("../../media/image-service.js")>("media/image-service");
let loaded: Formats | undefined;

export function formats(): Formats {
  loaded ??= createRequire(import.meta.url)(builtFile("server/pygame/image/formats/index.js")) as Formats;
  return loaded;
}

function decodeWithSharp(bytes: Uint8Array, density?: number): Picture {
  const { width, height } = sharp.call.measure(bytes, density);
  checkSize(width, height);
  const { pixels, channels } = sharp.call.decode(bytes, density);
  return { width, height, layout: channels === 4 ? RGBA : RGB, pixels };
}

/** At its own size, or as large as fits in `room`. A side of that which is 0 sets no bound. */
function drawSvg(bytes: Uint8Array, room?: Size): Picture {
  const { readSvg, SVG_DENSITY, wholePixels } = formats();
  const svg = readSvg(bytes);
  let [width, height] = svg.size;
  if (!width || !height) {
    const drawn = sharp.call.measure(svg.unsized());
    [width, height] = [width || drawn.width, height || drawn.height];
  }
  const scale = room?.some(Boolean) ? Math.min(room[0] / width || Infinity, room[1] / height || Infinity) : 1;
  return decodeWithSharp(
    svg.sized([width, height], [wholePixels(width * scale), wholePixels(height * scale)]),
    SVG_DENSITY,
  );
}

/** Runs a decoder on a file of any format, or of `only` one, and words its errors. */
function decodeWith<Result>(
  call: string,
  { name, bytes }: LoadedFile,
  decode: (format: Format) => Result,
  only?: string,
): Result {
  const format = formats().recognise(bytes);
  if (!format || (only && format.name !== only)) {
    const kind = only ? `it is no ${only}` : `it is none of ${formats().formatNames}`;
    throw new PygameError(`${call}: cannot load ${name}: ${bytes.length === 0 ? "the file is empty" : kind}`);
  }
  try {
    return decode(format);
  } catch (cause) {
    const [message] = (cause as Error).message.split("\n");
    throw new PygameError(`${call}: cannot load ${name} as ${format.name}: ${message}`, { cause });
  }
}

function decodeStill({ name, decode, mend }: Format, bytes: Uint8Array): Picture {
  if (name === "SVG") return drawSvg(bytes);
  if (decode) return decode(bytes);
  const [picture, ...others] = (mend?.(bytes) ?? [bytes]).map((mended) => decodeWithSharp(mended));
  if (others.some(({ pixels }) => Buffer.compare(pixels, picture.pixels))) throw new Error("the file is truncated");
  return picture;
}

export function decodeImage(call: string, file: LoadedFile, only?: string): Picture {
  return decodeWith(call, file, (format) => decodeStill(format, file.bytes), only);
}

export function decodeSizedSvg(call: string, file: LoadedFile, room: Size): Picture {
  return decodeWith(call, file, () => drawSvg(file.bytes, room), "SVG");
}

/** Whole frames, each with its milliseconds. A format that cannot move has one. */
export function decodeAnimation(call: string, file: LoadedFile): [Picture, number][] {
  return decodeWith(call, file, (format) => {
    if (format.name !== "GIF" && format.name !== "WebP") return [[decodeStill(format, file.bytes), 0]];
    const bytes = format.mend?.(file.bytes)[0] ?? file.bytes;
    const { width, height, delays } = sharp.call.measure(bytes);
    checkSize(width, height);
    const all = sharp.call.decodeFrames(bytes);
    const length = 4 * width * height;
    return Array.from({ length: all.length / length }, (_, frame) => [
      { width, height, layout: RGBA, pixels: all.subarray(frame * length, (frame + 1) * length) },
      delays[frame] ?? 0,
    ]);
  });
}

/** Takes RGB. */
export function encodeJpeg({ pixels, width, height }: Picture): Uint8Array {
  return sharp.call.encodeJpeg(pixels, width, height);
}
