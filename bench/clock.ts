// How closely Clock.tick holds its rate, and what the waiting costs.
import pygame from "blitcast";
import { printTable } from "./support/table.js";

const SECONDS = 5;
const TOLERANCE_FPS = 0.5;

pygame.init();
const rows = [30, 60, 144].map((rate) => {
  const clock = new pygame.time.Clock();
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const frames = Array.from({ length: rate * SECONDS }, () => {
    pygame.event.get();
    return clock.tick(rate);
  });
  const elapsedMs = performance.now() - start;
  const { user, system } = process.cpuUsage(usage);
  const fps = (frames.length * 1000) / elapsedMs;
  const verdict = Math.abs(fps - rate) <= TOLERANCE_FPS ? "met" : "MISSED";
  return [rate, fps.toFixed(2), Math.max(...frames), (user + system) / 10 / elapsedMs, verdict];
});
printTable(["Asked", "fps", "Longest frame, ms", "% of a core", `Within ${TOLERANCE_FPS} fps`], rows);
