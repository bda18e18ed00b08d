"""Views, buffers, surfarray, pixelcopy and PixelArray."""

import array
import ctypes
import hashlib
import pickle
import unittest

import numpy

import pygame
from pygame import PixelArray, Surface, pixelcopy, surfarray


def numbered(depth=32, size=(5, 3)):
    surface = Surface(size, 0, depth)
    for at in range(size[0] * size[1]):
        surface.set_at((at % size[0], at // size[0]), at + 1)
    return surface


def move_idle_pixels_out():
    for _ in range(40):
        Surface((1024, 1024))


class ViewTest(unittest.TestCase):
    def test_every_importer_sees_the_pixels_themselves(self):
        surface = numbered()
        memory, values = memoryview(surface.get_buffer()), numpy.asarray(surface.get_view())
        self.assertEqual((values.shape, values.strides, values.dtype), ((5, 3), (4, 20), numpy.uint32))
        memory[4] = 77
        values[2, 1] = 88
        surface.set_at((0, 0), 99)
        self.assertEqual((values[0, 0], values[1, 0], surface.get_at_mapped((2, 1))), (99, 77, 88))
        self.assertEqual(bytes(surface.get_buffer()), values.T.tobytes())
        self.assertEqual(hashlib.md5(surface.get_view()).digest(), hashlib.md5(surface.get_view("0").raw).digest())
        self.assertEqual(memoryview(surface.get_view("3")).tolist()[1][0], [0, 0, 77])

    def test_a_refusal_is_the_importers_own_error(self):
        surface = numbered()
        with self.assertRaisesRegex(BufferError, "not contiguous"):
            hashlib.md5(surface.get_view("r"))
        self.assertFalse(surface.get_locked())
        self.assertRaises(ValueError, numbered(16).get_view, "3")
        self.assertRaises(TypeError, surface.get_view, "q")

    def test_a_view_locks_until_its_last_user_is_gone(self):
        parent = numbered()
        proxy = parent.subsurface(1, 1, 2, 2).get_view()
        self.assertFalse(parent.get_locked())
        column = numpy.asarray(proxy)[1]
        self.assertEqual(parent.get_locks(), (proxy,))
        self.assertRaises(pygame.error, numbered().blit, parent, (0, 0))
        del column
        self.assertFalse(parent.get_locked())

    def test_a_view_outlives_its_surface_and_the_moving_of_idle_pixels(self):
        surface = numbered()
        views = surfarray.pixels2d(surface), PixelArray(numbered()), numpy.asarray(numbered().get_view())
        held = numbered()
        cell = ctypes.c_uint32.from_address(held._pixels_address)
        move_idle_pixels_out()
        self.assertEqual([view[4, 2] for view in views], [15, 15, 15])
        views[0][0, 0] = cell.value = 42
        del views
        move_idle_pixels_out()
        self.assertEqual((surface.get_at_mapped((0, 0)), held.get_at_mapped((0, 0))), (42, 42))

    def test_a_copy_keeps_the_pixels_of_its_moment(self):
        surface = numbered()
        before = surface.copy()
        view = surfarray.pixels2d(surface)
        during = surface.copy()
        view[...] = 0
        move_idle_pixels_out()
        self.assertEqual((before.get_at_mapped((1, 0)), during.get_at_mapped((1, 0))), (2, 2))

    def test_a_view_outlives_the_display(self):
        screen = pygame.display.set_mode((2, 2))
        views = [surfarray.pixels3d(screen), PixelArray(screen), screen.get_buffer()]
        pygame.display.quit()
        views[0][0, 0] = 1
        self.assertEqual(views[1][0, 0], 0x010101)
        views.clear()

    def test_a_proxy_writes_within_its_bounds(self):
        surface = numbered()
        surface.get_buffer().write(b"\7", 56)
        self.assertEqual(surface.get_at_mapped((4, 2)), 7)
        self.assertRaises(IndexError, surface.get_buffer().write, b"12345", 56)
        self.assertRaises(BufferError, pygame.BufferProxy(b"abc").write, b"x")
        self.assertEqual(pygame.get_array_interface(array.array("h", [1, 2]))["typestr"], "<i2")


class CopyTest(unittest.TestCase):
    def test_integers_of_any_size_order_and_alignment_go_both_ways(self):
        for depth in 8, 16, 24, 32:
            for element in "<u4", ">u4", "<i8", ">i8":
                with self.subTest(depth=depth, element=element):
                    size = numpy.dtype(element).itemsize
                    values = numpy.frombuffer(
                        bytearray(b"\xff" * (15 * size + 1)), element, offset=int(depth == 16), count=15
                    )
                    values = values.reshape(3, 5).T[::-1]
                    pixelcopy.surface_to_array(values, numbered(depth))
                    self.assertEqual(values.tolist(), surfarray.array2d(numbered(depth)).tolist())
                    self.assertEqual(values[4, 1], 10)
                    copy = Surface((5, 3), 0, depth)
                    surfarray.blit_array(copy, values)
                    self.assertEqual(copy.get_buffer().raw, numbered(depth).get_buffer().raw)

    def test_colours_are_rounded_and_repeated(self):
        surface = Surface((2, 2), pygame.SRCALPHA)
        surfarray.blit_array(surface, numpy.array([[[0.6, 2.4, 255]]]))
        self.assertEqual(surface.get_at((1, 1)), (1, 2, 255, 255))
        self.assertEqual(surfarray.make_surface(surfarray.array3d(surface)).get_at((1, 0)), (1, 2, 255, 255))
        self.assertEqual(surfarray.map_array(surface, numpy.array([1, 2, 3])), surface.map_rgb(1, 2, 3))

    def test_indices_show_in_pygames_default_palette(self):
        surface = surfarray.make_surface(numpy.array([[32, 127, 128, 255]]))
        self.assertEqual(surfarray.array_red(surface).tolist(), [[85, 255, 0, 255]])

    def test_wrong_arrays_are_refused(self):
        surface = numbered()
        for wrong in [1, 2], numpy.zeros((5, 4), int), numpy.zeros((5, 3), "u1"), numpy.zeros((5, 3), bool):
            self.assertRaises(ValueError, surfarray.blit_array, surface, wrong)
        self.assertRaises(BufferError, pixelcopy.surface_to_array, memoryview(bytes(60)).cast("I", (5, 3)), surface)


class PixelArrayTest(unittest.TestCase):
    def test_subscripts_agree_with_numpys(self):
        keys = [1, -1, slice(None, None, -2), slice(1, 3), ...]
        for depth in 8, 16, 24, 32:
            for key in [*keys, *((x, y) for x in keys[:-1] for y in keys)]:
                with self.subTest(depth=depth, key=key):
                    surface = numbered(depth)
                    expected, pixels = surfarray.array2d(surface), PixelArray(surface)
                    self.assertEqual(self.listed(pixels[key]), expected[key].tolist())
                    pixels[key] = expected[key] = 200
                    self.assertEqual(surfarray.array2d(surface).tolist(), expected.tolist())

    def listed(self, part):
        return part if isinstance(part, int) else [self.listed(item) for item in part]

    def test_takes_colours_in_every_form(self):
        for flags, depth in (0, 32), (pygame.SRCALPHA, 32), (0, 16), (0, 8):
            surface = Surface((1, 1), flags, depth)
            pixels = PixelArray(surface)
            for color in (255, 85, 0), (255.0, 85, 0, 9), pygame.Color("teal"), tuple(numpy.uint8([255, 85, 0])):
                pixels[0][0] = color
                self.assertEqual(surface.get_at_mapped((0, 0)), surface.map_rgb(color))
            self.assertRaises(ValueError, pixels.__setitem__, (0, 0), (256, 0, 0))

    def test_a_list_is_one_colour_for_each_column(self):
        pixels = PixelArray(numbered(size=(3, 2)))
        pixels[:] = [7, (0, 0, 8), 9]
        self.assertEqual(self.listed(pixels), [[7, 7], [8, 8], [9, 9]])
        pixels.replace(8, 1)
        self.assertEqual(self.listed(pixels.transpose().extract(1)), [[0, 0xFFFFFF, 0]] * 2)

    def test_closing_unlocks_even_while_a_slice_lives(self):
        surface = numbered()
        with PixelArray(surface) as pixels:
            column = pixels[1]
            self.assertEqual(surface.get_locks(), (pixels,))
        self.assertEqual((surface.get_locked(), column[0]), (False, 2))
        self.assertRaises(ValueError, pixels.__getitem__, 0)
        column = PixelArray(surface)[1]
        self.assertTrue(surface.get_locked())
        self.assertRaises(TypeError, pickle.dumps, column)


if __name__ == "__main__":
    unittest.main()
