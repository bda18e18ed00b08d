// Air hockey for two. The host plays on the left, with the arrows or a gamepad. An invited player's pad is joystick 1
// and plays on the right; until one comes, the computer does.
import pygame, { Rect, Surface, Vector2 } from "blitcast";

const RINK = new Rect(30, 80, 900, 490);
const GOAL_MOUTH = 170;
const [MALLET, PUCK] = [34, 20];
const WINNING_SCORE = 5;

pygame.init();
const screen = pygame.display.set_mode([960, 600]);
pygame.display.set_caption("Hockey");
const clock = new pygame.time.Clock();
const [small, large] = [26, 64].map((size) => new pygame.font.Font(null, size));
const [knock, horn] = ["knock", "horn"].map((name) => new pygame.mixer.Sound(`${name}.wav`));

pygame.joystick.set_reserved(2);
const players = ["#ff5c8a", "#5cd6ff"].map((colour, side) => {
  const pad = new pygame.joystick.Joystick(side);
  pad.init();
  const half = new Rect(RINK.left + (side * RINK.width) / 2, RINK.top, RINK.width / 2, RINK.height);
  const home = new Vector2(side ? RINK.right - 110 : RINK.left + 110, RINK.centery);
  const reach = half.inflate(-2 * MALLET, -2 * MALLET);
  return { colour, pad, reach, home, position: home.copy(), velocity: new Vector2(), score: 0 };
});
type Player = (typeof players)[number];
const [host, guest] = players;
const puck = { position: new Vector2(RINK.center), velocity: new Vector2() };
/** Frames until play goes on after a goal. */
let pause = 0;

const table = new Surface(screen.get_size());
table.fill("#0d0b1a");
pygame.draw.rect(table, "#17233d", RINK, 0, 24);
pygame.draw.line(table, "#2f4470", RINK.midtop, RINK.midbottom, 4);
pygame.draw.circle(table, "#2f4470", RINK.center, 80, 4);
table.set_clip(RINK);
for (const goal of [RINK.midleft, RINK.midright]) pygame.draw.circle(table, "#2f4470", goal, 120, 4);
table.set_clip(null);
pygame.draw.rect(table, "#7f8fc0", RINK.inflate(12, 12), 6, 30);
players.forEach(({ colour }, side) => {
  table.fill(colour, [side ? RINK.right : RINK.left - 10, RINK.centery - GOAL_MOUTH / 2, 10, GOAL_MOUTH]);
});

function steeringOf(player: Player): Vector2 {
  const { pad, position, reach, home } = player;
  if (player === guest && !pad.get_attached()) {
    const attacks = puck.position.x > reach.left - MALLET && puck.position.x < position.x + 4;
    const aim = attacks ? puck.position.add([10, 0]) : home.lerp([home.x + 60, puck.position.y], 0.35);
    return aim.sub(position).div(attacks ? 40 : 90);
  }
  const steering = new Vector2(pad.get_axis(0), pad.get_axis(1));
  if (steering.length() < 0.15) steering.update(0, 0);
  if (player === host) {
    const keys = pygame.key.get_pressed();
    const held = (key: number): number => Number(keys[key]);
    steering.add_ip([held(pygame.K_RIGHT) - held(pygame.K_LEFT), held(pygame.K_DOWN) - held(pygame.K_UP)]);
  }
  return steering;
}

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

function moveMallet(player: Player): void {
  const { position, velocity, reach } = player;
  const steering = steeringOf(player);
  if (steering.length() > 1) steering.normalize_ip();
  velocity.update(velocity.lerp(steering.mul(8), 0.3));
  position.update(
    clamp(position.x + velocity.x, reach.left, reach.right),
    clamp(position.y + velocity.y, reach.top, reach.bottom),
  );

  const gap = puck.position.sub(position);
  if (gap.length() >= MALLET + PUCK || gap.length() === 0) return;
  const normal = gap.normalize();
  puck.position.update(position.add(normal.mul(MALLET + PUCK)));
  const closing = velocity.sub(puck.velocity).dot(normal);
  if (closing > 0) puck.velocity.add_ip(normal.mul(1.9 * closing));
  if (closing > 2) knock.play();
}

function movePuck(): void {
  const { position, velocity } = puck;
  velocity.mul_ip(velocity.length() > 18 ? 18 / velocity.length() : 0.994);
  position.add_ip(velocity);
  const inside = RINK.inflate(-2 * PUCK, -2 * PUCK);
  const inMouth = Math.abs(position.y - RINK.centery) < GOAL_MOUTH / 2;
  for (const axis of inMouth ? [1] : [0, 1]) {
    const kept = clamp(position[axis], inside.topleft[axis], inside.bottomright[axis]);
    if (kept === position[axis]) continue;
    velocity[axis] = Math.sign(kept - position[axis]) * Math.max(1, 0.9 * Math.abs(velocity[axis]));
    position[axis] = kept;
    knock.play()?.set_volume(0.4);
  }
  if (position.x > RINK.left && position.x < RINK.right) return;
  const scorer = position.x > RINK.centerx ? host : guest;
  pause = ++scorer.score === WINNING_SCORE ? 240 : 60;
  position.update(RINK.centerx + (scorer === host ? 100 : -100), RINK.centery);
  velocity.update(0, 0);
  for (const player of players) player.position.update(player.home);
  horn.play();
}

const winner = (): Player | undefined => players.find(({ score }) => score === WINNING_SCORE);

function update(): void {
  if (pause === 0) {
    for (const player of players) moveMallet(player);
    movePuck();
  } else if (--pause === 0 && winner()) {
    for (const player of players) player.score = 0;
  }
}

function write(font: typeof small, text: string, center: number[], colour: string): void {
  const image = font.render(text, true, colour);
  screen.blit(image, image.get_rect({ center }));
}

function draw(): void {
  screen.blit(table, [0, 0]);
  pygame.draw.circle(screen, "#f1ede4", puck.position, PUCK);
  pygame.draw.circle(screen, "#b9b4c8", puck.position, PUCK - 6, 2);
  players.forEach(({ colour, position, score }, side) => {
    pygame.draw.circle(screen, colour, position, MALLET);
    pygame.draw.circle(screen, "#0d0b1a", position, MALLET - 10, 5);
    write(large, `${score}`, [RINK.centerx + (side ? 50 : -50), 40], colour);
  });
  write(small, "Host: arrows or gamepad", [210, 40], host.colour);
  write(small, guest.pad.get_attached() ? "Guest" : "Computer. Share invites a friend", [750, 40], guest.colour);
  const won = winner();
  if (won) write(large, `${won === host ? "Pink" : "Blue"} wins`, [RINK.centerx, 170], won.colour);
}

while (!pygame.event.get().some((event) => event.type === pygame.QUIT)) {
  update();
  draw();
  pygame.display.flip();
  clock.tick(60);
}
