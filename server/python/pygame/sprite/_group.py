"""What every group can do."""

from __future__ import annotations

from ._members import check_sprite, members_of
from ._sprite import Sprite

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Iterator, TypeVar

    from ..rect import Rect
    from ._types import Canvas

    Self = TypeVar("Self", bound="AbstractGroup")


def placements(sprites: list[Sprite], special_flags: int) -> list[tuple[object, ...]]:
    """The arguments of the blits that draw the sprites."""
    if special_flags:
        return [(sprite.image, sprite.rect, None, special_flags) for sprite in sprites]
    return [(sprite.image, sprite.rect) for sprite in sprites]


def blit_each(surface: Canvas, blits: list[tuple[object, ...]]) -> list[Rect]:
    """Draws in one call, unless the surface has a `blit` of the game's own, which must see each."""
    if str(getattr(surface.blit, "__module__", "")).startswith("pygame."):
        return surface.blits(blits)
    return [surface.blit(*blit) for blit in blits]  # type: ignore[arg-type]


class AbstractGroup:
    """A set of sprites, kept in the order of adding. Iterating is safe while sprites join and leave."""

    _spritegroup = True

    def __init__(self) -> None:
        # Each sprite with the area that it was last drawn on, and the areas of those that have left since.
        self.spritedict: dict[Sprite, Rect | None] = {}
        self.lostsprites: list[Rect] = []

    def __class_getitem__(cls, parameters: object) -> object:
        from types import GenericAlias

        return GenericAlias(cls, parameters)

    def sprites(self) -> list[Sprite]:
        """A new list of the sprites."""
        return list(self.spritedict)

    def add_internal(self, sprite: Sprite, layer: int | None = None) -> None:
        """Called by a sprite when it joins this group."""
        self.spritedict[sprite] = None

    def remove_internal(self, sprite: Sprite) -> None:
        """Called by a sprite when it leaves this group."""
        area = self.spritedict.pop(sprite)
        if area:
            self.lostsprites.append(area)

    def has_internal(self, sprite: object) -> bool:
        """Whether this one sprite is in the group."""
        return sprite in self.spritedict

    def copy(self: Self) -> Self:
        """A group of the same class with the same sprites."""
        return type(self)(self.sprites())  # type: ignore[call-arg]

    def add(self, *sprites: object) -> None:
        """Adds each of the sprites, or lists of sprites, that is not in the group yet."""
        for item in sprites:
            members = members_of(item)
            if members is not None:
                self.add(*members)
            elif not self.has_internal(item):
                sprite = check_sprite(item)
                self.add_internal(sprite)
                sprite.add_internal(self)

    def remove(self, *sprites: object) -> None:
        """Removes each of the sprites, or lists of sprites, that is in the group."""
        for item in sprites:
            members = members_of(item)
            if members is not None:
                self.remove(*members)
            elif self.has_internal(item):
                sprite = check_sprite(item)
                self.remove_internal(sprite)
                sprite.remove_internal(self)

    def has(self, *sprites: object) -> bool:
        """Whether all the given sprites, of which there must be at least one, are in the group."""
        for item in sprites:
            members = members_of(item)
            if not (self.has_internal(item) if members is None else self.has(*members)):
                return False
        return bool(sprites)

    def empty(self) -> None:
        """Removes every sprite."""
        for sprite in self.sprites():
            self.remove_internal(sprite)
            sprite.remove_internal(self)

    def update(self, *args: object, **kwargs: object) -> None:
        """Calls `update` on every sprite, with these arguments."""
        # CPython calls a method about twice as quickly when no arguments are unpacked.
        if kwargs or len(args) > 1:
            for sprite in self.sprites():
                sprite.update(*args, **kwargs)
        elif args:
            argument = args[0]
            for sprite in self.sprites():
                sprite.update(argument)
        else:
            for sprite in self.sprites():
                sprite.update()

    def draw(self, surface: Canvas, bgsurf: object = None, special_flags: int = 0, *, bgd: object = None) -> list[Rect]:
        """Blits each sprite's `image` at its `rect`. The background, by either name, is only for `LayeredDirty`."""
        sprites = self.sprites()
        blits = placements(sprites, special_flags)
        areas = surface.blits(blits) if hasattr(surface, "blits") else blit_each(surface, blits)
        self.spritedict.update(zip(sprites, areas))
        self.lostsprites = []
        return self.lostsprites

    def clear(self, surface: Canvas, bgd: Canvas | Callable[[Canvas, Rect], object]) -> None:
        """Erases what the last `draw` drew: with the same areas of a background, or by a call for each area."""
        areas = self.lostsprites + [area for area in self.spritedict.values() if area]
        if callable(bgd):
            for area in areas:
                bgd(surface, area)
        else:
            blit_each(surface, [(bgd, area, area) for area in areas])

    def __iter__(self) -> Iterator[Sprite]:
        return iter(self.sprites())

    def __contains__(self, sprite: object) -> bool:
        return self.has(sprite)

    def __len__(self) -> int:
        return len(self.sprites())

    def __bool__(self) -> bool:
        return len(self) > 0

    def __repr__(self) -> str:
        return f"<{type(self).__name__}({len(self)} sprites)>"
