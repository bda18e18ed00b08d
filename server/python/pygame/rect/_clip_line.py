"""Cohen-Sutherland line clipping: an end outside the box slides along the line to the edge that it is beyond."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Sequence

# Each end slides twice at most. The rest is room for rounding, which could otherwise bounce an end round a corner.
MOST_SLIDES = 16


def clip_line(
    low: Sequence[float], high: Sequence[float], start: list[float], end: list[float], snap: Callable[[object], float]
) -> bool:
    """Moves both ends into the box from `low` to `high` inclusive. False if the line misses it."""

    def excess(point: list[float], axis: int) -> int:
        return -1 if point[axis] < low[axis] else 1 if point[axis] > high[axis] else 0

    for _ in range(MOST_SLIDES):
        start_x, start_y, end_x, end_y = excess(start, 0), excess(start, 1), excess(end, 0), excess(end, 1)
        if start_x * end_x > 0 or start_y * end_y > 0:
            return False
        if not (start_x or start_y or end_x or end_y):
            return True
        outside = start if start_x or start_y else end
        axis = 1 if excess(outside, 1) else 0
        other = 1 - axis
        edge = low[axis] if excess(outside, axis) < 0 else high[axis]
        slide = (end[other] - start[other]) * (edge - start[axis]) / (end[axis] - start[axis])
        outside[other] = snap(start[other] + snap(slide))
        outside[axis] = edge
    return False
