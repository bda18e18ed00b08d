"""The layered group that draws only what has changed.

The places where dirty sprites are and were are merged until none overlap, so that no translucent pixel is drawn twice.
Those areas get the background. Then each dirty sprite is drawn whole, and each clean one only inside the areas. The
first frame is drawn in full, and so is any that follows one slower than the threshold.
"""

from __future__ import annotations

from ..rect import Rect
from ._group import blit_each
from ._layered_updates import LayeredUpdates

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..rect import RectLike
    from ._sprite import DirtySprite, Sprite
    from ._types import Canvas

DEFAULT_THRESHOLD_MS = 1000 / 80


def _place_of(sprite: DirtySprite) -> Rect:
    """The area that drawing the sprite covers."""
    place = Rect(sprite.rect)
    if sprite.source_rect:
        place.size = Rect(sprite.source_rect).size
    return place


def _merge_into(areas: list[Rect], area: Rect, clip: Rect) -> None:
    while (index := area.collidelist(areas)) >= 0:
        area = area.union(areas.pop(index))
    areas.append(area.clip(clip))


class LayeredDirty(LayeredUpdates):
    """A `LayeredUpdates` of `DirtySprite`s. It also takes `_use_update=` and `_time_threshold=`."""

    def __init__(self, *sprites: object, **kwargs: int) -> None:
        LayeredUpdates.__init__(self, *sprites, **kwargs)
        self._clip: Rect | None = None
        self._bgd: object = kwargs.get("_bgd")
        self._use_update = bool(kwargs.get("_use_update", False))
        self._time_threshold: float = kwargs.get("_time_threshold", DEFAULT_THRESHOLD_MS)
        self._default_layer = kwargs.get("_default_layer", self._default_layer)

    def add_internal(self, sprite: Sprite, layer: int | None = None) -> None:
        """Called by a sprite when it joins this group."""
        for name in "dirty", "visible", "blendmode":
            if not hasattr(sprite, name):
                raise AttributeError(f"LayeredDirty holds DirtySprites, but {type(sprite).__name__} has no {name}")
        self._pg_soil(sprite)
        LayeredUpdates.add_internal(self, sprite, layer)

    @staticmethod
    def _pg_soil(sprite: Sprite) -> None:
        if getattr(sprite, "dirty") == 0:
            setattr(sprite, "dirty", 1)

    def change_layer(self, sprite: Sprite, new_layer: int) -> None:
        """Moves a sprite of the group to the front of a layer, and has it drawn again."""
        LayeredUpdates.change_layer(self, sprite, new_layer)
        self._pg_soil(sprite)

    def draw(
        self, surface: Canvas, bgsurf: object = None, special_flags: int | None = None, *, bgd: object = None
    ) -> list[Rect]:
        """Draws what changed over the background, and returns those areas. `special_flags` overrides `blendmode`."""
        from ..time import get_ticks

        for background in bgd, bgsurf:
            if background is not None:
                self._bgd = background
        clip_before = surface.get_clip()
        clip = Rect(clip_before if self._clip is None else self._clip)
        started = get_ticks()
        surface.set_clip(clip)
        try:
            draw = self._pg_draw_changes if self._use_update else self._pg_draw_all
            changed = draw(surface, self._spritelist, clip, special_flags)  # type: ignore[arg-type]
        finally:
            surface.set_clip(clip_before)
        self._use_update = get_ticks() - started <= self._time_threshold
        self.lostsprites.clear()
        return changed

    def _pg_draw_all(self, surface: Canvas, sprites: list[DirtySprite], clip: Rect, flags: int | None) -> list[Rect]:
        if self._bgd is not None:
            surface.blit(self._bgd, (0, 0), None, flags or 0)
        shown = [sprite for sprite in sprites if sprite.visible]
        blits: list[tuple[object, ...]] = [
            (sprite.image, sprite.rect, sprite.source_rect, sprite.blendmode if flags is None else flags)
            for sprite in shown
        ]
        self.spritedict.update(zip(shown, blit_each(surface, blits)))
        return [clip]

    def _pg_changed_areas(self, sprites: list[DirtySprite], clip: Rect) -> list[Rect]:
        areas: list[Rect] = []
        for area in self.lostsprites:
            _merge_into(areas, Rect(area), clip)
        for sprite in sprites:
            if sprite.dirty > 0:
                _merge_into(areas, _place_of(sprite), clip)
                before = self.spritedict[sprite]
                if before is not None and before is not self._init_rect:
                    _merge_into(areas, before, clip)
        return areas

    def _pg_draw_changes(
        self, surface: Canvas, sprites: list[DirtySprite], clip: Rect, flags: int | None
    ) -> list[Rect]:
        areas = self._pg_changed_areas(sprites, clip)
        blits: list[tuple[object, ...]] = []
        if self._bgd is not None:
            blits += [(self._bgd, area, area, flags or 0) for area in areas]
        whole: dict[Sprite, int] = {}
        for sprite in sprites:
            mode = sprite.blendmode if flags is None else flags
            if sprite.visible and sprite.dirty > 0:
                whole[sprite] = len(blits)
                blits.append((sprite.image, sprite.rect, sprite.source_rect, mode))
            elif sprite.visible and areas:
                place = _place_of(sprite)
                source_x, source_y = Rect(sprite.source_rect).topleft if sprite.source_rect else (0, 0)
                for index in place.collidelistall(areas):
                    part = place.clip(areas[index])
                    blits.append((sprite.image, part, part.move(source_x - place.x, source_y - place.y), mode))
            if sprite.dirty == 1:
                sprite.dirty = 0
        drawn = blit_each(surface, blits)
        self.spritedict.update((sprite, drawn[index]) for sprite, index in whole.items())
        return areas

    def clear(self, surface: Canvas | None, bgd: object) -> None:
        """Sets the background that `draw` erases with."""
        self._bgd = bgd

    def repaint_rect(self, screen_rect: RectLike) -> None:
        """Has the next `draw` paint an area again."""
        area = Rect(screen_rect)
        self.lostsprites.append(area.clip(self._clip) if self._clip else area)

    def set_clip(self, screen_rect: Rect | None = None) -> None:
        """Keeps drawing inside an area, or lifts the limit. The next frame is drawn in full."""
        self._clip = screen_rect
        self._use_update = False

    def get_clip(self) -> Rect | None:
        """The area that drawing is kept inside, or None."""
        return self._clip

    def set_timing_threshold(self, time_ms: float) -> None:
        """Sets how many milliseconds a `draw` may take before the next is done in full."""
        if not isinstance(time_ms, (int, float)):
            raise TypeError(f"Expected numeric value, got {type(time_ms).__name__} instead")
        self._time_threshold = time_ms

    def set_timing_treshold(self, time_ms: float) -> None:
        """The older spelling of `set_timing_threshold`."""
        from warnings import warn

        warn("set_timing_treshold is now spelt set_timing_threshold", DeprecationWarning, stacklevel=2)
        self.set_timing_threshold(time_ms)
