// Between the bytes of image files and pictures. The decoders load on first use.
import { createRequire } from "node:module";
import { builtFile } from "../../paths.js";
import { hostService } from "../../threads/bridge.js";
import { PygameError } from "../error.js";
import type { LoadedFile } from "../files.js";
import { checkSize, type Picture, RGB, RGBA } from "./formats/picture.js";

type Formats = typeof import("./formats/index.js");

const sharp = hostService<typeof import("../../media/image-service.js")>("media/image-service");
let loaded: Formats | undefined;

export function formats(): Formats {
  loaded ??= createRequire(import.meta.url)(builtFile("server/pygame/image/formats/index.js")) as Formats;
  return loaded;
}

function decodeWithSharp(bytes: Uint8Array): Picture {
  const { width, height } = sharp.call.measure(bytes);
  checkSize(width, height);
  const { pixels, channels } = sharp.call.decode(bytes);
  return { width, height, layout: channels === 4 ? RGBA : RGB, pixels };
}

export function decodeImage(call: string, { name, bytes }: LoadedFile): Picture {
  const format = formats().recognise(bytes);
  if (!format) {
    const cause = bytes.length === 0 ? "the file is empty" : `it is none of ${formats().formatNames}`;
    throw new PygameError(`${call}: cannot load ${name}: ${cause}`);
  }
  try {
    return (format.decode ?? decodeWithSharp)(bytes);
  } catch (cause) {
    const [message] = (cause as Error).message.split("\n");
    throw new PygameError(`${call}: cannot load ${name} as ${format.name}: ${message}`, { cause });
  }
}

/** Takes RGB. */
export function encodeJpeg({ pixels, width, height }: Picture): Uint8Array {
  return sharp.call.encodeJpeg(pixels, width, height);
}
