import pygame, { type Surface, Vector2 } from "blitcast";

export const FIELD = new pygame.Rect(0, 0, 800, 600);
const CELL = 64;

/** Cuts the sheet up. It needs a display, to convert to. */
export function loadArt() {
  const sheet = pygame.image.load("sheet.png").convert_alpha();
  const cell = (column: number, row: number): Surface => sheet.subsurface([column * CELL, row * CELL, CELL, CELL]);
  const [ship, raider, rock, bolt, orb] = [0, 1, 2, 3, 4].map((column) => cell(column, 0));
  return { ship, raider, rock, bolt, orb, blast: [0, 1, 2, 3, 4, 5].map((column) => cell(column, 1)) };
}

/** Flies in a straight line until it has left the field. */
export class Actor extends pygame.sprite.Sprite {
  readonly position: Vector2;
  age = 0;

  constructor(
    image: Surface,
    position: Vector2,
    readonly velocity: Vector2,
    radius: number,
  ) {
    super();
    this.image = image;
    this.radius = radius;
    this.position = position.copy();
    this.rect = image.get_rect({ center: position });
  }

  override update(): void {
    this.age++;
    this.position.add_ip(this.velocity);
    this.rect = this.image.get_rect({ center: this.position });
    if (!FIELD.inflate(2 * CELL, 2 * CELL).colliderect(this.rect)) this.kill();
  }
}

/** Tumbles as it falls. */
export class Rock extends Actor {
  readonly #upright = this.image;
  readonly #spin = Math.random() * 6 - 3;

  override update(): void {
    this.image = pygame.transform.rotate(this.#upright, this.age * this.#spin);
    super.update();
  }
}

/** Weaves from side to side. */
export class Raider extends Actor {
  override update(): void {
    this.velocity.x = 3 * Math.cos(this.age / 25);
    super.update();
  }
}

/** Plays its frames once. */
export class Blast extends Actor {
  constructor(
    readonly frames: readonly Surface[],
    position: Vector2,
  ) {
    super(frames[0], position, new Vector2(0, 1), 0);
  }

  override update(): void {
    const frame = this.frames.at(Math.floor(this.age / 4));
    if (frame) this.image = frame;
    else this.kill();
    super.update();
  }
}
