import pygame from "blitcast";
import * as composed from "../scenes/drawing/composed.js";
import * as improvised from "../scenes/drawing/improvised.js";
import * as paired from "../scenes/drawing/paired.js";
import { drawStrip, HEIGHT, type Scene, WIDTH } from "../scenes/drawing/scene.js";

const SCENES: Record<string, Scene> = { ...paired, ...improvised, ...composed };

/** The PSNR of a canvas, given as a data URL, against the frame that its strip names. */
export function fidelityOf(scene: string, dataUrl: string): number {
  pygame.init();
  const screen = pygame.display.set_mode([WIDTH, HEIGHT]);
  const shown = pygame.image.load(Buffer.from(dataUrl.split(",")[1], "base64"));
  const [lit, ...bits] = Array.from({ length: 13 }, (_, cell) => shown.get_at([cell * 16 + 8, 8])[1] > 127);
  const n = bits.reduce((sum, on, bit) => sum + (Number(on) << bit), 0);
  SCENES[scene](screen)(n);
  drawStrip(screen, lit, n);
  const [actual, expected] = [shown, screen].map((surface) => pygame.image.tostring(surface, "RGB"));
  const squares = actual.reduce((sum, level, at) => sum + (level - expected[at]) ** 2, 0);
  return 10 * Math.log10((255 ** 2 * actual.length) / squares);
}
