// Shows every input as the game sees it. It draws only when something happens, so at rest it costs nothing.
import pygame from "blitcast";

const INK = "#131217";
const PANEL = "#1c1b22";
const LINE = "#37353f";
const DIM = "#a7a3b0";
const PAPER = "#f1ede4";
const LIT = "#ff5cd6";

pygame.init();
const screen = pygame.display.set_mode([960, 600]);
pygame.display.set_caption("Input tester");
pygame.key.set_repeat(400, 40);
const [small, large] = [20, 30].map((size) => new pygame.font.Font(null, size));
const clock = new pygame.time.Clock();

/** A key is its own character, or its label, code and width in keys. */
type Cap = string | [label: string, key: number, width: number];
const KEYBOARD: Cap[][] = [
  [["esc", pygame.K_ESCAPE, 1], ..."1234567890-=", ["backspace", pygame.K_BACKSPACE, 2]],
  [["tab", pygame.K_TAB, 1.5], ..."qwertyuiop[]", ["\\", pygame.K_BACKSLASH, 1.5]],
  [["caps", pygame.K_CAPSLOCK, 1.75], ..."asdfghjkl;'", ["return", pygame.K_RETURN, 2.25]],
  [["shift", pygame.K_LSHIFT, 1.5], ..."zxcvbnm,./", ["shift", pygame.K_RSHIFT, 1.5], ["↑", pygame.K_UP, 1]],
  [
    ["ctrl", pygame.K_LCTRL, 1.25],
    ["meta", pygame.K_LMETA, 1.25],
    ["alt", pygame.K_LALT, 1.25],
    ["", pygame.K_SPACE, 4.5],
    ["alt", pygame.K_RALT, 1.25],
    ["alt gr", pygame.K_MODE, 1.25],
    ["ctrl", pygame.K_RCTRL, 1.25],
    ["←", pygame.K_LEFT, 1],
    ["↓", pygame.K_DOWN, 1],
    ["→", pygame.K_RIGHT, 1],
  ],
];

let typed: string[] = [];
let trail: [number, number][] = [];
let log: pygame.event.Event[] = [];
let notches = 0;
let shape = 0;

function write(text: string, color: string, place: Parameters<pygame.Surface["get_rect"]>[0], font = small) {
  const image = font.render(text, true, color);
  return screen.blit(image, image.get_rect(place));
}

function lamp(label: string, on: boolean, box: pygame.Rect): void {
  screen.fill(on ? LIT : LINE, box);
  write(label, on ? INK : PAPER, { center: box.center });
}

/** Draws a titled box, and clips to it. */
function panel(title: string, note: string, box: pygame.Rect): pygame.Rect {
  screen.set_clip(box);
  screen.fill(PANEL);
  write(title, PAPER, { topleft: [box.left + 14, box.top + 12] });
  write(note, DIM, { topright: [box.right - 14, box.top + 12] });
  return new pygame.Rect(box.left + 14, box.top + 38, box.width - 28, box.height - 52);
}

function drawKeyboard(): void {
  const note = pygame.key.get_focused() ? "Shift+Esc leaves the game" : "Click to type";
  const area = panel("Keyboard", note, new pygame.Rect(16, 16, 624, 296));
  const pressed = pygame.key.get_pressed();
  KEYBOARD.forEach((row, y) => {
    let x = area.left;
    for (const cap of row) {
      const [label, key, width] = typeof cap === "string" ? [cap.toUpperCase(), cap.charCodeAt(0), 1] : cap;
      lamp(label, pressed[key], new pygame.Rect(x, area.top + y * 40, width * 40 - 4, 36));
      x += width * 40;
    }
  });
  const field = screen.fill(INK, [area.left, area.bottom - 38, area.width, 38]);
  const midleft = [field.left + 10, field.centery];
  const text = write(typed.join("") || "Type something", typed.length ? PAPER : LINE, { midleft }, large);
  if (pygame.key.get_focused()) screen.fill(LIT, [typed.length ? text.right + 2 : text.left - 3, field.top + 8, 2, 22]);
}

function drawMouse(): void {
  const note = pygame.mouse.get_focused() ? pygame.mouse.get_pos().join(", ") : "away";
  const area = panel("Mouse and touch", note, new pygame.Rect(656, 16, 288, 124));
  pygame.mouse.get_pressed().forEach((held, n) => {
    lamp(["left", "middle", "right"][n], held, new pygame.Rect(area.left + n * 88, area.top, 84, 36));
  });
  write(`wheel ${notches}`, DIM, { bottomleft: [area.left, area.bottom - 4] });
  for (let n = 0; n < 11; n++) {
    screen.fill((n - 5 - notches) % 11 === 0 ? LIT : LINE, [area.left + 88 + n * 16, area.bottom - 24, 12, 24]);
  }
}

