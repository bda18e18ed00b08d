// A scrolling shooter. Fly with the arrows, the stick or the d-pad; fire with Space or the first button.
import pygame, { Vector2 } from "blitcast";
import { Actor, Blast, FIELD, loadArt, Raider, Rock } from "./actors.js";

const { Group, collide_circle, groupcollide, spritecollide } = pygame.sprite;
const SAFE_FRAMES = 120;

pygame.init();
const screen = pygame.display.set_mode(FIELD.size);
pygame.display.set_caption("Starfall");
const clock = new pygame.time.Clock();
const [small, large] = [30, 72].map((size) => new pygame.font.Font(null, size));
const art = loadArt();
pygame.display.set_icon(art.ship);
const nebula = pygame.transform.smoothscale(pygame.image.load("nebula.png").convert(), FIELD.size);
const stars = Array.from({ length: 70 }, (_, index) => ({
  x: Math.random() * FIELD.width,
  y: Math.random() * FIELD.height,
  speed: 2 + (index % 3),
}));
const [zap, boom] = ["zap", "boom"].map((name) => new pygame.mixer.Sound(`${name}.wav`));
zap.set_volume(0.35);
pygame.mixer.music.load("theme.ogg");
pygame.mixer.music.set_volume(0.6);
pygame.mixer.music.play(-1);

const pad = pygame.joystick.get_count() > 0 ? new pygame.joystick.Joystick(0) : null;
pad?.init();

const [everything, targets, dangers, bolts] = Array.from({ length: 4 }, () => new Group<Actor>());
const ship = new Actor(art.ship, new Vector2(FIELD.centerx, 520), new Vector2(), 16);
let [frame, score, lives, safeUntil, nextShot] = [0, 0, 3, 0, 0];

function controls(): { steering: Vector2; firing: boolean } {
  const keys = pygame.key.get_pressed();
  const held = (key: number): number => Number(keys[key]);
  const steering = new Vector2(held(pygame.K_RIGHT) - held(pygame.K_LEFT), held(pygame.K_DOWN) - held(pygame.K_UP));
  if (pad) {
    const stick = new Vector2(pad.get_axis(0), pad.get_axis(1));
    const [hatX, hatY] = pad.get_numhats() > 0 ? pad.get_hat(0) : [0, 0];
    steering.add_ip(stick.length() > 0.2 ? stick : [hatX, -hatY]);
  }
  if (steering.length() > 1) steering.normalize_ip();
  return { steering, firing: keys[pygame.K_SPACE] || Boolean(pad?.get_button(0)) };
}

function spawn(): void {
  const top = new Vector2(80 + Math.random() * (FIELD.width - 160), -40);
  const pace = 1 + Math.min(score, 6000) / 4000;
  if (frame % 50 === 0)
    new Rock(art.rock, top, new Vector2(Math.random() - 0.5, 2 * pace), 24).add(everything, targets, dangers);
  else if (frame % 85 === 40)
    new Raider(art.raider, top, new Vector2(0, 1.6 * pace), 22).add(everything, targets, dangers);

  for (const raider of targets) {
    if (!(raider instanceof Raider) || raider.age % 110 !== 60) continue;
    const [, heading] = ship.position.sub(raider.position).as_polar();
    new Actor(art.orb, raider.position, new Vector2(4, 0).rotate(heading), 6).add(everything, dangers);
  }
}

function explode({ position }: Actor): void {
  everything.add(new Blast(art.blast, position));
  boom.play();
}

function fly(steering: Vector2, firing: boolean): void {
  ship.rect.center = ship.position.add(steering.mul(6));
  ship.rect.clamp_ip(FIELD);
  ship.position.update(ship.rect.center);
  if (firing && frame >= nextShot) {
    new Actor(art.bolt, ship.position.sub([0, 24]), new Vector2(0, -12), 6).add(everything, bolts);
    nextShot = frame + 10;
    zap.play();
  }
  if (frame >= safeUntil && spritecollide(ship, dangers, true, collide_circle).length > 0) {
    explode(ship);
    lives--;
    safeUntil = frame + SAFE_FRAMES;
  }
}

function update(): void {
  const { steering, firing } = controls();
  if (lives > 0) {
    fly(steering, firing);
  } else if (firing && frame >= safeUntil) {
    for (const actor of everything) actor.kill();
    [score, lives] = [0, 3];
  }
  spawn();
  everything.update();
  for (const target of groupcollide(targets, bolts, true, true, collide_circle).keys()) {
    explode(target);
    score += target instanceof Raider ? 100 : 25;
  }
}

function write(font: typeof small, text: string, center: number[]): void {
  const image = font.render(text, true, "#f1ede4");
  screen.blit(image, image.get_rect({ center }));
}

function draw(): void {
  for (const y of [0, -FIELD.height]) screen.blit(nebula, [0, y + (frame % FIELD.height)]);
  for (const { x, y, speed } of stars) {
    screen.fill(
      [40 + 50 * speed, 40 + 50 * speed, 255],
      [x, (y + frame * speed) % FIELD.height, speed >> 1, speed * 2],
    );
  }
  everything.draw(screen);
  if (lives > 0 && (frame >= safeUntil || frame % 8 < 4)) screen.blit(ship.image, ship.rect);

  write(small, `${score}`.padStart(6, "0"), [64, 26]);
  const badge = pygame.transform.smoothscale(art.ship, [32, 32]);
  for (let life = 0; life < lives; life++) screen.blit(badge, [FIELD.width - 48 - life * 34, 10]);
  if (frame < 240) write(small, "Arrows to fly, Space to fire, or use a gamepad", [FIELD.centerx, 420]);
  if (lives === 0) write(large, "Game over", FIELD.center);
  if (lives === 0 && frame >= safeUntil) write(small, "Fire to fly again", [FIELD.centerx, 360]);
}

for (; !pygame.event.get().some((event) => event.type === pygame.QUIT); frame++) {
  update();
  draw();
  pygame.display.flip();
  clock.tick(60);
}
