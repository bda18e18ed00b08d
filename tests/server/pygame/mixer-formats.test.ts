// The mixer's sample formats, raw samples, and placing a sound.
import { afterEach, expect, test } from "vitest";
import pygame from "../../../server/index.js";
import { peakOf, toneWav, wav } from "../../support/media.js";
import { useStudio } from "../../support/studio.js";

const { mixer, sndarray, Sound } = pygame;
const { heard } = useStudio();
const levelsAt = (ms: number) => [0, 1].map((side) => Number(peakOf(heard(ms - 3, ms + 3, side)).toFixed(2)));
afterEach(() => pygame.use_dialect("classic"));

function restart(...format) {
  mixer.quit();
  mixer.init(...format);
}

test("a mixer of size 32 holds floats, and plays them", () => {
  restart(22_050, 32, 1);
  expect(mixer.get_init()).toEqual([22_050, -32, false]);
  expect(sndarray.array(new Sound(wav([-32_768, 1], 22_050, 1))).data).toEqual(Float32Array.of(-1, 2 ** -15));
  expect(sndarray.array(sndarray.make_sound([0.25, 7])).data).toEqual(Float32Array.of(0.25, 1));
  sndarray.make_sound([0.25]).play(-1);
  expect(levelsAt(50)).toEqual([0.25, 0.25]);
});

test("in pygame 2's dialect a mixer may have 4 or 6 channels, which are heard in stereo", () => {
  restart(22_050, 8, 6);
  expect(sndarray.array(new Sound(wav([0, 0]))).shape).toEqual([1, 2]);
  pygame.use_dialect("pygame2");
  restart(22_050, 8, 4);
  expect([...new Sound(wav([256, -256])).get_raw()]).toEqual([129, 127, 128, 128]);
  restart(22_050, 8, 6);
  sndarray.make_sound([[160, 128, 128, 255, 128, 192]]).play(-1);
  expect(levelsAt(50)).toEqual([0.25, 0.35]);
});

test("a Sound copies raw samples, up to the last whole frame, and gives a copy back", () => {
  const buffer = Int16Array.of(9, 1, 2, 3, 4, 5).subarray(1);
  const sound = new Sound({ buffer });
  buffer.fill(0);
  sound.get_raw().fill(0);
  expect([...sound.get_raw()]).toEqual([1, 0, 2, 0, 3, 0, 4, 0]);
  expect(() => new Sound({ buffer: [1, 2] })).toThrow(/mixer.Sound: .*typed array/);
});

test("a copy has the volume and its own samples", () => {
  const sound = new Sound(wav([1, 2]));
  sound.set_volume(0.5);
  const twin = sound.copy();
  sndarray.samples(sound).data.fill(0);
  expect([twin.get_volume(), ...sndarray.array(twin).data]).toEqual([0.5, 1, 2]);
});

test.each([
  [0, 0, [0.5, 0.5]],
  [90, 0, [0, 0.5]],
  [-45, 0, [0.5, 0.25]],
  [180, 204, [0.1, 0.1]],
])("a source at %i degrees and distance %i is heard as %j", (angle, distance, levels) => {
  const channel = new pygame.Channel(3);
  channel.play(new Sound(toneWav(440, 1)));
  channel.set_source_location(angle, distance);
  expect([channel.id, levelsAt(100)]).toEqual([3, levels]);
  expect(() => channel.set_source_location(0, 256)).toThrow(RangeError);
});
