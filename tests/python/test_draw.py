"""draw and gfxdraw."""

import random
import unittest
import warnings
from fractions import Fraction
from math import inf, nan

import pygame
from pygame import SRCALPHA, Color, FRect, Rect, Surface, Vector2, draw, draw_py, gfxdraw

WHITE = (255, 255, 255)
SIDE = 12
EVERYWHERE = [(x, y) for x in range(SIDE) for y in range(SIDE)]


def inked(surface):
    return {place for place in EVERYWHERE if surface.get_at(place)[:3] != (0, 0, 0)}


def drawn(shape, *args, clip=None, **options):
    """What a shape of `draw` returns, and the pixels that it sets."""
    surface = Surface((SIDE, SIDE), 0, 32)
    surface.set_clip(clip)
    return shape(surface, WHITE, *args, **options), inked(surface)


def figure(shape, *args):
    surface = Surface((SIDE, SIDE), 0, 32)
    shape(surface, *args, WHITE)
    return inked(surface)


def where(condition):
    return {place for place in EVERYWHERE if condition(*place)}


class DrawTest(unittest.TestCase):
    def test_the_quick_ways_draw_what_the_general_ones_do(self):
        number = random.Random(1).randint
        for _ in range(300):
            x, y, w, h, width = number(-4, 14), number(-4, 14), number(-6, 14), number(-6, 14), number(-1, 5)
            clip = number(-2, 5), number(-2, 5), number(0, 14), number(0, 14)
            box = x, y, w, h
            self.assertEqual(drawn(draw.rect, box, clip=clip), drawn(draw.rect, box, 0, 0, 0, clip=clip))
            for ends in [(x, y), (x + w, y)], [(x, y), (x, y + h)]:
                general = drawn(draw.lines, False, ends, width, clip=clip)
                self.assertEqual(drawn(draw.line, *ends, width, clip=clip), general)

    def test_queued_shapes_are_those_that_the_core_is_asked_for(self):
        number = random.Random(2).randint
        for _ in range(400):
            start, end = ((number(0, 23) / 2, number(0, 11)) for _ in "ab")
            width, radius, box = number(0, 5), number(1, 9) / 2, [number(0, 6) for _ in "xywh"]
            self.assertEqual(drawn(draw.line, start, end, width), drawn(draw.lines, False, (start, end), width))
            self.assertEqual(drawn(draw.circle, start, radius, width), drawn(draw.circle, start, radius, width, False))
            self.assertEqual(drawn(draw.rect, box, width), drawn(draw.rect, box, width, 0, 0))

    def test_fractions_are_cut_off_in_every_form(self):
        square = Rect(1, 2, 3, 4), where(lambda x, y: 1 <= x < 4 and 2 <= y < 6)
        for box in (
            (1.9, 2.9, 3.9, 4.9),
            FRect(1.9, 2, 3.5, 4),
            [Vector2(1, 2.5), (Fraction(7, 2), 4)],
            Rect(1, 2, 3, 4),
        ):
            self.assertEqual(drawn(draw.rect, box), square)
        self.assertEqual(drawn(draw.circle, Vector2(5.9, 6.1), 3.9), drawn(draw.circle, (5, 6), 3))

    def test_every_colour_is_stored_as_it_is(self):
        surface = Surface((4, 4), SRCALPHA, 32)
        for color in (1, 2, 3, 4), Color(1, 2, 3, 4), "#01020304", surface.map_rgb((1, 2, 3, 4)):
            for width in 0, 1:
                surface.fill(0)
                draw.rect(surface, color, (0, 0, 4, 4), width)
                self.assertEqual(surface.get_at((0, 0)), (1, 2, 3, 4))

    def test_keywords(self):
        self.assertEqual(drawn(draw.circle, center=(6, 6), radius=4, draw_top_left=True)[0], (2, 2, 4, 4))
        self.assertEqual(drawn(draw.aacircle, center=(6, 6), radius=4, draw_bottom_right=True)[0], (6, 6, 5, 5))
        missing = set(EVERYWHERE) - drawn(draw.rect, rect=(0, 0, SIDE, SIDE), border_bottom_left_radius=3)[1]
        self.assertEqual(missing, {(0, SIDE - 1), (1, SIDE - 1), (0, SIDE - 2)})
        self.assertEqual(drawn(draw.flood_fill, start_pos=(1, 1)), ((0, 0, SIDE, SIDE), set(EVERYWHERE)))

    def test_only_a_rounded_rect_may_have_a_negative_size(self):
        self.assertEqual(drawn(draw.rect, (9, 9, -8, -7), border_radius=2), drawn(draw.rect, (1, 2, 8, 7), 0, 2))
        self.assertEqual(drawn(draw.rect, (9, 9, -8, -7), 1), ((9, 9, 0, 0), set()))

    def test_the_fifth_argument_of_aaline_suits_both_pygames(self):
        ends = (1, 5), (9, 5)
        self.assertEqual([drawn(draw.aaline, *ends, fifth)[0].h for fifth in (True, 3)], [1, 3])
        self.assertEqual([drawn(draw.aaline, *ends, width=width)[0].h for width in (0, 3)], [0, 3])
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            self.assertEqual(drawn(draw.aaline, *ends, False)[0].h, 1)
        self.assertEqual([(each.category, each.filename) for each in caught], [(DeprecationWarning, __file__)])

    def test_bad_arguments(self):
        for shape, args in (draw.rect, [(0, 0, 1, 1)]), (draw.line, [(0, 0), (0, 1)]), (draw.circle, [(0, 0), 1]):
            self.assertRaisesRegex(TypeError, "must be pygame.Surface, not str", shape, "screen", WHITE, *args)
            self.assertRaisesRegex(ValueError, "invalid color", shape, Surface((1, 1)), (256, 0, 0), *args)
            self.assertRaises(TypeError, drawn, shape, *args, 1.5)
        self.assertRaisesRegex(ValueError, "3 or more points", drawn, draw.polygon, [(0, 0), (1, 1)])
        self.assertRaisesRegex(TypeError, "pair of numbers", drawn, draw.lines, True, [(0, 0), (1, 1, 1)])

    def test_draw_py_has_the_shapes_of_draw(self):
        self.assertEqual(drawn(draw_py.draw_line, from_point=(0, 0), to_point=(7, 3)), drawn(draw.line, (0, 0), (7, 3)))


