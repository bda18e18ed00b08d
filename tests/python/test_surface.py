"""Surface, image, and the small modules about files."""

import io
import os
import pathlib
import tempfile
import unittest

import pygame
from pygame import SRCALPHA, Surface, image


def filled(color, flags=0, depth=32):
    surface = Surface((2, 2), flags, depth)
    surface.fill(color)
    return surface


class SurfaceTest(unittest.TestCase):
    def test_a_subclass_may_have_its_own_width(self):
        class Tile(Surface):
            def __init__(self):
                super().__init__((4, 5))
                self.width = "wide"

        self.assertEqual((Tile().width, Tile().height, Tile().size), ("wide", 5, (4, 5)))
        self.assertRaises(AttributeError, setattr, Surface((1, 1)), "width", 2)

    def test_blends_round_as_pygames_do(self):
        target = filled((0, 255, 255, 255), SRCALPHA)
        target.blit(filled((65, 255, 199, 65), SRCALPHA), (0, 0))
        self.assertEqual(target.get_at((0, 0)), (16, 255, 241, 255))
        indexed = Surface((1, 1), 0, 8)
        indexed.set_palette([(0, 0, 0), (7, 0, 0), (17, 0, 0)] + [(255, 255, 255)] * 253)
        indexed.fill((7, 0, 0))
        indexed.set_palette_at(3, (8, 0, 0))
        indexed.fill((8, 0, 0), special_flags=pygame.BLEND_ADD)
        self.assertEqual(indexed.get_at((0, 0)).r, 17)

    def test_an_alpha_channel_that_is_off_counts_as_opaque(self):
        source, target = filled((0, 0, 0, 9), SRCALPHA), Surface((1, 1), SRCALPHA)
        source.set_alpha(None)
        target.blit(source, (0, 0), None, pygame.BLEND_RGBA_ADD)
        self.assertEqual(target.get_at((0, 0)).a, 255)

    def test_acceleration_shows_after_a_blit(self):
        surface = filled("red")
        surface.set_colorkey("blue", pygame.RLEACCEL)
        self.assertFalse(surface.mustlock())
        filled("red").blit(surface, (0, 0))
        self.assertTrue(surface.mustlock())
        self.assertEqual(surface.copy().get_flags() & (pygame.RLEACCEL | pygame.RLEACCELOK), pygame.RLEACCELOK)

    def test_premultiplies(self):
        surface = filled((200, 100, 0, 128), SRCALPHA)
        self.assertEqual(surface.premul_alpha().get_at((0, 0)), (100, 50, 0, 128))
        self.assertIs(surface.premul_alpha_ip(), surface)
        self.assertEqual(surface.get_at((0, 0)), (100, 50, 0, 128))

    def test_mistakes_have_pygames_errors(self):
        surface = filled("red")
        self.assertRaises(pygame.error, surface.blit, surface.subsurface(0, 0, 1, 1), (0, 0))
        self.assertRaises(ValueError, Surface, (1, 1), 0, 32, (0x7F0000, 0xFF00, 0xFF, 0))
        self.assertRaises(ValueError, Surface((1, 1), 0, 8).set_palette, [(1, 2, 3, 4)])
        self.assertRaises(TypeError, surface.set_masks, surface.get_masks())
        self.assertRaisesRegex(pygame.error, "display initialized", surface.convert)


class ImageTest(unittest.TestCase):
    def test_a_blit_takes_a_shared_buffer_as_it_is_at_that_line(self):
        buffer = bytearray([1, 2, 3])
        shared, target = image.frombuffer(buffer, (1, 1), "BGR"), Surface((2, 1))
        target.blit(shared, (0, 0))
        buffer[0] = 9
        target.blit(shared, (1, 0))
        shared.fill((4, 5, 6))
        self.assertEqual((list(buffer), list(image.tobytes(target, "RGB"))), ([6, 5, 4], [3, 2, 1, 3, 2, 9]))

    def test_a_shared_buffer_is_held_for_as_long_as_any_subsurface(self):
        buffer = bytearray(8)
        part = image.frombuffer(buffer, (2, 1), "RGBA").subsurface(1, 0, 1, 1)
        self.assertRaises(BufferError, buffer.clear)
        part.set_at((0, 0), (1, 2, 3, 4))
        self.assertEqual(buffer[4:], b"\1\2\3\4")
        del part
        buffer.clear()

    def test_a_read_only_buffer_is_never_written(self):
        data = bytes([1, 2, 3])
        for buffer in data, memoryview(data):
            image.frombuffer(buffer, (1, 1), "RGB").fill("white")
        self.assertEqual(list(data), [1, 2, 3])

    def test_wrong_bytes_are_refused(self):
        for load in image.frombytes, image.frombuffer:
            self.assertRaises(ValueError, load, b"12", (1, 1), "RGB")
            self.assertRaises(ValueError, load, b"", (0, 1), "RGB")
            self.assertRaises(ValueError, load, b"123", (1, 1), "XYZ")
            self.assertRaises(TypeError, load, "123", (1, 1), "RGB")

    def test_saves_to_and_loads_from_paths_and_files(self):
        file = io.BytesIO()
        image.save(filled("white"), file, namehint="jpg")
        self.assertEqual(file.getvalue()[6:10], b"JFIF")
        self.assertEqual(image.load(io.BytesIO(file.getvalue())).get_at((0, 0)), (255, 255, 255))
        with tempfile.TemporaryDirectory() as folder:
            for path in pathlib.Path(folder, "é.bmp"), os.fsencode(folder) + b"/\xe9.bmp":
                image.save(filled("teal"), path)
                self.assertTrue(os.path.exists(path))
                self.assertEqual(image.load_basic(path).get_at((1, 1)), (0, 128, 128))
        self.assertRaises(pygame.error, image.load_basic, io.BytesIO(file.getvalue()))
        self.assertRaises(pygame.error, image.save_extended, filled("teal"), file, "bmp")

    def test_draws_an_svg_at_a_size(self):
        file = io.BytesIO(b'<svg viewBox="0 0 2 1"><rect width="2" height="1"/></svg>')
        self.assertEqual(image.load_sized_svg(file, size=(50, 50)).get_bounding_rect(), (0, 0, 50, 25))

    def test_fills_and_blits_at_any_distance(self):
        surface, dot = Surface((4, 4)), Surface((1, 1))
        dot.fill("red")
        for far in [2**32, 0], (2.0**32, 0), (1e300, 0), (2**32, 0, 1, 1):
            self.assertEqual(surface.blit(dot, far).size, (0, 0))
        self.assertEqual(surface.fill("blue", (2, 2, 1e18, 2**40)), (2, 2, 2, 2))

    def test_encodes_names_and_opens_resources(self):
        self.assertEqual(pygame.encode_string("\u0100"), b"\\u0100")
        self.assertIsNone(pygame.encode_file_path("a\0"))
        self.assertRaises(KeyError, pygame.encode_string, "é", "ascii", "strict", KeyError)
        with pygame.pkgdata.getResource("freesansbold.ttf") as font:
            self.assertEqual(font.read(4), b"\0\1\0\0")


if __name__ == "__main__":
    unittest.main()
