import jsQR from "jsqr";
import type { Page } from "playwright-core";
import sharp from "sharp";

/** What a camera would read from the page's QR code. */
export async function scan(page: Page): Promise<string> {
  const shot = await page.getByRole("img", { name: "QR code" }).screenshot();
  const { data, info } = await sharp(shot).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const code = jsQR(new Uint8ClampedArray(data), info.width, info.height, { inversionAttempts: "dontInvert" });
  if (!code) throw new Error("The QR code cannot be read.");
  return code.data;
}