class GfxdrawTest(unittest.TestCase):
    def test_blends_by_alpha(self):
        surface = Surface((2, 2), 0, 32)
        surface.fill((0, 0, 200))
        self.assertIsNone(gfxdraw.pixel(surface, 1, 1, (200, 0, 0, 128)))
        self.assertEqual(surface.get_at((1, 1)), (100, 0, 100, 255))

    def test_each_takes_its_numbers_in_order(self):
        corners = [(1, 1), (9, 2), (4, 10)]
        self.assertEqual(figure(gfxdraw.pixel, 1, 3), {(1, 3)})
        self.assertEqual(figure(gfxdraw.hline, 1, 3, 5), {(1, 5), (2, 5), (3, 5)})
        self.assertEqual(figure(gfxdraw.vline, 1, 3, 5), {(1, 3), (1, 4), (1, 5)})
        self.assertEqual(figure(gfxdraw.line, 1, 2, 2, 3), {(1, 2), (2, 3)})
        self.assertEqual(figure(gfxdraw.box, (0, 0, 3, 3)) - figure(gfxdraw.rectangle, Rect(0, 0, 3, 3)), {(1, 1)})
        for style in "", "aa", "filled_":
            trigon, polygon, circle, ellipse = (
                getattr(gfxdraw, style + name) for name in ("trigon", "polygon", "circle", "ellipse")
            )
            self.assertEqual(figure(trigon, 1, 1, 9, 2, 4, 10), figure(polygon, corners))
            self.assertEqual(figure(circle, 5, 6, 4), figure(ellipse, 5, 6, 4, 4))
            self.assertEqual((5, 6) in figure(circle, 5, 6, 4), style == "filled_")
        self.assertLess(figure(gfxdraw.arc, 5, 6, 4, 0, 90), where(lambda x, y: x >= 5 and y >= 6))
        self.assertIn((5, 6), figure(gfxdraw.pie, 5, 6, 4, 0, 90))
        self.assertLess({(1, 1), (4, 10)}, figure(gfxdraw.bezier, corners, 5))

    def test_a_texture(self):
        surface, texture, corners = Surface((SIDE, SIDE), 0, 32), Surface((2, 2), SRCALPHA), [(1, 1), (9, 2), (4, 10)]
        texture.fill(WHITE)
        gfxdraw.textured_polygon(surface, corners, texture, 0, 0)
        self.assertEqual(inked(surface), figure(gfxdraw.filled_polygon, corners))
        self.assertRaises(ValueError, gfxdraw.textured_polygon, Surface((2, 2), 0, 8), corners, texture, 0, 0)


