// Hue with saturation and value, or lightness. Hue is in degrees; all else runs from 0 to 1.

export type Triple = [number, number, number];

function hueOf([red, green, blue]: Triple, high: number, chroma: number): number {
  if (chroma === 0) return 0;
  if (high === red) return (60 * ((green - blue) / chroma) + 360) % 360;
  return high === green ? 60 * ((blue - red) / chroma) + 120 : 60 * ((red - green) / chroma) + 240;
}

export function toHsv(rgb: Triple): Triple {
  const high = Math.max(...rgb);
  const chroma = high - Math.min(...rgb);
  return [hueOf(rgb, high, chroma), chroma && chroma / high, high];
}

export function toHsl(rgb: Triple): Triple {
  const high = Math.max(...rgb);
  const low = Math.min(...rgb);
  const chroma = high - low;
  return [hueOf(rgb, high, chroma), chroma && chroma / Math.min(high + low, 2 - high - low), (high + low) / 2];
}

/** The colour of a hue whose strongest and weakest channels have these levels. */
function fromHue(hue: number, high: number, low: number): Triple {
  const level = (phase: number) => {
    const sector = (phase + hue / 60) % 6;
    return high - (high - low) * Math.max(0, Math.min(sector, 4 - sector, 1));
  };
  return [level(5), level(3), level(1)];
}

export function fromHsv([hue, saturation, value]: Triple): Triple {
  return fromHue(hue, value, value * (1 - saturation));
}

export function fromHsl([hue, saturation, lightness]: Triple): Triple {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return fromHue(hue, lightness + reach, lightness - reach);
}
