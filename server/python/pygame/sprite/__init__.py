"""Sprites, the groups that hold and draw them, and tests for their collisions.

Games read and pickle the attributes of these classes, private ones included, so they have pygame's names.
"""

from __future__ import annotations

from ..rect import Rect
from ._collided import collide_circle, collide_circle_ratio, collide_mask, collide_rect, collide_rect_ratio
from ._collisions import groupcollide, spritecollide, spritecollideany
from ._group import AbstractGroup
from ._group_kinds import Group, GroupSingle, OrderedUpdates, RenderUpdates
from ._layered_dirty import LayeredDirty
from ._layered_updates import LayeredUpdates
from ._sprite import DirtySprite, Sprite, WeakDirtySprite, WeakSprite

RenderPlain = RenderClear = Group

__all__ = [
    "AbstractGroup",
    "DirtySprite",
    "Group",
    "GroupSingle",
    "LayeredDirty",
    "LayeredUpdates",
    "OrderedUpdates",
    "Rect",
    "RenderClear",
    "RenderPlain",
    "RenderUpdates",
    "Sprite",
    "WeakDirtySprite",
    "WeakSprite",
    "collide_circle",
    "collide_circle_ratio",
    "collide_mask",
    "collide_rect",
    "collide_rect_ratio",
    "groupcollide",
    "spritecollide",
    "spritecollideany",
]

# Pickles name a class by its module, so they must not depend on how this package is split.
for _name in __all__:
    if globals()[_name] is not Rect:
        globals()[_name].__module__ = __name__
