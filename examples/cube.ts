// A spinning cube in OpenGL, with a surface as its texture. Drag to turn it.
import pygame from "blitcast";
import * as gl from "blitcast/gl";

const [WIDTH, HEIGHT] = [640, 480];
/** Degrees a second. */
const SPIN = 40;
/** Each face is the front one, turned by an angle about x and y, and tinted. */
const FACES = [
  { turn: [0, 0, 1], tint: [1, 0.42, 0.38] },
  { turn: [90, 0, 1], tint: [1, 0.78, 0.3] },
  { turn: [180, 0, 1], tint: [0.4, 0.85, 0.55] },
  { turn: [270, 0, 1], tint: [0.35, 0.7, 1] },
  { turn: [90, 1, 0], tint: [0.75, 0.55, 1] },
  { turn: [270, 1, 0], tint: [0.45, 0.9, 0.9] },
];

pygame.init();
pygame.display.gl_set_attribute(pygame.GL_DEPTH_SIZE, 24);
pygame.display.set_mode([WIDTH, HEIGHT], pygame.OPENGL | pygame.DOUBLEBUF);
pygame.display.set_caption("Cube");

function loadTexture(): void {
  const side = 256;
  const tile = new pygame.Surface([side, side]);
  tile.fill([70, 70, 80]);
  tile.fill([255, 255, 255], tile.get_rect().inflate(-16, -16));
  const label = new pygame.font.Font(null, 76).render("blitcast", true, [30, 30, 40]);
  tile.blit(label, label.get_rect({ center: tile.get_rect().center }));
  // OpenGL wants the bottom row first.
  const pixels = pygame.image.tostring(tile, "RGBA", true);
  gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_RGBA, side, side, 0, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixels);
  gl.glTexParameteri(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_MIN_FILTER, gl.GL_LINEAR);
}

function drawCube(): void {
  for (const { turn, tint } of FACES) {
    gl.glPushMatrix();
    gl.glRotatef(turn[0], turn[1], turn[2], 0);
    gl.glColor3fv(tint);
    gl.glBegin(gl.GL_QUADS);
    gl.glNormal3f(0, 0, 1);
    for (const [u, v] of [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ]) {
      gl.glTexCoord2f(u, v);
      gl.glVertex3f(2 * u - 1, 2 * v - 1, 1);
    }
    gl.glEnd();
    gl.glPopMatrix();
  }
}

loadTexture();
for (const feature of [
  gl.GL_DEPTH_TEST,
  gl.GL_CULL_FACE,
  gl.GL_TEXTURE_2D,
  gl.GL_LIGHTING,
  gl.GL_LIGHT0,
  gl.GL_COLOR_MATERIAL,
]) {
  gl.glEnable(feature);
}
gl.glLightfv(gl.GL_LIGHT0, gl.GL_POSITION, [0.1, 0.5, 1, 0]);
gl.glLightfv(gl.GL_LIGHT0, gl.GL_AMBIENT, [0.2, 0.2, 0.2, 1]);
gl.glClearColor(0.07, 0.08, 0.12, 1);
gl.glMatrixMode(gl.GL_PROJECTION);
gl.gluPerspective(40, WIDTH / HEIGHT, 1, 20);
gl.glMatrixMode(gl.GL_MODELVIEW);

const clock = new pygame.time.Clock();
let [yaw, pitch] = [30, 25];
let running = true;
while (running) {
  for (const event of pygame.event.get()) {
    if (event.type === pygame.QUIT) running = false;
    if (event.type === pygame.MOUSEMOTION && event.buttons[0]) {
      yaw += event.rel[0] / 2;
      pitch += event.rel[1] / 2;
    }
  }
  gl.glClear(gl.GL_COLOR_BUFFER_BIT | gl.GL_DEPTH_BUFFER_BIT);
  gl.glLoadIdentity();
  gl.glTranslatef(0, 0, -6);
  gl.glRotatef(pitch, 1, 0, 0);
  gl.glRotatef(yaw, 0, 1, 0);
  drawCube();
  pygame.display.flip();
  const seconds = clock.tick(60) / 1000;
  if (!pygame.mouse.get_pressed()[0]) yaw += SPIN * seconds;
}
pygame.quit();
