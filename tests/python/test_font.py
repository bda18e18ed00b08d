"""font, sysfont, freetype and ftfont."""

import copy
import enum
import io
import os
import pathlib
import unittest

import pygame
from pygame import font, freetype, ftfont, sysfont

try:
    import numpy
except ImportError:
    numpy = None

DEFAULT_PATH = os.path.join(os.path.dirname(pygame.__file__), font.get_default_font())


def pixels(surface):
    return [tuple(surface.get_at((x, y))) for x in range(surface.get_width()) for y in range(surface.get_height())]


class Started(unittest.TestCase):
    def setUp(self):
        pygame.init()
        self.addCleanup(pygame.quit)
        self.font = font.Font(None, 30)


class FontTest(Started):
    def test_opens_every_kind_of_file(self):
        contents = pathlib.Path(DEFAULT_PATH).read_bytes()
        files = DEFAULT_PATH, os.fsencode(DEFAULT_PATH), pathlib.Path(DEFAULT_PATH), io.BytesIO(contents)
        self.assertEqual({font.Font(file, 20).get_height() for file in files}, {20})
        self.assertEqual(font.Font().point_size, 20)

    def test_refuses_a_file_with_the_exception_of_pygame(self):
        for file, kind in ("none.ttf", FileNotFoundError), ("", FileNotFoundError), (5, TypeError):
            self.assertRaises(kind, font.Font, file, 20)
        self.assertRaisesRegex(pygame.error, "not a font", font.Font, __file__, 20)

    def test_takes_the_keywords_of_both_pygames(self):
        expected = pixels(self.font.render("Hi", True, "red", "blue"))
        self.assertEqual(expected[0], (0, 0, 255, 255))
        for keyword in "bgcolor", "background":
            drawn = self.font.render(text="Hi", antialias=1, color=(255, 0, 0), **{keyword: "blue"})
            self.assertEqual(pixels(drawn), expected)

    def test_takes_bytes_and_subclasses_of_str(self):
        word = enum.Enum("Word", {"CAFE": "café"}, type=str).CAFE
        sizes = {self.font.render(text, True, "red").get_size() for text in ("café", b"caf\xe9", word)}
        self.assertEqual(sizes, {self.font.size(word)})
        self.assertEqual(self.font.render(None, True, "red").get_size(), (0, self.font.get_height()))
        self.assertRaises(TypeError, self.font.render, 5, True, "red")

    def test_measures_up_to_a_null_character_but_does_not_draw_one(self):
        self.assertEqual(self.font.size("a\0b"), self.font.size("a"))
        self.assertRaises(ValueError, self.font.render, "a\0b", True, "red")
        self.assertEqual([box is None for box in self.font.metrics("a\0\ud800\U00013000")], [False, False, False, True])

    def test_breaks_and_aligns_lines(self):
        self.font.set_linesize(40)
        self.assertEqual(self.font.render("a\nb\nc", True, "red").get_height(), 120)
        self.font.align = pygame.FONT_RIGHT
        wrapped = self.font.render("word word", True, "red", wraplength=80)
        self.assertEqual(wrapped.get_size(), (80, 80))
        self.assertGreater(wrapped.get_bounding_rect().left, 15)
        self.assertRaises(ValueError, setattr, self.font, "align", 7)

    def test_measures_anew_after_every_change(self):
        sizes = [self.font.size("Hill")]
        for name, value in ("point_size", 60), ("italic", True):
            setattr(self.font, name, value)
            sizes.append(self.font.size("Hill"))
        self.assertEqual(sorted(set(sizes)), sizes)

    def test_a_new_font_does_not_get_the_measures_of_a_dead_one(self):
        widths = [font.Font(None, size).size("Hill")[0] for size in (20, 40, 60, 80)]
        self.assertEqual(sorted(set(widths)), widths)

    def test_ends_with_its_module(self):
        for stop in font.quit, pygame.quit:
            old = font.Font(None, 20)
            old.size("a")
            stop()
            font.init()
            self.assertRaises(pygame.error, old.size, "a")

    def test_a_subclass_may_use_the_newer_names_for_its_own_data(self):
        class Label(font.Font):
            def __init__(self):
                self.name = "title"
                super().__init__(None, 30)
                self.align = "center"

        label = Label()
        self.assertEqual((label.name, label.align, label.size("a")), ("title", "center", self.font.size("a")))
        self.assertRaises(AttributeError, setattr, self.font, "name", "title")

    def test_says_when_a_subclass_has_not_called_init(self):
        self.assertRaisesRegex(pygame.error, "not initialized", font.Font.__new__(font.Font).size, "a")
        self.assertRaises(TypeError, copy.copy, self.font)


