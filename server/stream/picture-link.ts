// What a room's encoder and a gateway's fan-out say to each other. Whoever carries these need not look inside.
import type { Overlay } from "../../protocol/messages/picture.js";

export type PictureOutput =
  | { readonly kind: "frame"; readonly serial: number; readonly frame: Uint8Array; readonly lossy: boolean }
  | { readonly kind: "overlay"; readonly serial: number; readonly grade: number; readonly overlay: Overlay }
  | { readonly kind: "catchUp"; readonly serial: number; readonly since: number; readonly frame: Uint8Array };

export type PictureRequest =
  | { readonly kind: "demand"; readonly grades: readonly number[] }
  | { readonly kind: "catchUp"; readonly since: number };
