// The same Python statements on both sides.
import { fileURLToPath } from "node:url";
import { compare } from "../raster/measure.js";
import { Peer } from "../raster/peer.js";
import { printTable } from "../support/table.js";
import { judge } from "../support/target.js";

const ROUNDS = 7;
/** The most of pygame's time that may be taken. */
const LIMITS: Record<string, number> = { "scene sprites": 0.7 };

const SETUP = `
import sys
sys.path.append(${JSON.stringify(fileURLToPath(new URL("../scenes", import.meta.url)))})
from scenes import SCENES, load
from pygame import Rect, Vector2, draw, event, sprite, transform
screen = pygame.display.set_mode((800, 600))
frames = {name: scene(screen) for name, scene in SCENES.items()}
orb = load("orbs.png").convert_alpha().subsurface(0, 0, 48, 48).copy()
tile = load("tiles.png").convert().subsurface(0, 0, 32, 32).copy()
font = pygame.font.Font(None, 32)
box, other, walls = Rect(10, 10, 32, 32), Rect(30, 30, 40, 40), [Rect(7 * n, 90, 5, 5) for n in range(100)]
place, speed = Vector2(3, 4), Vector2(0.5, -0.25)
mask = pygame.mask.from_surface(orb)

class Orb(sprite.Sprite):
    def __init__(self, n):
        super().__init__()
        self.image, self.rect = orb, orb.get_rect(topleft=(n * 97 % 750, n * 61 % 550))

    def update(self):
        self.rect.x = (self.rect.x + 1) % 750

group, player = sprite.Group(map(Orb, range(100))), Orb(5)
`;

const STATEMENTS = {
  ...Object.fromEntries(
    ["board", "sprites", "scroller", "vector"].map((name) => [`scene ${name}`, `frames["${name}"](i)`]),
  ),
  "blit 32x32": "screen.blit(tile, (i & 511, 40))",
  "blit 48x48 with alpha": "screen.blit(orb, box)",
  "fill 32x32": "screen.fill((9, 99, 199), box)",
  set_at: "screen.set_at((i & 511, 9), (9, 99, 199))",
  get_at: "screen.get_at((i & 511, 9))",
  "new Surface 32x32": "pygame.Surface((32, 32), pygame.SRCALPHA)",
  "draw.rect": "draw.rect(screen, (9, 99, 199), box)",
  "draw.line": "draw.line(screen, (9, 99, 199), (5, 5), (105, 45))",
  "draw.circle": "draw.circle(screen, (9, 99, 199), (99, 99), 20)",
  "new Rect": "Rect(i, 2, 3, 4)",
  "Rect.center": "other.center = box.center",
  "Rect.move_ip": "other.move_ip(0, 0)",
  "Rect.colliderect": "box.colliderect(other)",
  "Rect.collidelist of 100": "box.collidelist(walls)",
  "Vector2 a + b * k": "place + speed * 0.5",
  "Vector2.normalize": "place.normalize()",
  "Group.update of 100": "group.update()",
  "Group.draw of 100": "group.draw(screen)",
  "spritecollide of 100": "sprite.spritecollide(player, group, False)",
  "Mask.overlap": "mask.overlap(mask, (30, 30))",
  "font.render": 'font.render(f"Score: {i & 1023}", True, (255, 255, 255))',
  "transform.flip": "transform.flip(orb, True, False)",
  "transform.scale": "transform.scale(orb, (96, 96))",
  "transform.rotate": "transform.rotate(orb, 33)",
  "event.get, empty": "event.get()",
  "event.post and get": "event.post(event.Event(pygame.USEREVENT, n=i)); event.get()",
  "key.get_pressed": "pygame.key.get_pressed()[pygame.K_LEFT]",
};

export async function timeCalls(pattern: RegExp): Promise<void> {
  const [us, them] = [new Peer("blitcast"), new Peer("pygame")];
  try {
    await Promise.all([us.setup(SETUP), them.setup(SETUP)]);
    const rows = [];
    for (const [name, statement] of Object.entries(STATEMENTS).filter(([name]) => pattern.test(name))) {
      const timer = (peer: Peer) => (count: number) => peer.time(statement, count);
      const { ours, theirs } = await compare(timer(us), timer(them), ROUNDS);
      rows.push([
        name,
        ours * 1e6,
        theirs * 1e6,
        ours / theirs,
        name in LIMITS ? judge(ours / theirs, LIMITS[name]) : "",
      ]);
    }
    printTable(["Call", "blitcast, µs", "pygame, µs", "Ratio", "At most"], rows);
  } finally {
    us.close();
    them.close();
  }
}
