"""Rect and FRect."""

import copy
import pickle
import random
import unittest
import weakref

from pygame import FRect, Rect, Vector2


class Wall(Rect):
    def __init__(self, name):
        self.name = name


class RectTest(unittest.TestCase):
    def test_reads_every_rect_style(self):
        holder = type("Holder", (), {"rect": lambda self: [1, 2, 3, 4]})()
        for style in (1.9, 2, 3, 4), (Vector2(1, 2.5), [3, 4]), (FRect(1.5, 2, 3, 4),), (holder,), (((1, 2), (3, 4)),):
            self.assertEqual(repr(Rect(*style)), "<rect(1, 2, 3, 4)>")
        for style in (1, 2, 3), ("abcd",), (1, 2, 3, None), (None,), ({0: 1, 1: 2, 2: 3, 3: 4},):
            self.assertRaises(TypeError, Rect, *style)

    def test_holds_only_32_bit_integers(self):
        rect = Rect(2**31, 2**32 + 5, 1e20, float("nan"))
        self.assertEqual(list(rect), [-(2**31), 5, -(2**31), -(2**31)])
        rect = Rect(2**31 - 1, 0, 4, 4).move(5, True)
        self.assertEqual([(type(part), part) for part in rect[:2]], [(int, -(2**31) + 4), (int, 1)])
        for far in (2**32 + 2, 2), Vector2(2.9, 2.9):
            rect.center = far
            self.assertEqual(rect.topleft, (0, 0))

    def test_rounds_as_pygame_does(self):
        self.assertEqual(Rect(0, 0, -5, -5).center, (-3, -3))
        self.assertEqual(Rect(0, 0, 5, 5).inflate(-3, 3), (1, -1, 2, 8))
        self.assertEqual(Rect(0, 0, 5, 5).move(-0.9, -1.9), (0, -1, 5, 5))
        self.assertEqual(Rect(0, 0, 10, 10).clipline(-5, 0, 20, 9), ((0, 1), (9, 4)))

    def test_collisions_are_those_of_the_pixels_covered(self):
        def pixels(rect):
            xs, ys = sorted((rect.left, rect.right)), sorted((rect.top, rect.bottom))
            return {(x, y) for x in range(*xs) for y in range(*ys)}

        numbers = random.Random(1)
        rects = [Rect([numbers.randint(-4, 5) for _ in range(4)]) for _ in range(80)]
        for rect in rects:
            expected = [index for index, other in enumerate(rects) if pixels(rect) & pixels(other)]
            self.assertEqual([index for index, other in enumerate(rects) if rect.colliderect(other)], expected)
            self.assertEqual(rect.collidelistall(rects), expected)
            self.assertEqual(FRect(rect).collidelistall([tuple(other) for other in rects]), expected)
            self.assertEqual(rect.collidelist(rects), expected[0] if expected else -1)

    def test_newer_methods(self):
        rect = Rect(2, 4, 6, 8)
        self.assertEqual(rect.scale_by(2), (-1, 0, 12, 16))
        self.assertEqual(rect.scale_by(scale_by=(2, 0.5)), rect.scale_by(x=2, y=-0.5))
        self.assertEqual(rect.move_to(center=(0, 0)), (-3, -4, 6, 8))
        self.assertEqual(rect.collideobjectsall([0, 4, 5], key=lambda at: (at, at, 1, 1)), [4, 5])
        self.assertEqual(rect.collidedict({"a": rect}, values=True), ("a", rect))

    def test_a_subclass_needs_no_init_and_is_kept_by_results(self):
        wall = Wall("north")
        wall.size = 3, 4
        self.assertEqual(wall, (0, 0, 3, 4))
        for result in wall.move(1, 1), wall.union(wall), wall.inflate(1, 1), copy.copy(wall):
            self.assertIs(type(result), Wall)
        self.assertIs(weakref.ref(wall)(), wall)

    def test_pickles_its_own_and_loads_those_of_pygame(self):
        for rect in Rect(1, 2, 3, 4), FRect(0.5, 2, 3, 4):
            self.assertEqual(repr(pickle.loads(pickle.dumps(rect))), repr(rect))
        self.assertIn(b"pygame.rect\nRect\n", pickle.dumps(Rect(1, 2, 3, 4), 0))
        self.assertEqual(pickle.loads(b"cpygame\n__rect_constructor\n(I1\nI2\nI3\nI4\ntR."), Rect(1, 2, 3, 4))


class FRectTest(unittest.TestCase):
    def test_keeps_fractions_in_single_precision(self):
        rect = FRect(0.5, 1.25, 3, 5)
        self.assertEqual(rect.center, (2, 3.75))
        rect.bottomright = Vector2(4.25, 6)
        self.assertEqual(rect.move(0.5, 0).inflate(1, 1), (1.25, 0.5, 4, 6))
        rect.x = 0.1
        self.assertEqual(rect.x, 0.10000000149011612)
        self.assertRaises(TypeError, setattr, rect, "x", "1")

    def test_collides_by_fractions_where_a_rect_cuts_them_off(self):
        sliver = FRect(0.25, 0, 0.5, 1)
        self.assertTrue(sliver.colliderect(Rect(0, 0, 1, 1)))
        self.assertFalse(Rect(0, 0, 1, 1).colliderect(sliver))
        self.assertEqual([sliver.collidepoint(x, 0) for x in (0.2, 0.5, 0.75)], [False, True, False])


unittest.main()