class SysFontTest(Started):
    def test_finds_a_family_by_any_form_of_name(self):
        name = font.get_fonts()[0]
        forms = name, name.encode(), f"no such font,{name.upper()}", iter([b"no such font", name])
        (path,) = {font.match_font(form) for form in forms}
        self.assertIn(path, sysfont.Sysfonts[name].values())

    def test_falls_back_on_the_default_font(self):
        self.assertEqual({font.SysFont(name, 30).size("Hi") for name in (None, "", "no such")}, {self.font.size("Hi")})

    def test_tells_a_constructor_what_is_left_to_imitate(self):
        self.assertEqual(font.SysFont("no such", 9, True, False, lambda *given: given), (None, 9, True, False))
        path = font.match_font("freeserif", bold=True)
        self.assertEqual(font.SysFont("freeserif", 9, True, False, lambda *given: given), (path, 9, False, False))


class FreetypeTest(Started):
    def setUp(self):
        super().setUp()
        self.font = freetype.Font(None, 24)

    def test_draws_the_same_on_a_new_surface_and_on_an_old_one(self):
        picture, box = self.font.render("Hi", "red", "white")
        target = pygame.Surface(box.size, pygame.SRCALPHA)
        self.font.fgcolor, self.font.bgcolor = "red", "white"
        self.assertEqual(self.font.render_to(target, target.get_rect(), None), target.get_rect())
        self.assertEqual(pixels(target), pixels(picture))

    def test_gives_the_types_of_pygame(self):
        values = self.font.size, self.font.fgcolor, self.font.underline_adjustment, self.font.get_metrics("a")[0][4]
        self.assertEqual([type(value) for value in values], [float, pygame.Color, float, float])

    def test_refuses_with_the_exceptions_of_pygame(self):
        for name, value, kind in ("size", -1, OverflowError), ("style", 99, ValueError), ("rotation", "1", TypeError):
            self.assertRaises(kind, setattr, self.font, name, value)
        self.assertRaises(FileNotFoundError, freetype.Font, __file__)

    def test_joins_surrogates_unless_told_not_to(self):
        self.assertEqual(len(self.font.get_metrics("\ud83d\ude00")), 1)
        self.assertRaises(UnicodeEncodeError, self.font.render, "\ud83d")
        self.font.ucs4 = True
        self.assertEqual(self.font.get_metrics("\ud83d\ude00"), [None, None])

    def test_keeps_its_attributes_when_given_another_file(self):
        self.font.oblique = True
        self.font.__init__(pathlib.Path(DEFAULT_PATH))
        self.assertEqual((self.font.oblique, self.font.size, self.font.path), (True, 24, DEFAULT_PATH))

    @unittest.skipUnless(numpy, "needs numpy")
    def test_draws_into_arrays_of_any_integers(self):
        raw, (width, height) = self.font.render_raw("Fg")
        for kind in "u1", "<i4", ">u2":
            array = numpy.zeros((height, width), kind)[::-1].T
            self.font.render_raw_to(array, "Fg")
            self.assertEqual(array.T.astype("u1").tobytes(), raw)
        self.assertRaises(ValueError, self.font.render_raw_to, numpy.zeros((9, 9)), "Fg")

    def test_ftfont_has_the_calls_of_font(self):
        imitation = ftfont.Font(None, 30)
        plain = imitation.size("Hi")
        self.assertEqual(imitation.render("Hi", False, "red").get_size(), plain)
        self.assertEqual(plain[1], imitation.get_height())
        imitation.bold = True
        self.assertGreater(imitation.size("Hi")[0], plain[0])


if __name__ == "__main__":
    unittest.main()
