import contextlib
import copy
import io
import pickle
import unittest

import pygame
from pygame import cursors, display, event, key, mouse


class Started(unittest.TestCase):
    def setUp(self):
        pygame.init()
        self.screen = display.set_mode((64, 48))
        event.clear()
        self.addCleanup(pygame.quit)


class Events(Started):
    def test_every_type_has_a_name_of_its_own_and_comes_back_as_posted(self):
        types = {value for name, value in vars(pygame.constants._events).items() if name.isupper()}
        types -= {pygame.NUMEVENTS}
        names = {event.event_name(each) for each in types}
        self.assertEqual((len(names), "Unknown" in names), (len(types), False))
        for each in types:
            event.post(event.Event(each, mark=each))
            self.assertEqual(event.get(), [event.Event(each, mark=each)])

    def test_an_event_keeps_its_type_and_can_be_pickled(self):
        made = event.Event(pygame.USEREVENT, score=3)
        self.assertRaises(AttributeError, setattr, made, "type", 0)
        self.assertEqual(pickle.loads(pickle.dumps(made)), made)

    def test_a_timer_shares_its_members_with_its_events_even_once_stopped(self):
        template = event.Event(pygame.USEREVENT, wave=2)
        pygame.time.set_timer(template, 1)
        pygame.time.wait(5)
        event.pump()
        pygame.time.set_timer(pygame.USEREVENT, 0)
        self.assertIs(event.poll().dict, template.dict)

    def test_custom_types_start_again_after_quit(self):
        first = event.custom_type()
        pygame.quit()
        self.assertEqual(event.custom_type(), first)

    def test_fastevent_is_the_same_queue_once_started(self):
        self.assertRaisesRegex(pygame.error, "not initialized", pygame.fastevent.get)
        pygame.fastevent.init()
        pygame.fastevent.post(event.Event(pygame.USEREVENT))
        self.assertEqual(event.poll().type, pygame.USEREVENT)


class Keys(Started):
    def test_both_names_of_every_key_lead_back_to_it(self):
        for name, code in vars(pygame.constants).items():
            if name.startswith("K_"):
                self.assertEqual([key.key_code(key.name(code, compat)) for compat in (True, False)], [code, code], name)

    def test_names(self):
        codes = (pygame.K_LGUI, pygame.K_KP1, pygame.K_a, 0x446, -1)
        self.assertEqual([key.name(code) for code in codes], ["left meta", "[1]", "a", "ц", ""])
        self.assertEqual([key.name(code, False) for code in codes], ["Left GUI", "Keypad 1", "A", "ц", ""])
        self.assertRaisesRegex(ValueError, "any key", key.key_code, "any key")

    def test_any_number_indexes_the_pressed_keys(self):
        pressed = copy.copy(key.get_pressed())
        self.assertEqual((len(pressed), any(pressed), pressed[-1], pressed[1 << 40]), (512, False, False, False))


class Cursors(Started):
    def test_each_kind_comes_back_from_the_mouse_until_the_display_stops(self):
        bitmap = ((24, 16), (9, 5), *cursors.compile(cursors.sizer_x_strings))
        for args in [(pygame.SYSTEM_CURSOR_HAND,), ((1, 1), pygame.Surface((4, 4))), bitmap, tuple(cursors.arrow)]:
            mouse.set_cursor(*args)
            self.assertEqual(mouse.get_cursor(), pygame.Cursor(*args))
        display.quit()
        display.init()
        self.assertEqual(repr(mouse.get_cursor()), "<Cursor(type: system, constant: SYSTEM_CURSOR_ARROW)>")

    def test_wrong_cursors_are_refused(self):
        self.assertRaises(TypeError, mouse.set_cursor, 12)
        self.assertRaises(TypeError, mouse.set_cursor, (8, 1), (0, 0), "0", [0])
        self.assertRaises(ValueError, mouse.set_cursor, (8, 2), (0, 0), [0], [0])
        self.assertRaisesRegex(ValueError, "rows", cursors.compile, ["X" * 8] * 3)

    def test_an_xbm_file_may_be_open_as_text(self):
        xbm = "#define a_width 8\n#define a_height 1\nstatic char a_bits[] = { 0x01 };"
        self.assertEqual(cursors.load_xbm(io.StringIO(xbm), io.BytesIO(xbm.encode()))[2:], ((128,), (128,)))


class Display(Started):
    def test_a_new_mode_changes_the_same_surface(self):
        self.assertIs(display.set_mode((30, 20), pygame.SCALED, display=0, vsync=1), self.screen)
        self.assertEqual((self.screen.get_size(), display.get_window_size()), ((30, 20), (30, 20)))
        self.assertTrue(display.is_vsync())
        self.assertRaisesRegex(pygame.error, "negative", display.set_mode, (-1, 5))

    def test_the_caption_ends_with_the_display(self):
        display.set_caption("Pong")
        display.quit()
        display.init()
        self.assertEqual(display.get_caption()[0], "pygame window")

    def test_the_debug_report_names_the_driver(self):
        with contextlib.redirect_stdout(io.StringIO()) as report:
            pygame.print_debug_info()
        self.assertIn("Display driver: offscreen\n", report.getvalue())

    def test_the_clipboard_has_text_and_bytes(self):
        pygame.scrap.put_text("é")
        self.assertEqual(pygame.scrap.get(pygame.SCRAP_TEXT), "é".encode())
        pygame.scrap.put("level", bytearray(b"\0\1"))
        self.assertEqual((pygame.scrap.get("level"), pygame.scrap.get("none")), (b"\0\1", None))
        self.assertRaises(TypeError, pygame.scrap.get)
        display.quit()
        self.assertRaisesRegex(pygame.error, "not initialized", pygame.scrap.get)
        pygame.set_error("")
        self.assertEqual(pygame.get_error(), "")


class Absent(unittest.TestCase):
    def test_what_cannot_exist_says_so_when_used(self):
        import pygame.camera
        import pygame.midi
        from pygame._sdl2 import AudioDevice, Renderer, Texture

        class Mine(pygame.Window):
            pass

        uses = (Mine, pygame.Window.from_display_module, Renderer, AudioDevice, pygame.camera.Camera)
        for use in (
            *uses,
            pygame.camera.list_cameras,
            lambda: pygame.midi.Output(0),
            lambda: Texture.from_surface(0, 0),
        ):
            self.assertRaisesRegex(pygame.error, r"^[\w.]+ is not available in blitcast: \w", use)

    def test_notes_need_no_device(self):
        midi = pygame.midi
        self.assertEqual((midi.frequency_to_midi(261), midi.midi_to_frequency(26)), (60, 36.7))
        self.assertEqual((midi.midi_to_ansi_note(61), midi.get_count()), ("C#4", 0))
        self.assertEqual(midi.midis2events([((144, 60, 99, 0), 5)], 0)[0].data1, 60)
        self.assertRaises(ValueError, midi.midis2events, [((144, 60), 5)], 0)

    def test_a_star_import_leaves_a_games_own_camera_alone(self):
        names = {"camera": 1, "system": 1}
        exec("from pygame import *", names)
        self.assertEqual((names["camera"], names["system"], names["Cursor"]), (1, 1, cursors.Cursor))


unittest.main()
