import { describe, expect, test } from "vitest";
import pygame, { Surface } from "../../../server/index.js";
import { noise, Rig } from "../../support/stream-rig.js";

const SECRET = [0x5e, 0xc2, 0xe7];
const SECRET_PIXELS = Buffer.from([0xe7, 0xc2, 0x5e, 0, 0xe7, 0xc2, 0x5e]);

function face() {
  const surface = new Surface([30, 40], 0, 32);
  surface.fill(SECRET);
  // Converted, so that it is known only as pixels, as a loaded image is.
  return pygame.image.fromstring(pygame.image.tostring(surface, "RGB"), [30, 40], "RGB").convert();
}

/** Whether a viewer, or one that joins afterwards, holds the secret as pixels or in a command. */
async function leaks(draw, { size = [120, 80], ...options } = {}) {
  const rig = new Rig(options);
  const screen = pygame.display.set_mode(size);
  const viewer = await rig.join();
  await draw(screen, rig);
  await rig.tick();
  await rig.until(() => viewer.decoder.screen);
  const late = await rig.join();
  return [viewer, late].some(
    (each) =>
      each.held().includes(SECRET_PIXELS) ||
      each.decoder.commands.values.some((word) => (word & 0xffffff) === 0x5ec2e7),
  );
}

function sheet() {
  const cards = noise([90, 40]);
  cards.blit(face(), [30, 0]);
  return cards;
}

const flipAfter = (draw) => (screen) => {
  draw(screen);
  pygame.display.flip();
};

describe("a card's face", () => {
  test("reaches viewers once it is shown", async () => {
    expect(await leaks(flipAfter((screen) => screen.blit(sheet(), [0, 0], [30, 0, 30, 40])))).toBe(true);
  });

  test.each([
    [
      "between two cards that are shown",
      (screen) => {
        const cards = sheet();
        for (const x of [0, 60]) screen.blit(cards, [x, 0], [x, 0, 30, 40]);
      },
    ],
    [
      "beside a card that is rotated",
      (screen) => screen.blit(pygame.transform.rotate(sheet().subsurface([0, 0, 30, 40]), 30), [0, 0]),
    ],
    [
      "beside a shown card in a picture that was loaded",
      (screen) => {
        const loaded = pygame.image.fromstring(pygame.image.tostring(sheet(), "RGB"), [90, 40], "RGB").convert();
        screen.blit(loaded, [0, 0], [0, 0, 30, 40]);
      },
    ],
    ["off the edge of the display", (screen) => screen.blit(sheet(), [90, 0])],
    [
      "on a surface that is never shown",
      (screen) => {
        new Surface([30, 40]).blit(face(), [0, 0]);
        screen.fill([1, 2, 3]);
      },
    ],
    [
      "under its back",
      (screen) => {
        screen.blit(face(), [5, 5]);
        screen.blit(noise([30, 40]), [5, 5]);
      },
    ],
    [
      "drawn with no opacity",
      (screen) => {
        const hidden = face();
        hidden.set_alpha(0);
        screen.blit(hidden, [5, 5]);
      },
    ],
  ])("stays on the server while it is %s", async (_, draw) => {
    expect(await leaks(flipAfter(draw))).toBe(false);
  });

  test("stays on the server while it is outside the updated rects, or drawn after the update", async () => {
    const draw = (screen) => {
      screen.blit(sheet(), [0, 0]);
      pygame.display.update([0, 0, 30, 40]);
      screen.fill(SECRET);
    };
    expect(await leaks(draw)).toBe(false);
  });

  test("stays on the server when it is drawn after a flip whose frame is still to be sent", async () => {
    const draw = async (screen, rig) => {
      for (let flip = 1; flip < 9; flip++) flipAfter(() => screen.fill(flip))(screen);
      screen.blit(face(), [5, 5]);
      await rig.tick();
    };
    expect(await leaks(draw)).toBe(false);
  });

  // On a large display a card is too small to cut a hole in what is needed.
  test.each([
    ["its back", [[0, 40]]],
    [
      "a back in two halves",
      [
        [0, 20],
        [20, 20],
      ],
    ],
  ])("stays on the server under %s, however small", async (_, strips) => {
    const draw = (screen) => {
      screen.blit(face(), [5, 5]);
      for (const [y, height] of strips) screen.blit(noise([30, height]), [5, 5 + y]);
    };
    expect(await leaks(flipAfter(draw), { size: [640, 480] })).toBe(false);
  });

  test("stays on the server when it is the unseen part of a temporary", async () => {
    const draw = async (screen, rig) => {
      const cards = sheet();
      for (let frame = 0; frame < 4; frame++) {
        const hand = new Surface([60, 40]);
        hand.blit(cards, [0, 0]);
        hand.fill(SECRET, [40, 0, 9, 9]);
        screen.blit(hand, [frame, 0], [0, 0, 30, 40]);
        pygame.display.flip();
        await rig.tick();
      }
    };
    expect(await leaks(draw)).toBe(false);
  });

  test("stays on the server when it is plotted between two updated rects", async () => {
    const draw = (screen) => {
      screen.set_at([1, 1], 0);
      for (const x of [50, 51]) screen.set_at([x, 1], SECRET);
      screen.set_at([99, 1], 9);
      pygame.display.update([0, 99].map((x) => [x, 0, 9, 9]));
    };
    expect(await leaks(draw)).toBe(false);
  });

  test("stays on the server when it was drawn in a frame that was replaced before it was published", async () => {
    const draw = (screen) => {
      screen.fill(SECRET, [5, 5, 9, 9]);
      screen.fill("navy");
    };
    expect(await leaks(flipAfter(draw))).toBe(false);
  });

  test("under a back with a colour key needs the pixels-only switch", async () => {
    const draw = flipAfter((screen) => {
      const back = noise([30, 40]);
      back.set_colorkey([1, 1, 1]);
      screen.blit(face(), [5, 5]);
      screen.blit(back, [5, 5]);
    });
    expect(await leaks(draw)).toBe(true);
    expect(await leaks(draw, { pixelsOnly: true })).toBe(false);
  });
});

test("text of which a part is shown is not spelled, since its letters would tell the rest", async () => {
  const rig = new Rig();
  const screen = pygame.display.set_mode([120, 80]);
  pygame.font.init();
  const viewer = await rig.join();
  await rig.costOf(viewer, 1, () =>
    screen.blit(new pygame.font.Font(null, 30).render("ab secret", true, "white"), [0, 0], [0, 0, 20, 30]),
  );
  expect([viewer.decoder.bitmaps.size, viewer.decoder.commands.rowCount]).toEqual([2, 1]);
});
