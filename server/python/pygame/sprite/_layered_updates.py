"""The group that draws in layers."""

from __future__ import annotations

from ..rect import new_rect, read_point
from ._group import AbstractGroup
from ._group_kinds import draw_and_track
from ._members import check_sprite, members_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..rect import Point, Rect
    from ._sprite import Sprite
    from ._types import Canvas


class LayeredUpdates(AbstractGroup):
    """A group that draws its lowest layer first. It also takes `layer=` and `default_layer=`."""

    # Stands in `spritedict` for a sprite that has not been drawn yet.
    _init_rect = new_rect(0, 0, 0, 0)

    def __init__(self, *sprites: object, **kwargs: int) -> None:
        self._spritelayers: dict[Sprite, int] = {}
        self._spritelist: list[Sprite] = []
        AbstractGroup.__init__(self)
        self._default_layer = kwargs.get("default_layer", 0)
        self.add(*sprites, **kwargs)

    def add(self, *sprites: object, **kwargs: int) -> None:
        """Adds sprites, each to its own `layer`, or to the one given as `layer=`."""
        for item in sprites:
            members = members_of(item)
            if members is not None:
                self.add(*members, **kwargs)
            elif not self.has_internal(item):
                sprite = check_sprite(item)
                self.add_internal(sprite, kwargs.get("layer"))
                sprite.add_internal(self)

    def add_internal(self, sprite: Sprite, layer: int | None = None) -> None:
        """Called by a sprite when it joins this group."""
        self.spritedict[sprite] = self._init_rect
        if layer is None:
            try:
                layer = sprite.layer
            except AttributeError:
                layer = sprite._layer = self._default_layer
        elif hasattr(sprite, "_layer"):
            sprite._layer = layer
        self._pg_insert(sprite, layer)

    def _pg_insert(self, sprite: Sprite, layer: int) -> None:
        """Puts a sprite at the front of its layer. `bisect` has no `key` before Python 3.10."""
        order, layers = self._spritelist, self._spritelayers
        low, high = 0, len(order)
        while low < high:
            middle = (low + high) // 2
            if layers[order[middle]] <= layer:
                low = middle + 1
            else:
                high = middle
        order.insert(low, sprite)
        layers[sprite] = layer

    def remove_internal(self, sprite: Sprite) -> None:
        """Called by a sprite when it leaves this group."""
        self._spritelist.remove(sprite)
        del self._spritelayers[sprite]
        area = self.spritedict.pop(sprite)
        if area is not None and area is not self._init_rect:
            self.lostsprites.append(area)
        if hasattr(sprite, "rect"):
            self.lostsprites.append(sprite.rect)

    def sprites(self) -> list[Sprite]:
        """A new list of the sprites, from back to front."""
        return list(self._spritelist)

    def draw(self, surface: Canvas, bgsurf: object = None, special_flags: int = 0, *, bgd: object = None) -> list[Rect]:
        """Draws the sprites from back to front, and returns the areas where they are and were."""
        return draw_and_track(self, surface, special_flags)

    def layers(self) -> list[int]:
        """The layers that hold a sprite, from back to front."""
        return sorted(set(self._spritelayers.values()))

    def get_layer_of_sprite(self, sprite: Sprite) -> int:
        """The layer that a sprite is in; the default layer if it is not in the group."""
        return self._spritelayers.get(sprite, self._default_layer)

    def change_layer(self, sprite: Sprite, new_layer: int) -> None:
        """Moves a sprite of the group to the front of a layer."""
        if sprite not in self._spritelayers:
            raise ValueError("change_layer: the sprite is not in the group")
        self._spritelist.remove(sprite)
        self._pg_insert(sprite, new_layer)
        if hasattr(sprite, "_layer"):
            sprite._layer = new_layer

    def move_to_front(self, sprite: Sprite) -> None:
        """Moves a sprite in front of all others, into the top layer."""
        self.change_layer(sprite, self.get_top_layer())

    def move_to_back(self, sprite: Sprite) -> None:
        """Moves a sprite behind all others, into a new bottom layer."""
        self.change_layer(sprite, self.get_bottom_layer() - 1)

    def switch_layer(self, layer1_nr: int, layer2_nr: int) -> None:
        """Exchanges the sprites of two layers."""
        first = self.remove_sprites_of_layer(layer1_nr)
        for sprite in self.get_sprites_from_layer(layer2_nr):
            self.change_layer(sprite, layer1_nr)
        self.add(first, layer=layer2_nr)

    def get_top_layer(self) -> int:
        """The highest layer in use."""
        return self._spritelayers[self._spritelist[-1]]

    def get_bottom_layer(self) -> int:
        """The lowest layer in use."""
        return self._spritelayers[self._spritelist[0]]

    def get_top_sprite(self) -> Sprite:
        """The sprite that is drawn last."""
        return self._spritelist[-1]

    def get_sprite(self, idx: int) -> Sprite:
        """The sprite at a place in the drawing order."""
        return self._spritelist[idx]

    def get_sprites_at(self, pos: Point) -> list[Sprite]:
        """The sprites whose `rect` holds a point, from back to front."""
        order = self._spritelist
        return [order[index] for index in new_rect(*read_point(pos), 1, 1)._pg_hits(order, False)]

    def get_sprites_from_layer(self, layer: int) -> list[Sprite]:
        """The sprites of one layer, from back to front."""
        return [sprite for sprite in self._spritelist if self._spritelayers[sprite] == layer]

    def remove_sprites_of_layer(self, layer_nr: int) -> list[Sprite]:
        """Removes the sprites of one layer, and returns them."""
        sprites = self.get_sprites_from_layer(layer_nr)
        self.remove(*sprites)
        return sprites