class FarTest(unittest.TestCase):
    def test_shapes_keep_their_form(self):
        diagonal, row, lower_half = where(lambda x, y: x == y), where(lambda x, y: y == 4), where(lambda x, y: y >= 4)
        for far in 1e9, 2**32, 2**32 + 5, 1e18, 10**18, 2**64, 10**100, 1e300:
            with self.subTest(far=far):
                wedge = [(-far, -far), (far, far), (-far, far)]
                self.assertEqual(drawn(draw.line, (-far, -far), (far, far)), ((0, 0, SIDE, SIDE), diagonal))
                self.assertEqual(drawn(draw.aaline, (-far, -far), Vector2(far, far))[1], diagonal)
                self.assertEqual(drawn(draw.line, (-far, 4), (far, 4))[1], row)
                self.assertEqual(drawn(draw.polygon, wedge)[1], where(lambda x, y: x <= y))
                self.assertEqual(drawn(draw.rect, (-far, 4, 2 * far, far))[1], lower_half)
                self.assertEqual(drawn(draw.rect, (-far, 4, 2 * far, far), 1, 3)[1], row)
                self.assertEqual(drawn(draw.rect, (far, 0, 5, 5))[1], set())
                self.assertEqual(drawn(draw.circle, (5, 5), far)[1], set(EVERYWHERE))
                self.assertEqual(drawn(draw.circle, (5, 5), 3, int(far)), drawn(draw.circle, (5, 5), 3))
                self.assertEqual(drawn(draw.circle, (far, 5), 3)[1], set())
                self.assertEqual(drawn(draw.ellipse, (-far, -far, 2 * far, 2 * far))[1], set(EVERYWHERE))
                self.assertEqual(drawn(draw.arc, (-far, -far, 2 * far, 2 * far), 0, far)[1], set())
                self.assertEqual(drawn(draw.flood_fill, (far, 0))[1], set())
                self.assertEqual(figure(gfxdraw.line, -far, -far, far, far), diagonal)
                self.assertEqual(figure(gfxdraw.hline, -far, far, 4), row)
                self.assertEqual(figure(gfxdraw.filled_polygon, wedge), where(lambda x, y: x <= y))
                self.assertEqual(figure(gfxdraw.filled_circle, 0, 0, far), set(EVERYWHERE))
                self.assertEqual(figure(gfxdraw.bezier, [(-far, 4), (0, 4), (far, 4)], far), row)
                self.assertEqual(figure(gfxdraw.pixel, far, 0), set())

    def test_what_is_not_finite_draws_nothing(self):
        for bad in nan, inf, -inf:
            shapes = [
                (draw.rect, (1, 1, bad, 4)),
                (draw.rect, (1, 1, 4, bad), 1),
                (draw.line, (1, 1), (1, bad)),
                (draw.aaline, (1, 1), (bad, 5)),
                (draw.circle, (1, 1), bad),
                (draw.polygon, [(1, 1), (9, 1), (bad, 9)]),
                (draw.arc, (1, 1, 9, 9), 0, bad),
            ]
            for shape in shapes:
                self.assertEqual(drawn(*shape), ((1, 1, 0, 0), set()))
            self.assertEqual(drawn(draw.circle, (bad, bad), 5)[1], set())
            self.assertEqual(figure(gfxdraw.filled_circle, bad, 1, 5), set())

    def test_an_int_that_no_float_holds(self):
        self.assertRaisesRegex(OverflowError, "too large", drawn, draw.line, (0, 0), (10**400, 1))


pygame.display.init()
unittest.main()
