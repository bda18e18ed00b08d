"""The groups that have no layers."""

from __future__ import annotations

from ._group import AbstractGroup, blit_each, placements

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..rect import Rect
    from ._sprite import Sprite
    from ._types import Canvas


def draw_and_track(group: AbstractGroup, surface: Canvas, special_flags: int) -> list[Rect]:
    """Draws a group, and returns the areas where its sprites are and were."""
    sprites, drawn = group.sprites(), group.spritedict
    changed, group.lostsprites = group.lostsprites, []
    for sprite, area in zip(sprites, blit_each(surface, placements(sprites, special_flags))):
        before = drawn[sprite]
        drawn[sprite] = area
        if not before:
            changed.append(area)
        elif area.colliderect(before):
            changed.append(area.union(before))
        else:
            changed += area, before
    return changed


class Group(AbstractGroup):
    """The plain group."""

    def __init__(self, *sprites: object) -> None:
        AbstractGroup.__init__(self)
        self.add(*sprites)


class RenderUpdates(Group):
    """A group that tells which areas its drawing changed."""

    def draw(self, surface: Canvas, bgsurf: object = None, special_flags: int = 0, *, bgd: object = None) -> list[Rect]:
        """Draws the sprites, and returns the areas where they are and were, for `display.update`."""
        return draw_and_track(self, surface, special_flags)


class OrderedUpdates(RenderUpdates):
    """A `RenderUpdates` that draws in the order of `_spritelist`, which is that of adding."""

    def __init__(self, *sprites: object) -> None:
        self._spritelist: list[Sprite] = []
        RenderUpdates.__init__(self, *sprites)

    def sprites(self) -> list[Sprite]:
        """A new list of the sprites, in drawing order."""
        return list(self._spritelist)

    def add_internal(self, sprite: Sprite, layer: int | None = None) -> None:
        """Called by a sprite when it joins this group."""
        RenderUpdates.add_internal(self, sprite)
        self._spritelist.append(sprite)

    def remove_internal(self, sprite: Sprite) -> None:
        """Called by a sprite when it leaves this group."""
        RenderUpdates.remove_internal(self, sprite)
        self._spritelist.remove(sprite)


class GroupSingle(AbstractGroup):
    """A group that holds only the sprite that was added last."""

    def __init__(self, sprite: object = None) -> None:
        AbstractGroup.__init__(self)
        self.__sprite: Sprite | None = None
        if sprite is not None:
            self.add(sprite)

    @property
    def sprite(self) -> Sprite | None:
        """The sprite, or None. Setting it replaces the one that was there."""
        return self.__sprite

    @sprite.setter
    def sprite(self, sprite: Sprite | None) -> None:
        if sprite is None:
            self.empty()
        else:
            self.add_internal(sprite)
            sprite.add_internal(self)

    def sprites(self) -> list[Sprite]:
        """A new list of the sprite, if there is one."""
        return [] if self.__sprite is None else [self.__sprite]

    def add_internal(self, sprite: Sprite, layer: int | None = None) -> None:
        """Called by a sprite when it joins this group. The one before it leaves."""
        if self.__sprite is not None:
            self.__sprite.remove_internal(self)
            self.remove_internal(self.__sprite)
        self.__sprite = sprite

    def remove_internal(self, sprite: Sprite) -> None:
        """Called by a sprite when it leaves this group."""
        if sprite is self.__sprite:
            self.__sprite = None
        if sprite in self.spritedict:
            AbstractGroup.remove_internal(self, sprite)

    def has_internal(self, sprite: object) -> bool:
        """Whether this is the group's sprite."""
        return sprite is not None and sprite is self.__sprite
