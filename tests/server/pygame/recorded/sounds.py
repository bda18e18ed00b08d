"""Writes sounds.jsonl: the lengths that pygame 2.1.2 gives sounds, and its volume during a fade-in."""

import io
import json
import os
import time
import wave
from pathlib import Path

os.environ["SDL_AUDIODRIVER"] = "dummy"
import pygame


def silence(rate, frames):
    data = io.BytesIO()
    with wave.open(data, "wb") as writer:
        writer.setparams((1, 2, rate, 0, "NONE", ""))
        writer.writeframes(bytes(2 * frames))
    return pygame.mixer.Sound(io.BytesIO(data.getvalue()))


lines = []
for mixer in [(11025, 8, 1), (44100, -16, 2), (22050, -16, 2)]:
    pygame.mixer.quit()
    pygame.mixer.init(*mixer, 128)
    for rate, frames in [(22050, 12345), (8000, 999), (48000, 70001)]:
        lines.append({"mixer": mixer, "rate": rate, "frames": frames, "length": silence(rate, frames).get_length()})

channel, start = silence(22050, 1000).play(-1, fade_ms=4000), time.monotonic()
for _ in range(5):
    time.sleep(0.9)
    lines.append({"fadeMs": 4000, "atMs": round(1000 * (time.monotonic() - start)), "volume": channel.get_volume()})

Path(__file__).with_suffix(".jsonl").write_text("".join(json.dumps(line) + "\n" for line in lines))
