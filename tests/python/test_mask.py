"""mask."""

import copy
import importlib.util
import pickle
import random
import sys
import unittest
from math import inf, nan
from types import SimpleNamespace
from unittest import mock

from pygame import SRCALPHA, Mask, Rect, Surface, Vector2, mask, sprite


def mask_of(size, *places):
    made = Mask(size)
    for place in places:
        made.set_at(place)
    return made


def load_anew(module):
    twin = importlib.util.module_from_spec(module.__spec__)
    module.__spec__.loader.exec_module(twin)
    return twin


def bits(of):
    width, height = of.get_size()
    return {(x, y) for x in range(width) for y in range(height) if of.get_at((x, y))}


class MaskTest(unittest.TestCase):
    def test_overlaps_reach_to_the_last_row_and_column(self):
        own, other = Mask((4, 3), fill=True), Mask((2, 5), fill=True)
        for x in range(-4, 7):
            for y in range(-7, 6):
                shared = own.get_rect().clip(other.get_rect(topleft=(x, y)))
                for offset in (x, y), Vector2(x, y), [x * 1.01, y * 1.01]:
                    self.assertEqual(own.overlap(other, offset), shared.topleft if shared else None)
                    self.assertEqual(own.overlap_area(other, offset), shared.w * shared.h)

    def test_collide_mask_goes_by_the_pictures_and_not_by_the_sizes_of_rects(self):
        number = random.Random(1).randint
        for _ in range(200):
            images = [Surface((number(1, 6), number(1, 6)), 0, 32) for _ in "ab"]
            pair = [SimpleNamespace(image=image, rect=Rect(number(0, 7), number(0, 7), 1, 1)) for image in images]
            if number(0, 1):
                pair[number(0, 1)].mask = Mask((7, 7), fill=True)
            left, right = (getattr(each, "mask", each.image).get_rect(topleft=each.rect.topleft) for each in pair)
            self.assertEqual(sprite.collide_mask(*pair) is not None, left.colliderect(right))

    def test_results_have_pygames_forms(self):
        dots = mask_of((9, 4), (1, 1), (2, 1), (7, 3))
        self.assertEqual((repr(dots), dots.count(), dots.centroid()), ("<Mask(9x4)>", 3, (3, 1)))
        self.assertEqual(dots.outline(), [(1, 1), (2, 1), (1, 1)])
        self.assertEqual([type(box) for box in dots.get_bounding_rects()], [Rect, Rect])
        self.assertEqual([*map(bits, dots.connected_components())], [{(1, 1), (2, 1)}, {(7, 3)}])
        self.assertEqual(bits(dots.connected_component(pos=(7, 3))), {(7, 3)})
        self.assertEqual(bits(dots.convolve(mask_of((2, 1), (0, 0)))), {(2, 1), (3, 1), (8, 3)})
        self.assertEqual(dots.scale((18, 4)).count(), 6)
        self.assertIs(type(Mask((1, 1)).angle()), float)

    def test_a_subclass_is_copied_by_its_own_rule(self):
        class Named(Mask):
            def __copy__(self):
                twin = super().__copy__()
                twin.name = self.name
                return twin

        original = Named((3, 1), fill=True)
        original.name = "wall"
        twins = original.copy(), copy.copy(original), copy.deepcopy(original)
        original.clear()
        self.assertEqual([(type(twin), twin.name, twin.count()) for twin in twins], [(Named, "wall", 3)] * 3)
        self.assertRaisesRegex(TypeError, "cannot pickle", pickle.dumps, Mask((1, 1)))

    def test_to_and_from_surfaces(self):
        dots = mask_of((3, 2), (0, 0), (2, 1))
        self.assertEqual(bits(mask.from_surface(dots.to_surface(unsetcolor=None))), bits(dots))
        self.assertEqual(bits(mask.from_threshold(dots.to_surface(setcolor="red"), "red", (1, 1, 1))), bits(dots))
        target = Surface((9, 9), SRCALPHA, 32)
        self.assertIs(dots.to_surface(target, unsetcolor=None, dest=Rect(4, 5, 1, 1), area=(1, 0, 2, 2)), target)
        self.assertEqual(bits(mask.from_surface(target)), {(5, 6)})
        self.assertRaisesRegex(ValueError, "must match", dots.to_surface, target, Surface((9, 9), 0, 32))

    def test_the_buffer_is_a_copy_in_bands_of_64_columns(self):
        view = memoryview(mask_of((130, 2), (1, 0), (40, 1), (64, 1), (129, 0)))
        self.assertEqual((view.tolist(), view.readonly), ([[2, 1 << 40], [0, 1], [2, 0]], True))

    def test_works_without_ctypes(self):
        with mock.patch.dict(sys.modules, {"ctypes": None}):
            plain = load_anew(mask).Mask((2, 3), fill=True)
        self.assertEqual(plain.count(), 6)
        self.assertRaises(TypeError, memoryview, plain)

    def test_fractions_of_a_place_are_cut_off(self):
        self.assertEqual([mask_of((2, 2), (0, 1)).get_at((x, 1.9)) for x in (-0.9, 0.9, 1.1)], [1, 1, 0])
        self.assertRaises(IndexError, Mask((0, 0)).get_at, (-0.5, -0.5))

    def test_far_places_are_outside(self):
        full = Mask((3, 3), fill=True)
        for far in 1e9, 2**32, -(2**32), 10**18, 1e300, inf, nan:
            with self.subTest(far=far):
                empty = Mask((3, 3))
                empty.draw(full, (far, 0))
                full.erase(full, (0, far))
                self.assertEqual((empty.count(), full.count(), full.convolve(full, offset=(far, 0)).count()), (0, 9, 0))
                self.assertEqual((full.overlap(full, (far, 0)), full.overlap_area(full, (0, far))), (None, 0))
                self.assertRaises(IndexError, full.get_at, (far, 0))
        self.assertRaisesRegex(ValueError, "over the limit", Mask, (10**18, 1))

    def test_bad_arguments(self):
        self.assertRaisesRegex(
            TypeError, "must be pygame.mask.Mask, not Surface", Mask((1, 1)).overlap, Surface((1, 1)), (9, 9)
        )
        self.assertRaisesRegex(TypeError, "pair of numbers", Mask((1, 1)).draw, Mask((1, 1)), (1, 2, 3))
        self.assertRaises(ValueError, Mask, (-1, 1))


unittest.main()
