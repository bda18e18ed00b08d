import unittest

from pygame._either_or import prefers_joystick_to_keys

OPEN = "joy = pygame.joystick.Joystick(0) if pygame.joystick.get_count() else None\n"


class EitherOr(unittest.TestCase):
    def test_keys_that_are_read_only_without_a_joystick_are_found(self):
        for source in (
            "if pygame.joystick.get_count() == 0: x = pygame.key.get_pressed()",
            "n = joystick.get_count()\nif n > 0: steer()\nelse: move(K_LEFT)",
            "if joystick.get_count() < 1: self.device = KeyboardInput()",
            "mode = 'pad' if joystick.get_count() else 'keyboard'",
            "all = [Joystick(n) for n in ids]\nif len(all) != 0: steer()\nelif keys[left]: move()",
            "if joystick.get_count(): self.found = True\nif event.type == KEYDOWN and not self.found: move()",
            "alone = joystick.get_count() == 0\nif alone: move(K_LEFT)",
            "try:\n Joystick(0)\n ready = True\nexcept error: ready = False\nif not ready: move(K_LEFT)",
            "try: device = Pad(Joystick(0))\nexcept error: device = Keyboard()",
            OPEN + "if joy is None: read_keys()",
            OPEN + "def read():\n if joy: return joy.get_axis(0)\n return held[K_LEFT]",
        ):
            with self.subTest(source):
                self.assertTrue(prefers_joystick_to_keys([source]))

    def test_games_that_read_both_keep_their_joysticks(self):
        for source in (
            OPEN + "x = held[K_LEFT]\nif joy: x += joy.get_axis(0)",
            OPEN + "if joy != None and joy.get_button(0): keys[K_z] = True",
            OPEN + "if not joy: print('No joystick: use the keyboard')",
            OPEN + "if event.type == JOYBUTTONDOWN: fire()\nelif event.type == KEYDOWN: fire()",
            OPEN + "if joy and joy.get_axis(0) < 0: left()\nelif held[K_LEFT]: left()",
            "joystick = (",
        ):
            with self.subTest(source):
                self.assertFalse(prefers_joystick_to_keys([source]))


unittest.main()