function drawLog(): void {
  const area = panel("Events", "newest first", new pygame.Rect(656, 156, 288, 388));
  log.forEach(({ type, dict }, n) => {
    const members = Object.entries(dict).filter(([name]) => name !== "instance_id");
    const show = (value: unknown) => (typeof value === "number" ? +value.toFixed(2) : JSON.stringify(value));
    const [x, y] = [area.left, area.top + n * 42];
    write(pygame.event.event_name(type), n === 0 ? LIT : PAPER, { topleft: [x, y] });
    write(members.map(([name, value]) => `${name} ${show(value)}`).join("  "), DIM, { topleft: [x, y + 17] });
  });
}

function drawJoystick(id: number, box: pygame.Rect): void {
  const stick = new pygame.joystick.Joystick(id);
  stick.init();
  const note = stick.get_attached() ? stick.get_name().slice(0, 22) : "press a pad's button";
  const area = panel(`Joystick ${id}`, note, box);
  const [hatX, hatY] = stick.get_hat(0);
  const dials = [
    [stick.get_axis(0), stick.get_axis(1)],
    [stick.get_axis(2), stick.get_axis(3)],
    [hatX, -hatY],
  ];
  dials.forEach(([x, y], n) => {
    const [centreX, centreY] = [area.left + 24 + n * 54, area.centery];
    if (n < 2) pygame.draw.circle(screen, LINE, [centreX, centreY], 24);
    else screen.fill(LINE, [centreX - 24, centreY - 24, 48, 48]);
    pygame.draw.circle(screen, x || y ? LIT : DIM, [centreX + x * 16, centreY + y * 16], 7);
  });
  for (let n = 0; n < Math.min(stick.get_numbuttons(), 21); n++) {
    screen.fill(stick.get_button(n) ? LIT : LINE, [
      area.left + 166 + (n % 7) * 16,
      area.top + Math.floor(n / 7) * 16,
      13,
      13,
    ]);
  }
  for (const n of [0, 1]) {
    const bar = screen.fill(LINE, [area.left + 166 + n * 56, area.bottom - 6, 53, 6]);
    screen.fill(LIT, [bar.left, bar.top, bar.width * Math.max(0, stick.get_axis(4 + n)), bar.height]);
  }
}

function draw(): void {
  screen.fill(INK);
  drawKeyboard();
  drawMouse();
  drawLog();
  for (const id of [0, 1, 2, 3])
    drawJoystick(id, new pygame.Rect(16 + (id % 2) * 320, 328 + (id >> 1) * 116, 304, 100));
  screen.set_clip(null);
  ["F1 capture the mouse", "F2 full screen", "F3 change the cursor", "F4 minimise"].forEach((text, n) => {
    write(text, n === 0 && pygame.event.get_grab() ? LIT : DIM, { center: [132 + n * 232, 572] });
  });
  trail.forEach((point, n) => {
    pygame.draw.circle(screen, LIT, point, 1 + n / 4);
  });
  pygame.display.flip();
}

function press(key: number): void {
  const { arrow, diamond, ball, broken_x } = pygame.cursors;
  if (key === pygame.K_BACKSPACE) typed.pop();
  else if (key === pygame.K_F1) pygame.event.set_grab(pygame.mouse.set_visible(pygame.event.get_grab()));
  else if (key === pygame.K_F2) pygame.display.toggle_fullscreen();
  else if (key === pygame.K_F3) pygame.mouse.set_cursor([arrow, diamond, ball, broken_x][++shape % 4]);
  else if (key === pygame.K_F4) pygame.display.iconify();
}

pygame.joystick.set_reserved(4);
draw();
for (let running = true; running; clock.tick(60)) {
  for (const event of [pygame.event.wait(), ...pygame.event.get()]) {
    if (event.type === pygame.QUIT) running = false;
    else if (event.type === pygame.KEYDOWN) press(event.key);
    else if (event.type === pygame.TEXTINPUT) typed = [...typed, ...event.text].slice(-36);
    else if (event.type === pygame.MOUSEWHEEL) notches += event.y;
    else if (event.type === pygame.MOUSEMOTION) trail = [...trail, event.pos].slice(-16);
    // A run of motion, or a repeating key, would push everything else out of the log.
    const isMotion = event.type === pygame.MOUSEMOTION || event.type === pygame.JOYAXISMOTION;
    const repeats = isMotion ? log[0]?.type === event.type : `${log[0]}` === `${event}`;
    log = [event, ...log.slice(repeats ? 1 : 0)].slice(0, 8);
  }
  draw();
}
pygame.quit();
