"""Vectors, and the functions of plain numbers."""

import copy
import pickle
import random
import unittest

from pygame import Vector2, Vector3, math


class VectorTest(unittest.TestCase):
    def test_components_are_always_floats(self):
        vector = Vector2((1, 2))
        vector.y = 3
        results = vector, vector + (1, 1), (1, 1) - vector, vector * 2, vector // 2, round(vector), Vector3(1, 2, 3)
        results += vector.move_towards((2, 3), 5), vector.lerp((2, 3), 1)
        self.assertEqual({type(part) for result in results for part in result}, {float})

    def test_in_place_operators_change_the_same_object(self):
        for vector in Vector2(2), Vector3(2):
            same = vector
            vector += [1] * len(vector)
            vector *= 4
            vector -= vector / 2
            vector /= 3
            self.assertIs(vector, same)
            self.assertEqual(set(vector), {2.0})

    def test_two_components_behave_as_three_in_a_plane(self):
        numbers = random.Random(1)
        for _ in range(100):
            x, y, other_x, other_y = (numbers.uniform(-9, 9) for _ in range(4))
            flat, deep = Vector2(x, y), Vector3(x, y, 0)
            for name, rest in ("lerp", [0.3]), ("slerp", [-0.3]), ("move_towards", [4]), ("reflect", []):
                expected = getattr(deep, name)((other_x, other_y, 0), *rest).xy
                self.assertEqual(getattr(flat, name)((other_x, other_y), *rest), expected, name)
            self.assertEqual(flat.rotate(other_x * 50), deep.rotate(other_x * 50, (0, 0, 2)).xy)
            self.assertEqual(flat.normalize(), deep.normalize().xy)

    def test_gives_the_last_bit_of_pygame(self):
        self.assertEqual(tuple(Vector2(1, 2).rotate(-270)), (-2, 1))
        self.assertEqual(Vector2(1, 0).rotate(-30).y, -0.5000000000000004)
        self.assertEqual(tuple(Vector2(49, 98) // 49), (0, 1))

    def test_moves_and_clamps(self):
        self.assertEqual(Vector2().move_towards((3, 4), -5), (-3, -4))
        self.assertEqual(Vector2(3, 4).clamp_magnitude(1), (0.6, 0.8))
        self.assertEqual(Vector3(0, 3, 4).clamp_magnitude(10, 20), (0, 6, 8))
        self.assertRaises(ValueError, Vector2().clamp_magnitude, 1, 2)
        self.assertEqual(Vector2.from_polar((2, 90)), (0, 2))

    def test_swizzles_and_elementwise(self):
        vector = Vector3(1, 2, 3)
        vector.zx = 7, 8
        self.assertEqual((repr(vector.yx), vector.xx01z), ("<Vector2(2, 8)>", (8, 8, 0, 1, 7)))
        self.assertEqual(10 % vector.elementwise(), (2, 0, 3))
        self.assertFalse(hasattr(Vector2(), "xz"))

    def test_epsilon_belongs_to_one_vector(self):
        vector = Vector2()
        vector.epsilon = 0.5
        self.assertEqual((vector == (0.4, 0), Vector2() == (0.4, 0)), (True, False))

    def test_a_subclass_is_kept_and_may_have_its_own_angle(self):
        class Heading(Vector2):
            def __init__(self):
                self.angle = 7

        heading = Heading()
        self.assertEqual((heading.angle, heading, Vector2(0, 1).angle), (7, (0, 0), 90))
        self.assertEqual({type(result) for result in (-heading, heading + heading, copy.copy(heading))}, {Heading})

    def test_pickles_as_pygame_does(self):
        self.assertEqual(pickle.dumps(Vector2(1, 2), 0), b"cpygame.math\nVector2\np0\n(F1.0\nF2.0\ntp1\nRp2\n.")


class ScalarTest(unittest.TestCase):
    def test_clamps_and_interpolates(self):
        self.assertEqual([math.clamp(value, 0, 3) for value in (-1, 2, 5)], [0, 2, 3])
        self.assertEqual([math.lerp(10, 20, 2), math.lerp(10, 20, 2, False)], [20, 30])
        self.assertEqual([math.smoothstep(0, 32, 0.25), math.remap(0, 4, 10, 2, 5)], [5, 0])
        self.assertRaises(ValueError, math.invlerp, 1, 1, 1)
        self.assertRaises(TypeError, math.clamp, "b", "a", "c")


unittest.main()
