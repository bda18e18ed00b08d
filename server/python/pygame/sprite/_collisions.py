"""Finds the sprites of a group that collide with another sprite."""

from __future__ import annotations

from ..rect import Rect

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Iterable

    from ._sprite import Sprite

    Collided = Callable[[Sprite, Sprite], object]


def _overlapping(rect: Rect, others: list[Rect], only_first: bool) -> list[int]:
    """The indices of the rects that overlap, by one loop unless the game has its own `colliderect`."""
    if getattr(type(rect), "colliderect", None) is Rect.colliderect:
        return rect._pg_hits(others, only_first)
    return [index for index, other in enumerate(others) if rect.colliderect(other)]


def spritecollide(
    sprite: Sprite, group: Iterable[Sprite], dokill: object, collided: Collided | None = None
) -> list[Sprite]:
    """The sprites of a group that overlap a sprite, by `rect` or by `collided`. With `dokill`, they are killed."""
    others = list(iter(group))
    if collided is None:
        found: Iterable[Sprite] = [
            others[index] for index in _overlapping(sprite.rect, [other.rect for other in others], False)
        ]
    else:
        found = (other for other in others if collided(sprite, other))
    hits = []
    for hit in found:
        if dokill:
            hit.kill()
        hits.append(hit)
    return hits


def spritecollideany(sprite: Sprite, group: Iterable[Sprite], collided: Collided | None = None) -> Sprite | None:
    """The first sprite of a group that overlaps a sprite, by `rect` or by `collided`, or None."""
    if collided is None:
        others = list(iter(group))
        hits = _overlapping(sprite.rect, [other.rect for other in others], True)
        return others[hits[0]] if hits else None
    for other in group:
        if collided(sprite, other):
            return other
    return None


def groupcollide(
    groupa: Iterable[Sprite],
    groupb: Iterable[Sprite],
    dokilla: object,
    dokillb: object,
    collided: Collided | None = None,
) -> dict[Sprite, list[Sprite]]:
    """Maps each sprite of the first group that hits any of the second to those that it hits.

    `dokilla` and `dokillb` kill the colliding sprites of either group at once, so a killed sprite is not hit again.
    """
    collisions = {}
    for sprite in list(iter(groupa)):
        hits = spritecollide(sprite, groupb, dokillb, collided)
        if hits:
            collisions[sprite] = hits
            if dokilla:
                sprite.kill()
    return collisions
