"""The base classes of a game's visible objects."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import MutableMapping

    from ..rect import Rect
    from ..surface import Surface
    from ._group import AbstractGroup


class Sprite:
    """An object that knows which groups it is in. The game gives it an `image` and a `rect`."""

    image: Surface
    rect: Rect
    radius: float
    _layer: int

    def __init__(self, *groups: object) -> None:
        self.__g: MutableMapping[AbstractGroup, int] = {}
        if groups:
            self.add(*groups)

    def __class_getitem__(cls, parameters: object) -> object:
        from types import GenericAlias

        return GenericAlias(cls, parameters)

    def __setstate__(self, state: object) -> None:
        attributes, slots = state if isinstance(state, tuple) else (state, None)
        vars(self).update(attributes or {})
        for name, value in (slots or {}).items():
            setattr(self, name, value)
        # Some versions of pygame saved the groups as a set.
        if isinstance(vars(self).get("_Sprite__g"), set):
            self.__g = dict.fromkeys(self.__g, 0)

    def add(self, *groups: object) -> None:
        """Joins each of the groups, or lists of groups, that it is not in yet."""
        group: AbstractGroup
        for group in groups:  # type: ignore[assignment]
            if not hasattr(group, "_spritegroup"):
                self.add(*_groups_in(group))
            elif group not in self.__g:
                group.add_internal(self)
                self.add_internal(group)

    def remove(self, *groups: object) -> None:
        """Leaves each of the groups, or lists of groups, that it is in."""
        group: AbstractGroup
        for group in groups:  # type: ignore[assignment]
            if not hasattr(group, "_spritegroup"):
                self.remove(*_groups_in(group))
            elif group in self.__g:
                group.remove_internal(self)
                self.remove_internal(group)

    def add_internal(self, group: AbstractGroup) -> None:
        """Called by a group when it takes this sprite in."""
        self.__g[group] = 0

    def remove_internal(self, group: AbstractGroup) -> None:
        """Called by a group when it lets this sprite go."""
        del self.__g[group]

    def update(self, *args: object, **kwargs: object) -> None:
        """Does nothing. Override it: `Group.update` calls it with its own arguments."""

    def kill(self) -> None:
        """Leaves every group. The sprite stays usable, and may join groups again."""
        for group in list(self.__g):
            group.remove_internal(self)
        self.__g.clear()

    def groups(self) -> list[AbstractGroup]:
        """The groups that the sprite is in."""
        return list(self.__g)

    def alive(self) -> bool:
        """Whether the sprite is in any group."""
        return bool(self.__g)

    @property
    def layer(self) -> int:
        """The layer in a `LayeredUpdates`. Once the sprite is in a group, only `change_layer` can set it."""
        return self._layer

    @layer.setter
    def layer(self, value: int) -> None:
        # A subclass may set it before it has called `Sprite.__init__`.
        if hasattr(self, "_Sprite__g") and self.alive():
            raise AttributeError("A sprite that is in a group changes its layer by group.change_layer(sprite, layer)")
        self._layer = value

    def __repr__(self) -> str:
        kind = "DirtySprite" if isinstance(self, DirtySprite) else "Sprite"
        return f"<{type(self).__name__} {kind}(in {len(self.__g)} groups)>"


def _groups_in(value: object) -> list[object]:
    if isinstance(value, str) or not (hasattr(value, "__iter__") or hasattr(value, "__getitem__")):
        raise TypeError(f"expected a group or a list of groups, not {type(value).__name__}")
    return list(value)  # type: ignore[call-overload, no-any-return]


class DirtySprite(Sprite):
    """A sprite for `LayeredDirty`. `dirty` is 0 when it needs no drawing, 1 to be drawn once, and 2 always."""

    def __init__(self, *groups: object) -> None:
        self.dirty = 1
        self.blendmode = 0
        self.source_rect: Rect | None = None
        self._visible = 1
        self._layer = getattr(self, "_layer", 0)
        Sprite.__init__(self, *groups)

    def _get_visible(self) -> int:
        return self._visible

    def _set_visible(self, value: int) -> None:
        self._visible = value
        if self.dirty < 2:
            self.dirty = 1

    @property
    def visible(self) -> int:
        """Whether the sprite is drawn. Setting it makes the sprite dirty."""
        return self._get_visible()

    @visible.setter
    def visible(self, value: int) -> None:
        self._set_visible(value)


class WeakSprite(Sprite):
    """A sprite that does not keep its groups from being collected."""

    def __init__(self, *groups: object) -> None:
        from weakref import WeakKeyDictionary

        super().__init__(*groups)
        vars(self)["_Sprite__g"] = WeakKeyDictionary(vars(self)["_Sprite__g"])


class WeakDirtySprite(WeakSprite, DirtySprite):
    """A `DirtySprite` that does not keep its groups from being collected."""
