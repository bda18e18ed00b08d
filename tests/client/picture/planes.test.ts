import { expect, test } from "vitest";
import { Planes } from "../../../client/picture/planes.js";
import { Raster } from "../../../protocol/raster/raster.js";
import { rasterModule } from "../../../server/raster-module.js";

const raster = new Raster(rasterModule());

/** What a decoder would give for a picture, with nothing lost on the way. */
function frameOf(width, height, colourAt) {
  const [rgba, yuv] = [raster.allocate(width, height, 4), raster.allocate(width, height, 2)];
  for (let at = 0; at < width * height; at++)
    raster.rows(rgba).set(colourAt(at % width, Math.floor(at / width)), 4 * at);
  raster.exports.toYuv(yuv.address, rgba.address, width, height);
  const copyTo = async (to, { layout }) => {
    let from = yuv.address;
    for (const [plane, { offset, stride }] of layout.entries()) {
      const [columns, rows] = plane === 0 ? [width, height] : [width / 2, height / 2];
      for (let row = 0; row < rows; row++, from += columns)
        to.set(raster.bytes.subarray(from, from + columns), offset + row * stride);
    }
  };
  return { format: "I420", visibleRect: { width, height }, copyTo, close() {} };
}

test.each([
  ["white", () => [255, 255, 255]],
  ["black", () => [0, 0, 0]],
  ["blue", () => [0, 0, 255]],
  ["yellow", () => [255, 255, 0]],
  ["a gradient", (x, y) => [4 * x, 250 - 4 * y, 2 * (x + y)]],
])("%s comes back within three levels, in its box and nowhere else", async (_, colourAt) => {
  const planes = await Planes.of(frameOf(54, 38, colourAt), raster);
  const target = raster.allocate(80, 60, 4);
  const box = { x: 16, y: 16, width: 53, height: 37 };
  planes.drawOn(target, box, box);
  let worst = 0;
  for (let at = 0; at < 80 * 60; at++) {
    const [x, y] = [(at % 80) - 16, Math.floor(at / 80) - 16];
    const wanted = x >= 0 && y >= 0 && x < 53 && y < 37 ? [...colourAt(x, y), 255] : [0, 0, 0, 0];
    worst = Math.max(worst, ...wanted.map((level, byte) => Math.abs(level - raster.rows(target)[4 * at + byte])));
  }
  expect(worst).toBeLessThanOrEqual(3);
});
