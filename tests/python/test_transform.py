"""transform."""

import random
import unittest
from math import inf, nan

import pygame
from pygame import SRCALPHA, Surface, Vector2, transform


def noise(size=(6, 4)):
    surface, number = Surface(size, SRCALPHA, 32), random.Random(1).randrange
    for y in range(size[1]):
        for x in range(size[0]):
            surface.set_at((x, y), [number(1, 256) for _ in "rgba"])
    return surface


def pixels(surface):
    return [[tuple(surface.get_at((x, y))) for x in range(surface.get_width())] for y in range(surface.get_height())]


def dot(color):
    surface = Surface((1, 1), SRCALPHA, 32)
    surface.fill(color)
    return surface


class TransformTest(unittest.TestCase):
    def test_a_destination_is_filled_and_returned(self):
        source = noise()
        calls = [
            (transform.scale, source, (3, 9)),
            (transform.smoothscale, source, Vector2(3.5, 9)),
            (transform.scale_by, source, 1.5),
            (transform.smoothscale_by, source, (2, 0.5)),
            (transform.scale2x, source),
            (transform.laplacian, source),
            (transform.box_blur, source, 1),
            (transform.gaussian_blur, source, 1, False),
            (transform.pixelate, source, 2),
            (transform.grayscale, source),
            (transform.invert, source),
            (transform.hsl, source, 90),
            (transform.solid_overlay, source, "red"),
            (transform.average_surfaces, [source, transform.invert(source)]),
        ]
        for function, *args in calls:
            with self.subTest(function.__name__):
                made = function(*args)
                given = Surface(made.get_size(), SRCALPHA, 32)
                self.assertIs(function(*args, dest_surface=given), given)
                self.assertEqual(pixels(given), pixels(made))
                self.assertNotEqual(pixels(made), pixels(source))
                self.assertRaises(ValueError, function, *args, dest_surface=Surface((50, 1), SRCALPHA, 32))
                self.assertRaises(ValueError, function, *args, dest_surface=Surface(made.get_size(), 0, 16))

    def test_colours(self):
        source = dot((200, 100, 50, 90))
        self.assertEqual(pixels(transform.invert(source)), [[(55, 155, 205, 90)]])
        self.assertEqual(pixels(transform.hsl(source, lightness=1)), [[(255, 255, 255, 90)]])
        self.assertEqual(pixels(transform.solid_overlay(source, "blue", keep_alpha=True)), [[(0, 0, 255, 90)]])
        self.assertEqual(transform.average_color(source, consider_alpha=True), (200, 100, 50, 90))

    def test_threshold_takes_limits_as_a_colour_or_a_mapped_value(self):
        source, target = dot((200, 100, 50)), dot("black")
        for limits, count in ((10, 0, 0), 1), (source.map_rgb((10, 0, 0)), 1), ((9, 9, 9), 0):
            self.assertEqual(transform.threshold(None, source, (190, 100, 50), limits, set_behavior=0), count)
        transform.threshold(target, source, (200, 100, 50), set_color="red", inverse_set=True)
        self.assertEqual(pixels(target), [[(255, 0, 0, 255)]])

    def test_what_pygame_refuses(self):
        source = noise()
        self.assertRaisesRegex(ValueError, "needs 24 or 32 bits", transform.smoothscale, Surface((2, 2), 0, 16), (1, 1))
        for blur in transform.box_blur, transform.gaussian_blur:
            self.assertRaisesRegex(ValueError, "indexed", blur, Surface((2, 2), 0, 8), 1)
            self.assertRaisesRegex(ValueError, "share pixels", blur, source, 1, dest_surface=source)
            left, middle, right = (source.subsurface(x, 0, 3, 4) for x in (0, 2, 3))
            self.assertRaisesRegex(ValueError, "share pixels", blur, left, 1, dest_surface=middle)
            self.assertIs(blur(left, 1, dest_surface=right), right)

    def test_far_numbers(self):
        source = noise()
        for far in 1e9, 2**32 + 2, 1e18, 10**100, 1e300:
            with self.subTest(far=far):
                turned = transform.rotate(source, int(float(far)) % 360)
                self.assertEqual(pixels(transform.rotate(source, far)), pixels(turned))
                self.assertEqual(transform.chop(source, (2, 1, far, far)).get_size(), (2, 1))
                everything = -far, -far, 2 * far, 2 * far
                self.assertEqual(transform.average_color(source, everything), transform.average_color(source))
                for function, *args in (
                    (transform.scale, (far, 2)),
                    (transform.scale_by, far),
                    (transform.rotozoom, 9, far),
                ):
                    self.assertRaisesRegex(pygame.error, "over the limit", function, source, *args)
        for bad in nan, inf:
            for function, value in (transform.rotate, bad), (transform.scale, (bad, 1)), (transform.scale_by, bad):
                self.assertRaisesRegex(TypeError, "finite number", function, source, value)


unittest.main()
