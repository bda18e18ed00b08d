import { basename } from "node:path";
import { afterAll, describe, expect, test, vi } from "vitest";
import pygame from "../../../../server/index.js";
import { makeFolder, removeFolder } from "../../../support/server.js";
import { bundledPath, fontNamed } from "./font-files.js";
import { boxFont, pictureTables } from "./small-fonts.js";

const { Font, get_fonts, match_font, SysFont } = pygame.font;
const folder = makeFolder({
  "fonts/pixel/bold.ttf": fontNamed("Pixel Party", { bold: true }),
  "fonts/pixel/italic.TTF": fontNamed("Pixel Party", { italic: true }),
  "fonts/pixel/regular.ttf": fontNamed("Pixel Party"),
  "fonts/mono.otf": fontNamed("Liberation Mono"),
  "fonts/free.ttf": boxFont({}, { family: "FreeMono" }),
  "fonts/serif.ttf": boxFont({}, { family: "DejaVu Serif" }),
  "fonts/emoji.ttf": boxFont(pictureTables.CBDT([1, 2, 3, 4]), { family: "Emoji" }),
  "fonts/cut.ttf": fontNamed("Cut").subarray(0, 400),
  "fonts/junk.ttf": "junk",
});
// The user's own folders are noted as the modules load.
vi.hoisted(() => ["HOME", "XDG_DATA_HOME"].map((name) => vi.stubEnv(name, "/nonexistent")));
vi.stubEnv("XDG_DATA_DIRS", folder);
pygame.font.init();
afterAll(() => removeFolder(folder));

// Elsewhere the system's own font folders cannot be left out.
describe.runIf(process.platform === "linux")("installed fonts", () => {
  test("are listed by family, without the unreadable", () =>
    expect(get_fonts()).toEqual(["dejavuserif", "emoji", "freemono", "liberationmono", "pixelparty"]));

  test.each([
    [["Pixel Party"], "regular.ttf"],
    [["pixelparty", true], "bold.ttf"],
    [["PIXEL-PARTY", false, true], "italic.TTF"],
    [["nothing, pixel party"], "regular.ttf"],
    [[["courier", "pixelparty"]], "regular.ttf"],
    [["Courier New", true], "mono.otf"],
    [["monospace"], "mono.otf"],
    [["Menlo"], "mono.otf"],
    [["Lucida Console"], "mono.otf"],
    [["Cambria"], "serif.ttf"],
    [["Palatino Linotype"], "serif.ttf"],
  ])("match %j", (args, file) => expect(basename(match_font(...args))).toBe(file));

  test("an unknown name matches nothing, and gives the default font", () => {
    for (const name of ["nosuchfont", "", null]) {
      expect(match_font(name)).toBeNull();
      expect(SysFont(name, 40).size("Text")).toEqual(new Font(null, 40).size("Text"));
    }
    expect(() => match_font(7)).toThrow(TypeError);
  });

  test.each(["Calibri", "Comic Sans MS", "Impact", "SimHei"])(
    "%s has its full size even with no stand-in installed",
    (name) => {
      expect(SysFont(name, 40).size("Text")).toEqual(new Font("freesansbold.ttf", 40).size("Text"));
    },
  );

  test("pygame 2 prefers FreeFont as a stand-in", () => {
    pygame.use_dialect("pygame2");
    const path = match_font("Consolas");
    pygame.use_dialect("classic");
    expect(basename(path)).toBe("free.ttf");
  });

  test("SysFont imitates only the styles that the file lacks", () => {
    const [plain] = new Font(bundledPath, 40).size("Text");
    const designed = new SysFont("pixel party", 40, true);
    expect([designed.get_bold(), designed.size("Text")[0]]).toEqual([true, plain]);
    expect(SysFont("liberation mono", 40, true).size("Text")[0]).toBeGreaterThan(plain);
  });
});
