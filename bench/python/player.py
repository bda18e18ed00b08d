"""usage: player.py SCRIPT FRAMES KEY...

Plays a game without waiting, pressing the keys in turn, and prints the CPU seconds that its process had used after the
first quarter of the frames and after the last. Time passes only when the game waits, so all runs show the same frames.
"""

from __future__ import annotations

import os
import random
import sys
import threading
import time
from typing import Callable

import offline
import pygame

KEY_EVERY, KEY_HELD = 40, 3
#: A game that looks for events this often without showing anything is standing still, which counts as a frame.
IDLE_LOOKS = 10

script, frames = sys.argv[1], int(sys.argv[2])
keys = [getattr(pygame, f"K_{name}") for name in sys.argv[3:]]
milliseconds, frame, looks = 0.0, 0, 0


def spend(ms: float) -> int:
    global milliseconds
    milliseconds += ms
    return round(ms)


def now() -> int:
    spend(0.02)
    return int(milliseconds)


class VirtualClock:
    step = 0

    def tick(self, rate: float = 0) -> int:
        self.step = spend(1000 / (rate or 60))
        return self.step

    def get_time(self) -> int:
        return self.step

    def get_fps(self) -> float:
        return 1000 / max(self.step, 1)

    tick_busy_loop, get_rawtime = tick, get_time


def end_frame() -> None:
    global frame, looks
    frame, looks = frame + 1, 0
    for loader in threading.enumerate():
        if not loader.daemon and loader is not threading.current_thread():
            loader.join(10)
    turn, phase = divmod(frame, KEY_EVERY)
    if keys and turn and phase in (0, KEY_HELD):
        key = keys[(turn - 1) % len(keys)]
        members = {"key": key, "mod": 0, "scancode": 0, "unicode": chr(key) if key < 127 else ""}
        pygame.event.post(pygame.event.Event(pygame.KEYUP if phase else pygame.KEYDOWN, members))
    if frame in (frames // 4, frames):
        print("CPU", time.process_time(), flush=True)
    if frame == frames:
        os._exit(0)


def look() -> None:
    global looks
    looks += 1
    if looks > IDLE_LOOKS:
        spend(16)
        end_frame()


def follow(module: object, name: str, then: Callable[[], None]) -> None:
    original = getattr(module, name)

    def followed(*args: object, **keywords: object) -> object:
        result = original(*args, **keywords)
        then()
        return result

    setattr(module, name, followed)


for name in "flip", "update":
    follow(pygame.display, name, end_frame)
for name in "get", "poll", "peek":
    follow(pygame.event, name, look)
reseed = random.seed
reseed(1)
vars(random).update(seed=lambda *_: reseed(1))
vars(time).update(time=lambda: 1e9 + now() / 1000, sleep=lambda seconds: spend(1000 * seconds))
vars(pygame.time).update(Clock=VirtualClock, get_ticks=now, wait=spend, delay=spend)
vars(pygame.event).update(wait=lambda *_: pygame.event.poll())
offline.run(script)
