// A brick-breaker. Move with the mouse or the arrows; click or press Space to serve.
import pygame, { Color, Rect, Surface, Vector2 } from "blitcast";

const [WIDTH, HEIGHT] = [800, 600];
const COURT = new Rect(16, 56, WIDTH - 32, HEIGHT - 56);
const ROW_COLOURS = ["#ff5c8a", "#ff8a5c", "#ffd25c", "#7be07b", "#5cd6ff", "#a48aff"];
const RADIUS = 7;
/** A digit is a brick that takes that many hits. */
const LEVELS = [
  ["111111111111", "111111111111", "111111111111", "111111111111", "111111111111", "111111111111"],
  [".....22.....", "....2112....", "...211112...", "..21111112..", ".2111111112.", "211111111112"],
  ["22.22..22.22", "11.11..11.11", "111112211111", "111112211111", "11.11..11.11", "22.22..22.22"],
];

interface Brick {
  readonly rect: Rect;
  readonly colour: string;
  hits: number;
}

interface Spark {
  readonly position: Vector2;
  readonly velocity: Vector2;
  readonly colour: string;
  life: number;
}

pygame.init();
const screen = pygame.display.set_mode([WIDTH, HEIGHT]);
pygame.display.set_caption("Bricks");
const clock = new pygame.time.Clock();
const [small, large] = [30, 72].map((size) => new pygame.font.Font(null, size));
const [bounce, smash, miss, fanfare] = ["bounce", "smash", "miss", "fanfare"].map(
  (name) => new pygame.mixer.Sound(`${name}.wav`),
);

const backdrop = new Surface([WIDTH, HEIGHT]);
backdrop.fill("#0d0b1a");
for (let y = COURT.top; y < HEIGHT; y++) {
  backdrop.fill(new Color("#15122b").lerp("#2a1b4a", y / HEIGHT), [COURT.left, y, COURT.width, 1]);
}
pygame.draw.rect(backdrop, "#4a3f7a", [COURT.left - 3, COURT.top - 3, COURT.width + 6, HEIGHT], 3, 8);

const paddle = new Rect(WIDTH / 2 - 55, HEIGHT - 44, 110, 14);
const ball = new Vector2(paddle.centerx, paddle.top - RADIUS);
/** Null while the ball waits on the paddle. */
let velocity: Vector2 | null = null;
let bricks: Brick[] = [];
let sparks: Spark[] = [];
let [level, score, lives] = [0, 0, 3];

function buildLevel(): void {
  velocity = null;
  bricks = LEVELS[level % LEVELS.length].flatMap((line, row) =>
    [...line].flatMap((mark, column) => {
      const rect = new Rect(30 + column * 62, 110 + row * 26, 58, 22);
      return mark === "." ? [] : [{ rect, colour: ROW_COLOURS[row], hits: Number(mark) }];
    }),
  );
}

function serve(): void {
  if (lives === 0) {
    [level, score, lives] = [0, 0, 3];
    buildLevel();
  } else {
    velocity ??= new Vector2(0, -5.5 - level / 2).rotate(Math.random() * 50 - 25);
  }
}

function hit(brick: Brick): void {
  score += 10;
  // Heard from where it is.
  smash.play()?.set_volume(1 - brick.rect.centerx / WIDTH, brick.rect.centerx / WIDTH);
  if (--brick.hits > 0) return;
  bricks = bricks.filter((other) => other !== brick);
  for (let count = 0; count < 12; count++) {
    const burst = new Vector2(1 + Math.random() * 3, 0).rotate(Math.random() * 360);
    sparks.push({ position: new Vector2(brick.rect.center), velocity: burst, colour: brick.colour, life: 30 });
  }
}

const ballRect = (): Rect => new Rect(ball.x - RADIUS, ball.y - RADIUS, 2 * RADIUS, 2 * RADIUS);

function moveBall(motion: Vector2): void {
  // One axis at a time, so that it is plain which way to bounce.
  for (const axis of [0, 1]) {
    ball[axis] += motion[axis];
    const box = ballRect();
    const brick = bricks.find(({ rect }) => rect.colliderect(box));
    if (!brick && box.left >= COURT.left && box.right <= COURT.right && box.top >= COURT.top) continue;
    ball[axis] -= motion[axis];
    motion[axis] *= -1;
    if (brick) hit(brick);
    else bounce.play();
  }
  if (motion.y > 0 && paddle.colliderect(ballRect())) {
    // The further from the paddle's middle, the flatter the return.
    motion.from_polar([Math.min(motion.length() + 0.08, 11), -90 + ((ball.x - paddle.centerx) / paddle.width) * 120]);
    bounce.play();
  }
}

function update(): void {
  const keys = pygame.key.get_pressed();
  paddle.x += 9 * (Number(keys[pygame.K_RIGHT]) - Number(keys[pygame.K_LEFT]));
  paddle.clamp_ip(COURT);
  if (velocity) moveBall(velocity);
  else ball.update(paddle.centerx, paddle.top - RADIUS);

  if (ball.y > HEIGHT + RADIUS) {
    lives--;
    velocity = null;
    miss.play();
  } else if (bricks.length === 0) {
    level++;
    buildLevel();
    fanfare.play();
  }
  sparks = sparks.filter((spark) => --spark.life > 0);
  for (const spark of sparks) {
    spark.velocity.y += 0.15;
    spark.position.add_ip(spark.velocity);
  }
}

function write(font: typeof small, text: string, center: number[], colour = "#f1ede4"): void {
  const image = font.render(text, true, colour);
  screen.blit(image, image.get_rect({ center }));
}

function draw(): void {
  screen.blit(backdrop, [0, 0]);
  for (const { rect, colour, hits } of bricks) {
    pygame.draw.rect(screen, colour, rect, 0, 5);
    screen.fill(new Color(colour).lerp("white", 0.45), [rect.x + 5, rect.y + 3, rect.width - 10, 3]);
    if (hits > 1) pygame.draw.rect(screen, "#f1ede4", rect, 3, 5);
  }
  for (const { position, colour, life } of sparks)
    screen.fill(colour, [position.x, position.y, 1 + life / 7, 1 + life / 7]);
  pygame.draw.rect(screen, "#f1ede4", paddle, 0, 7);
  if (lives > 0) pygame.draw.circle(screen, "white", ball, RADIUS);

  write(small, `Score ${score}`, [90, 28]);
  write(small, `Level ${level + 1}`, [WIDTH / 2, 28], "#a7a3c8");
  for (let life = 0; life < lives; life++) pygame.draw.circle(screen, "#ff5c8a", [WIDTH - 36 - life * 24, 28], RADIUS);
  if (lives === 0) write(large, "Game over", [WIDTH / 2, 350]);
  if (!velocity) write(small, `Click or press Space to ${lives ? "serve" : "play again"}`, [WIDTH / 2, 410], "#a7a3c8");
}

buildLevel();
for (let running = true; running; clock.tick(60)) {
  for (const event of pygame.event.get()) {
    if (event.type === pygame.QUIT) running = false;
    else if (event.type === pygame.MOUSEMOTION) paddle.centerx = event.pos[0];
    else if (event.type === pygame.MOUSEBUTTONDOWN && event.button === 1) serve();
    else if (event.type === pygame.KEYDOWN && event.key === pygame.K_SPACE) serve();
  }
  update();
  draw();
  pygame.display.flip();
}
