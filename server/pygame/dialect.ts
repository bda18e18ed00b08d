// Where the Pygame 1.5.5 manual and pygame 2 disagree. Each disagreement is one member here, and the core asks the
// dialect in force instead of testing which it is. Python games always speak pygame 2.
import { Mode } from "../../protocol/raster/codes.js";
import { RLEACCEL, RLEACCELOK } from "./constants/flags.js";
import { wrongKind } from "./rect/coordinates.js";

interface Dialect {
  /** The opacity with which a surface that has an alpha channel is blitted, given what `set_alpha` set. */
  opacityOverChannel(alpha: number): number;
  /** The `set_alpha` value of a subsurface. */
  subsurfaceAlpha(parents: number | null, hasChannel: boolean): number | null;
  /** What converting makes of a `set_alpha` value: the copy's own, and the opacity that goes into its alpha channel. */
  convertedAlpha(alpha: number | null, hadChannel: boolean, hasChannel: boolean): [own: number | null, baked: number];
  /** Where a fill starts along an axis, given where it was asked to. */
  fillStart(start: number, length: number): number;
  /** A colour channel as 0 to 255, given the level that is stored and the bits that its format loses. */
  widen(level: number, loss: number): number;
  /** The flag that has the kernels do the same. */
  readonly widening: number;
  /** Whether `draw.rect` with a radius takes a negative size as reaching left or up, rather than as empty. */
  readonly turnsRoundedBoxes: boolean;
  /** The flag that has blends round as pygame 2 does, rather than exactly. */
  readonly mixing: number;
  /** Whether a blit at an opacity of 0 still gives its colours to the clear pixels of a target. */
  readonly blitsUnseen: boolean;
  /** Whether the BLEND_* flags read an alpha channel that `set_alpha(null)` has turned off. */
  readonly blendsUnusedAlpha: boolean;
  /** The flag that a surface with the RLEACCEL hint gets at its first blit. */
  readonly acceleratedFlag: number;
  /** The flags that `copy` and `convert` pass on. */
  readonly copiedFlags: number;
  /** Whether `smoothscale` takes fewer than 24 bits, and a transform a destination of another depth. */
  readonly transformsAnyDepth: boolean;
  /** Whether blits heed the colour key of a surface that has an alpha channel and the RLEACCEL hint. */
  readonly keysAcceleratedAlpha: boolean;
  /** Whether `mask.from_surface` compares alpha too with the colour key. */
  readonly maskKeyHasAlpha: boolean;
  /** The levels of red in the palette of a new 8-bit surface. */
  readonly paletteReds: number;
  /** Each channel of each palette entry after `image.fromstring` with "P". */
  readonly blankPaletteLevel: number;
  /** The length that an array's side stands for in `blit_array`, given the surface's. */
  arraySide(length: number, surfaces: number): number;
  /** Whether null means every type to `event.set_allowed` and `event.set_blocked`, rather than none. */
  readonly nullIsEveryType: boolean;
  /** Whether the types of event that pygame 2 added come without being named in `event.set_allowed`. */
  readonly sendsLaterEvents: boolean;
  /** Whether a RESIZABLE display opens at the size asked for, and then takes each new size of the view by itself. */
  readonly displayFollowsView: boolean;
  /** Whether the caption outlives `display.quit`. */
  readonly keepsCaption: boolean;
  /** What `display.get_driver` gives. */
  readonly videoDriver: string;
  /** Whether `time.get_ticks` stands still until `pygame.init`, rather than counting from its first call. */
  readonly ticksAwaitInit: boolean;
  /** Whether every new Joystick is initialised. */
  readonly opensJoysticks: boolean;
  /** The mixer's frequency, unless the game names one. */
  readonly mixerRate: number;
  /** The channels of the mixer's samples, given the number that the game asked for. */
  mixerChannels(asked: number): 1 | 2 | 4 | 6;
  /** Whether `Sound.get_num_channels` counts a channel that has finished the sound and played no other since. */
  readonly countsFinishedChannels: boolean;
  /** The volume that is kept, given the one that the game set. */
  volumeStep(volume: number): number;
  /** Whether a Sound can still be asked about after `mixer.quit`. */
  readonly soundsOutliveQuit: boolean;
  /** The names that the bundled font goes by. */
  readonly defaultFont: { readonly file: string; readonly family: string };
  /** Whether `Font.render` starts a new line at a line end even without a wrap length. */
  readonly textBreaksLines: boolean;
  /** Whether letters such as f and i are joined, in a font that has one glyph for both. */
  readonly ligatures: boolean;
  /** Whether imitated bold moves the letters apart as it thickens them. */
  readonly boldMovesLetters: boolean;
  /** Whether a font with outlines is drawn from the bitmaps that it has for some sizes. */
  readonly embeddedBitmaps: boolean;
  /** Whether a file that was designed bold or italic has that style from the start, and is not given it again. */
  readonly fontsKnowTheirDesign: boolean;
  /** Whether a Font still works after `font.quit`. */
  readonly fontsOutliveQuit: boolean;
  /** Whether GNU FreeFont, if it is installed, is the default font and the first stand-in for a missing one. */
  readonly prefersFreeFont: boolean;
}

