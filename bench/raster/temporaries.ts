// Makes 300,000 surfaces in a loop that never yields, and prints the process's peak memory in MB.
import pygame, { type Surface } from "blitcast";

const colorOf = (n: number) => [n & 255, (n >> 8) & 255, n >> 16, 255];
const kept = new Map<number, Surface>();
const target = new pygame.Surface([64, 64]);
for (let n = 0; n < 300_000; n++) {
  const surface = new pygame.Surface([64, 64]);
  surface.fill(colorOf(n));
  // No recipe covers this, so the pixels have to be copied out of the core: the costliest case.
  surface.set_at([0, 0], colorOf(n + 1));
  target.blit(surface, [0, 0]);
  if (n % 1000 === 0) kept.set(n, surface);
}
for (const [n, surface] of kept) {
  if (`${surface.get_at([63, 63])}` !== `${colorOf(n)}`) throw new Error(`surface ${n} has lost its pixels`);
}
console.log(process.resourceUsage().maxRSS / 1024);
