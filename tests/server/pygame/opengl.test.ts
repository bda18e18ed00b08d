import { spawnSync } from "node:child_process";
import { afterEach, describe, expect, test } from "vitest";
import pygame from "../../../server/index.js";
import { builtFile } from "../../../server/paths.js";
import * as gl from "../../../server/pygame/opengl/index.js";
import { OPENGL_HINT, skipUnless } from "../../support/needs.js";

const { display, image, OPENGL } = pygame;
display.init();
const available = display.mode_ok([8, 8], OPENGL) !== 0;

function quad(color, { top = 1, bottom = -1, depth = 0 } = {}) {
  gl.glColor3fv(color);
  gl.glBegin(gl.GL_QUADS);
  for (const [x, y] of [
    [-1, bottom],
    [1, bottom],
    [1, top],
    [-1, top],
  ]) {
    gl.glTexCoord2f((x + 1) / 2, (y + 1) / 2);
    gl.glVertex3f(x, y, depth);
  }
  gl.glEnd();
}

afterEach(() => {
  display.quit();
  display.init();
});

describe.skipIf(skipUnless(available, OPENGL_HINT))("an OPENGL display", () => {
  test("shows what was drawn at the flip, top row first", () => {
    const screen = display.set_mode([7, 4], OPENGL | pygame.DOUBLEBUF);
    quad([0, 0, 1]);
    quad([1, 0, 0], { bottom: 0 });
    expect(screen.get_at([6, 0])).toEqual([0, 0, 0, 255]);
    display.flip();
    expect([screen.get_at([6, 0]), screen.get_at([0, 3])]).toEqual([
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ]);
  });

  test("is read by tostring and save without a flip", () => {
    const screen = display.set_mode([1, 2], OPENGL);
    quad([0, 1, 0]);
    quad([1, 0, 0], { bottom: 0 });
    expect([...image.tostring(screen, "RGB")]).toEqual([255, 0, 0, 0, 255, 0]);
    let saved = null;
    image.save(screen, { write: (bytes) => (saved = bytes) });
    expect(image.load(saved).get_at([0, 1])).toEqual([0, 255, 0, 255]);
  });

  test("has the buffers that its attributes ask for, or the nearest", () => {
    const nearerWins = (depthBits) => {
      display.gl_set_attribute(pygame.GL_DEPTH_SIZE, depthBits);
      const screen = display.set_mode([1, 1], OPENGL);
      gl.glEnable(gl.GL_DEPTH_TEST);
      gl.glClear(gl.GL_DEPTH_BUFFER_BIT);
      quad([1, 0, 0], { depth: -0.5 });
      quad([0, 0, 1], { depth: 0.5 });
      return image.tostring(screen, "RGB")[0] === 255;
    };
    expect([nearerWins(0), nearerWins(16), nearerWins(99)]).toEqual([false, true, true]);
    expect(display.gl_get_attribute(pygame.GL_DEPTH_SIZE)).toBeGreaterThanOrEqual(24);

    for (const flag of [pygame.GL_STENCIL_SIZE, pygame.GL_ALPHA_SIZE]) {
      expect(display.gl_get_attribute(flag)).toBe(0);
      display.gl_set_attribute(flag, 8);
      display.set_mode([1, 1], OPENGL);
      expect(display.gl_get_attribute(flag)).toBe(8);
    }
  });

  test("keeps its textures when it is set again at another size", () => {
    display.set_mode([1, 1], OPENGL);
    gl.glEnable(gl.GL_TEXTURE_2D);
    gl.glTexParameteri(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_MIN_FILTER, gl.GL_NEAREST);
    gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_RGB, 1, 1, 0, gl.GL_RGB, gl.GL_UNSIGNED_BYTE, Uint8Array.of(9, 8, 7));
    const screen = display.set_mode([5, 5], OPENGL);
    quad([1, 1, 1]);
    display.flip();
    expect(screen.get_at([4, 0])).toEqual([9, 8, 7, 255]);
  });

  test("flips whatever state the game has set, and leaves that state alone", () => {
    const [GL_PACK_ROW_LENGTH, GL_FRAMEBUFFER, GL_READ_FRAMEBUFFER_BINDING] = [0x0d02, 0x8d40, 0x8caa];
    const screen = display.set_mode([2, 2], OPENGL);
    quad([0, 1, 0]);
    const values = new Int32Array(2);
    gl.glFunction("glGenFramebuffers", ["int", "pointer"])(1, values);
    const [framebuffer] = values;
    gl.glFunction("glBindFramebuffer", ["uint", "uint"])(GL_FRAMEBUFFER, framebuffer);
    gl.glPixelStorei(GL_PACK_ROW_LENGTH, 50);
    display.flip();
    const getIntegers = gl.glFunction("glGetIntegerv", ["uint", "pointer"]);
    getIntegers(GL_PACK_ROW_LENGTH, values);
    getIntegers(GL_READ_FRAMEBUFFER_BINDING, values.subarray(1));
    expect([screen.get_at([1, 0]), [...values], gl.glGetError()]).toEqual([[0, 255, 0, 255], [50, framebuffer], 0]);
  });

  test("compiles shaders through glFunction", () => {
    const [GL_FRAGMENT_SHADER, GL_COMPILE_STATUS] = [0x8b30, 0x8b81];
    display.set_mode([1, 1], OPENGL);
    const shader = gl.glFunction("glCreateShader", ["uint"], "uint")(GL_FRAGMENT_SHADER);
    gl.glFunction("glShaderSource", ["uint", "int", "strings", "pointer"])(shader, 2, ["void main", "() {}"], null);
    gl.glFunction("glCompileShader", ["uint"])(shader);
    const status = new Int32Array(1);
    gl.glFunction("glGetShaderiv", ["uint", "uint", "pointer"])(shader, GL_COMPILE_STATUS, status);
    expect(status[0]).toBe(1);
  });

  test("wrong calls are named", () => {
    const screen = display.set_mode([1, 1], OPENGL);
    expect(() => gl.glVertex2f(1)).toThrow(/^glVertex2f: /);
    expect(() =>
      gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, 3, 3, 2, 0, gl.GL_RGB, gl.GL_UNSIGNED_BYTE, new Uint8Array(18)),
    ).toThrow(/^glTexImage2D: 3x2 pixels take 21 bytes .* not 18/);
    expect(() => gl.glFunction("glFlush", ["long"])).toThrow(/unknown type "long"/);
    expect(() => screen.fill([0, 0, 0])).toThrow(/OPENGL/);
    expect(() => display.update()).toThrow(/OPENGL/);
  });
});

