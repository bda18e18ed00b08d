"""The calls that are made thousands of times a frame, and so are queued rather than made at once.

Each is checked and clipped before it is queued, so that a mistake is raised at the game's own line.
`server/games/python/queue.ts` runs them. Number 0 is the release of a `Handle`.
"""

from __future__ import annotations

from struct import Struct

from ._bridge import call, queue

BLIT, FILL, PLOT, SHAPE, CLIP, ALPHA = range(1, 7)
#: BLIT, target, x, y, width, height, source, its x and y, special flags.
pack_blit = Struct("10i").pack
#: FILL, target, x, y, width, height, colour, whether that is mapped, special flags.
pack_fill = Struct("6iI2i").pack
#: PLOT, target, x, y, colour, whether that is mapped.
pack_plot = Struct("4iIi").pack
#: SHAPE, target, x, y, two more numbers, width, kind, colour, whether that is mapped.
pack_shape = Struct("8iIi").pack
#: The kinds of shape. Their two numbers are the radius and 0, the other end, and the size.
CIRCLE, LINE, FRAME = range(3)
#: CLIP, target, x, y, width, height.
pack_clip = Struct("6i").pack
#: ALPHA, target, the opacity or -1 for none, flags.
pack_alpha = Struct("4i").pack

#: Bytes. Small enough to stay in the processor's cache.
USUAL_LIMIT = 16384
#: Whoever queues a call flushes once the queue is longer than this.
limit = USUAL_LIMIT
enqueue = queue.extend


def flush() -> None:
    call("services.flush")


def put(packed: bytes) -> None:
    """Queues a call. The hottest ones do this themselves."""
    enqueue(packed)
    if len(queue) > limit:
        flush()


class Haste:
    """While one of these lives, nothing waits in the queue: the game is looking at pixels, or a call may fail."""

    count = 0

    def __init__(self) -> None:
        global limit
        Haste.count += 1
        limit = 0

    def __del__(self) -> None:
        global limit
        type(self).count -= 1
        if not type(self).count:
            limit = USUAL_LIMIT
