import { noise, pitch, sine, square, Track, triangle } from "./synth.js";

function arpeggio(notes: readonly number[], stepSeconds: number): Track {
  const track = new Track(notes.length * stepSeconds + 0.3);
  for (const [step, note] of notes.entries()) track.note(step * stepSeconds, 0.3, square, 0.4, pitch(note));
  return track;
}

function theme(): Track {
  const STEP = 0.115;
  const chords = [
    [50, 53, 57],
    [46, 50, 53],
    [43, 46, 50],
    [45, 49, 52],
  ];
  /** For each beat, which note of its chord the tune takes, counting on into the next octave. */
  const tune = [3, 2, 4, 3, 5, 4, 2, 3, 3, 5, 4, 1, 2, 3, 4, 2];
  const track = new Track(128 * STEP);
  for (let step = 0; step < 128; step++) {
    const chord = chords[(step >> 4) % 4];
    const tone = (index: number): number => pitch(chord[index % 3] + 12 * Math.floor(index / 3));
    const at = step * STEP;
    if (step % 2 === 0) track.note(at, 0.22, triangle, 0.34, tone(0) / (step % 4 ? 1 : 2));
    track.note(at, 0.12, square, 0.1, 2 * tone([0, 1, 2, 3, 2, 1][step % 6]));
    if (step % 4 === 0) track.note(at, 0.14, sine, 0.45, 140, 40);
    track.note(at, step % 8 === 4 ? 0.14 : 0.03, noise, step % 8 === 4 ? 0.18 : 0.06, 9000);
    if (step >= 64 && step % 4 === 0) track.note(at, 0.6, square, 0.2, 2 * tone(tune[(step >> 2) % 16]));
  }
  return track;
}

export function makeSounds(): void {
  new Track(0.08).note(0, 0.08, square, 0.45, 330, 300).save("bricks/bounce.wav");
  new Track(0.14).note(0, 0.14, square, 0.5, 660, 990).note(0, 0.08, noise, 0.3, 6000).save("bricks/smash.wav");
  new Track(0.5).note(0, 0.5, square, 0.5, 300, 70).save("bricks/miss.wav");
  arpeggio([60, 64, 67, 72, 76], 0.08).save("bricks/fanfare.wav");
  new Track(0.14).note(0, 0.14, square, 0.5, 1500, 300).save("starfall/zap.wav");
  new Track(0.5).note(0, 0.5, noise, 0.45, 3000, 200).note(0, 0.3, sine, 0.4, 110, 40).save("starfall/boom.wav");
  theme().save("starfall/theme.ogg");
  new Track(0.07).note(0, 0.07, triangle, 0.6, 520, 380).note(0, 0.02, noise, 0.3, 8000).save("hockey/knock.wav");
  arpeggio([55, 62, 67], 0.1).save("hockey/horn.wav");
}
