// What a Python game writes through a view reaches viewers exactly.
import { describe, expect, onTestFinished, test } from "vitest";
import { Client, openRoom } from "../../../support/client.js";
import { lacksPython, PYTHON } from "../../../support/python.js";
import { serveGames } from "../../../support/server.js";
import { Screen } from "../../../support/stream-rig.js";

/** Each band of the display is written in another way, through a view that lives for the whole game. */
const GAME = `import numpy, pygame
pygame.init()
screen = pygame.display.set_mode((16, 6))
bands = [screen.subsurface(0, y, 16, 1) for y in range(5)]
colors = pygame.surfarray.pixels3d(bands[0])
array = pygame.PixelArray(bands[1])
memory = memoryview(bands[2].get_buffer())
buffer = bytearray(16 * 3)
shared = pygame.image.frombuffer(buffer, (16, 1), "RGB")
sprite = pygame.Surface((16, 1))
bands[4] = screen.subsurface(0, 4, 16, 2)
for step in range(16):
    while pygame.event.wait().type != pygame.KEYDOWN: pass
    colors[step, 0] = step, 0, 9
    array[step, 0] = step, 1, 9
    memory[4 * step : 4 * step + 3] = bytes([9, 2, step])
    buffer[3 * step : 3 * step + 3] = step, 3, 9
    bands[3].blit(shared, (0, 0))
    numpy.asarray(sprite.get_view("3"))[step, 0] = step, 4, 9
    bands[4].blit(sprite, (0, 0))
    bands[4].set_at((step, 1), (step, 5, 9))
    # Enough new surfaces for all that lie idle to be moved out.
    for _ in range(4): pygame.Surface((1024, 1024))
    pygame.display.flip()
pygame.time.wait(60000)`;

describe.skipIf(lacksPython())("a Python game's views", () => {
  test("show each frame's writes, to a viewer from the start and to a late one", async () => {
    const server = await serveGames({ "views.py": GAME }, ["--python", PYTHON]);
    onTestFinished(() => server.stop());
    const watcher = () => {
      const screen = new Screen();
      return { screen, onMessage: (message) => message.type === "picture" && screen.take(message) };
    };
    const after = (step) =>
      Array.from({ length: 16 * 6 }, (_, at) => (at % 16 > step ? [0, 0, 0, 255] : [at % 16, at >> 4, 9, 255])).flat();

    const [first, late] = [watcher(), watcher()];
    const { id: room, seat } = await openRoom(server.url, "views");
    const player = await Client.join(server.url, room, { seat, onMessage: first.onMessage });
    await player.until("window");
    for (let step = 0; step < 16; step++) {
      for (const down of [true, false])
        player.send({ type: "input", event: { kind: "key", down, key: 97, text: "", locks: 0 } });
      await expect.poll(() => [...first.screen.rgba()], { timeout: 20_000 }).toEqual(after(step));
    }
    await Client.join(server.url, room, { onMessage: late.onMessage });
    await expect.poll(() => [...late.screen.rgba()], { timeout: 20_000 }).toEqual(after(15));
  });
});
