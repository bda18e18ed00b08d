import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import sharp from "sharp";
import { pitch, sine, Track } from "./synth.js";

const [WIDTH, HEIGHT, FPS, SECONDS] = [480, 270, 25, 6];

/** A day in the hills, at a time from 0 to 1. */
function frameAt(time: number): string {
  const light = Math.sin(Math.PI * time);
  const hills = [0, 1, 2].map((layer) => {
    const heightAt = (x: number): number => {
      const phase = x / (70 + layer * 25) + 2 * Math.PI * time + layer * 2;
      return 165 + layer * 32 + 18 * Math.sin(phase) + 6 * Math.sin(3 * phase);
    };
    const ridge = Array.from({ length: 61 }, (_, step) => `${step * 8},${heightAt(step * 8)}`).join(" ");
    return `<polygon points="0,${HEIGHT} ${ridge} ${WIDTH},${HEIGHT}" fill="hsl(265,45%,${(26 - layer * 8) * (0.6 + light)}%)"/>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">
    <linearGradient id="sky" x2="0" y2="1"><stop stop-color="hsl(235,60%,${8 + 34 * light}%)"/>
      <stop offset=".7" stop-color="hsl(${330 + 55 * light},90%,${20 + 48 * light}%)"/></linearGradient>
    <rect width="100%" height="100%" fill="url(#sky)"/>
    <circle cx="${90 + 300 * time}" cy="${225 - 150 * light}" r="30" fill="#fff0b8"/>${hills.join("")}</svg>`;
}

export async function makeFilm(): Promise<void> {
  const chimes = new Track(SECONDS);
  for (const [step, note] of [60, 64, 67, 71, 74, 71, 67, 64].entries())
    chimes.note(step * 0.75, 1.5, sine, 0.35, pitch(note));
  chimes.save("movie/chimes.wav");
  const frames: Buffer[] = [];
  for (let frame = 0; frame < FPS * SECONDS; frame++) {
    frames.push(
      await sharp(Buffer.from(frameAt(frame / (FPS * SECONDS))))
        .raw()
        .toBuffer(),
    );
  }
  const input = `-f rawvideo -pix_fmt rgba -s ${WIDTH}x${HEIGHT} -r ${FPS} -i - -i movie/chimes.wav`;
  const output = "-c:v mpeg1video -q:v 4 -bf 2 -c:a mp2 -ar 32000 -b:a 48k -bitexact movie/sunrise.mpg";
  execFileSync("ffmpeg", `-v error -y ${input} ${output}`.split(" "), { input: Buffer.concat(frames) });
  rmSync("movie/chimes.wav");
}
