"""Ready-made values for the `collided` argument of the collision functions."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..rect import Rect
    from ._sprite import Sprite


def collide_rect(left: Sprite, right: Sprite) -> bool:
    """Whether the sprites' rects overlap."""
    return left.rect.colliderect(right.rect)


def _radius_of(sprite: Sprite) -> float:
    try:
        return sprite.radius
    except AttributeError:
        # pygame leaves this on the sprite, so its circle does not follow later changes of size.
        sprite.radius = 0.5 * (sprite.rect.w**2 + sprite.rect.h**2) ** 0.5
        return sprite.radius


def _circles_touch(left: Sprite, right: Sprite, reach: float) -> bool:
    first, second = left.rect, right.rect
    across, down = first.centerx - second.centerx, first.centery - second.centery
    return across * across + down * down <= reach * reach


def collide_circle(left: Sprite, right: Sprite) -> bool:
    """Whether circles about the sprites' centres touch. Each has the sprite's `radius`, or else encloses its rect."""
    return _circles_touch(left, right, _radius_of(left) + _radius_of(right))


class _RatioTest:
    def __init__(self, ratio: float) -> None:
        self.ratio = ratio

    def __repr__(self) -> str:
        return f"<{type(self).__name__} @{id(self) & 0xFFFFFF:x} ratio={self.ratio!r}>"


class collide_rect_ratio(_RatioTest):
    """A test like `collide_rect`, with both rects scaled about their centres."""

    def _pg_scaled(self, rect: Rect) -> Rect:
        width, height = rect.size
        return rect.inflate(width * self.ratio - width, height * self.ratio - height)

    def __call__(self, left: Sprite, right: Sprite) -> bool:
        return self._pg_scaled(left.rect).colliderect(self._pg_scaled(right.rect))


class collide_circle_ratio(_RatioTest):
    """A test like `collide_circle`, with both radii scaled."""

    def __call__(self, left: Sprite, right: Sprite) -> bool:
        return _circles_touch(left, right, _radius_of(left) * self.ratio + _radius_of(right) * self.ratio)


def collide_mask(left: Sprite, right: Sprite) -> tuple[int, int] | None:
    """The first point within `left` where solid pixels meet, or None. It uses `mask`, or else `image`."""
    offset = right.rect[0] - left.rect[0], right.rect[1] - left.rect[1]
    first, second = getattr(left, "mask", None), getattr(right, "mask", None)
    if first is None or second is None:
        from ..mask import from_surface

        # Making a mask costs far more than seeing that the pictures are apart.
        width, height = (left.image if first is None else first).get_size()
        other_width, other_height = (right.image if second is None else second).get_size()
        if not (-other_width < offset[0] < width and -other_height < offset[1] < height):
            return None
        first = from_surface(left.image) if first is None else first
        second = from_surface(right.image) if second is None else second
    point: tuple[int, int] | None = first.overlap(second, offset)
    return point