test("calls without an OPENGL display say so", () => {
  display.set_mode([1, 1]);
  expect(() => gl.glEnd()).toThrow(/^glEnd: there is no OPENGL display/);
  expect(() => display.gl_get_attribute(pygame.GL_RED_SIZE)).toThrow(/no OPENGL display/);
  expect(() => display.gl_set_attribute(99, 1)).toThrow(/99 is not one of/);
});

test.each([
  ["koffi", ["--no-addons"], {}, /npm install koffi/],
  ["an EGL driver", [], { __EGL_VENDOR_LIBRARY_FILENAMES: "/none.json" }, /apt-get install|npm install koffi/],
])("without %s, mode_ok is 0, set_mode says what to install, and the old mode stays", (_, flags, env, advice) => {
  const script = `const { display, OPENGL } = require(${JSON.stringify(builtFile("server/index.js"))});
    display.set_mode([3, 2]);
    try { display.set_mode([8, 8], OPENGL); } catch (error) { console.error(error.name, error.message); }
    console.log(String([display.mode_ok([8, 8], OPENGL), display.get_surface().get_width()]));`;
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, "-e", script], {
    env: { ...process.env, ...env },
    encoding: "utf8",
  });
  expect(stdout).toBe("0,3\n");
  expect(stderr).toMatch(/pygame.error display.set_mode: cannot use OPENGL/);
  expect(stderr).toMatch(advice);
});
