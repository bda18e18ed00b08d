"""Color, and the reading of colour arguments."""

import pickle
import random
import unittest

from pygame import Color
from pygame.color import read_color

try:
    import numpy
except ImportError:
    numpy = None


class ColorTest(unittest.TestCase):
    def test_reads_every_form(self):
        forms = (255, 0, 0), [255.9, 0, 0, 255], " R ed", "#ff0000", "#f00", "0xFF0000ff", 0xFF0000FF, Color("red")
        self.assertEqual({read_color(form) for form in forms}, {0xFFFF0000})
        self.assertEqual(read_color((1, 2, 3, 4)), 0x04010203)

    def test_refuses_with_the_exception_of_pygame(self):
        for form in (1, 2), (1, 2, 256), (1, 2, 3, -1), (1, 2, "3"), "reddish", "#ff_000", "#-10000", -1, 2**32:
            self.assertRaises(ValueError, read_color, form)
        for form in None, 1.5:
            self.assertRaises(TypeError, read_color, form)

    def test_comes_back_from_every_space(self):
        numbers = random.Random(1)
        for _ in range(300):
            color = Color(*(numbers.choice((0, 255, numbers.randrange(256))) for _ in range(3)))
            for space in "hsva", "hsla", "cmy", "i1i2i3", "normalized", "hex":
                back = getattr(Color, "from_" + space)(getattr(color, space))
                self.assertLessEqual(max(abs(a - b) for a, b in zip(color, back)), 1, (color, space))

    def test_arithmetic_saturates_and_keeps_the_subclass(self):
        class Ink(Color):
            pass

        ink = Ink(200, 10, 7, 255)
        self.assertEqual(ink + ink, (255, 20, 14, 255))
        self.assertEqual(ink // Color(3, 0, 2, 1), (66, 0, 3, 255))
        self.assertEqual(ink.grayscale(), (66, 66, 66))
        self.assertIs(type(ink.lerp("black", 0.5)), Ink)
        ink.grab = "mine"
        self.assertEqual(ink.grab, "mine")

    def test_swizzles(self):
        color = Color(1, 2, 3, 4)
        self.assertEqual((color.ar, color.bgr), ((4, 1), Color(3, 2, 1)))
        color.bg = 8, 9
        self.assertEqual(color, (1, 9, 8, 4))
        self.assertRaises(AttributeError, setattr, color, "rr", (1, 2))

    @unittest.skipUnless(numpy, "needs numpy")
    def test_is_an_array_of_bytes_to_numpy(self):
        array = numpy.array(Color(1, 2, 3, 4))
        self.assertEqual((array.dtype, array.tolist()), (numpy.uint8, [1, 2, 3, 4]))
        self.assertEqual(read_color(array), 0x04010203)

    def test_pickles_its_own_and_loads_those_of_pygame(self):
        self.assertEqual(pickle.loads(pickle.dumps(Color(1, 2, 3, 4))), Color(1, 2, 3, 4))
        self.assertEqual(pickle.loads(b"cpygame\n__color_constructor\n(I1\nI2\nI3\nI4\ntR."), Color(1, 2, 3, 4))


unittest.main()