const DIALECTS = {
  classic: {
    opacityOverChannel: () => 255,
    subsurfaceAlpha: (parents) => parents,
    convertedAlpha(alpha, hadChannel, hasChannel) {
      const opacity = hadChannel ? null : alpha;
      return hasChannel ? [255, opacity ?? 255] : [opacity, 255];
    },
    fillStart: (start) => start,
    widen: (level, loss) => level << loss,
    widening: 0,
    turnsRoundedBoxes: false,
    mixing: 0,
    blitsUnseen: false,
    blendsUnusedAlpha: true,
    acceleratedFlag: 0,
    copiedFlags: 0,
    transformsAnyDepth: true,
    keysAcceleratedAlpha: true,
    maskKeyHasAlpha: false,
    paletteReds: 8,
    blankPaletteLevel: 0,
    arraySide: (length) => length,
    nullIsEveryType: false,
    sendsLaterEvents: false,
    displayFollowsView: false,
    keepsCaption: true,
    videoDriver: "blitcast",
    ticksAwaitInit: true,
    opensJoysticks: false,
    mixerRate: 22_050,
    mixerChannels: (asked) => (asked < 2 ? 1 : 2),
    countsFinishedChannels: true,
    volumeStep: (volume) => volume,
    soundsOutliveQuit: true,
    defaultFont: { file: "Arimo-Bold.ttf", family: "Arimo" },
    textBreaksLines: false,
    ligatures: false,
    boldMovesLetters: true,
    embeddedBitmaps: false,
    fontsKnowTheirDesign: false,
    fontsOutliveQuit: true,
    prefersFreeFont: false,
  },
  pygame2: {
    opacityOverChannel: (alpha) => alpha,
    subsurfaceAlpha: (parents, hasChannel) => (hasChannel ? parents : null),
    convertedAlpha: (alpha, _, hasChannel) => [hasChannel ? (alpha ?? 255) : null, 255],
    fillStart: (start, length) => (start < 0 && start + length > 0 ? 0 : start),
    widen: (level, loss) => Math.floor((level * 255) / (255 >> loss)),
    widening: Mode.widens,
    turnsRoundedBoxes: true,
    mixing: Mode.likePygame,
    blitsUnseen: true,
    blendsUnusedAlpha: false,
    acceleratedFlag: RLEACCEL,
    copiedFlags: RLEACCELOK,
    transformsAnyDepth: false,
    keysAcceleratedAlpha: false,
    maskKeyHasAlpha: true,
    paletteReds: 4,
    blankPaletteLevel: 255,
    arraySide: (length, surfaces) => (length === 1 ? surfaces : length),
    nullIsEveryType: true,
    sendsLaterEvents: true,
    displayFollowsView: true,
    keepsCaption: false,
    videoDriver: "offscreen",
    ticksAwaitInit: false,
    opensJoysticks: true,
    mixerRate: 44_100,
    mixerChannels: (asked) => (asked < 2 ? 1 : asked < 4 ? 2 : asked < 6 ? 4 : 6),
    countsFinishedChannels: false,
    volumeStep: (volume) => Math.trunc(128 * Math.fround(volume)) / 128 + 0,
    soundsOutliveQuit: false,
    defaultFont: { file: "freesansbold.ttf", family: "FreeSans" },
    textBreaksLines: true,
    ligatures: true,
    boldMovesLetters: false,
    embeddedBitmaps: true,
    fontsKnowTheirDesign: true,
    fontsOutliveQuit: false,
    prefersFreeFont: true,
  },
} satisfies Record<string, Dialect>;

/** The dialect in force. */
export let dialect: Dialect = DIALECTS.classic;

/** Chooses pygame 2's behaviour, or the default "classic", where the two differ. Call it before anything else. */
export function use_dialect(name: "classic" | "pygame2"): void {
  if (!Object.hasOwn(DIALECTS, name)) throw wrongKind("use_dialect", '"classic" or "pygame2"', name);
  dialect = DIALECTS[name];
}
