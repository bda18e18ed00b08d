"""mixer, music and sndarray."""

import array
import copy
import gc
import io
import os
import pathlib
import random
import tempfile
import unittest
import wave
import weakref

import pygame
from pygame import mixer, sndarray
from pygame.mixer import Channel, Sound, music

try:
    import numpy
except ImportError:
    numpy = None

RATE = 8000
SAMPLES = array.array("h", range(-400, 400)).tobytes()
MINUTE = bytes(60 * RATE * 2)


def wav(samples):
    file = io.BytesIO()
    with wave.open(file, "wb") as writer:
        writer.setparams((1, 2, RATE, 0, "NONE", ""))
        writer.writeframes(samples)
    file.seek(0)
    return file


def restart(size, channels):
    mixer.quit()
    mixer.init(RATE, size, channels)


class Started(unittest.TestCase):
    def setUp(self):
        mixer.pre_init(frequency=RATE, size=-16, channels=1, buffer=512, devicename=None, allowedchanges=0)
        pygame.init()
        self.addCleanup(pygame.quit)


class MixerTest(Started):
    def test_tells_its_format(self):
        self.assertEqual(mixer.get_init(), (RATE, -16, 1))
        restart(32, 6)
        self.assertEqual(mixer.get_init(), (RATE, -32, 6))
        self.assertRaises(ValueError, mixer.init, channels=3, allowedchanges=0)
        mixer.quit()
        self.assertIsNone(mixer.get_init())

    def test_keeps_reserved_channels_free(self):
        self.assertEqual((mixer.set_reserved(99), Sound(MINUTE).play()), (8, None))
        self.assertEqual((mixer.set_reserved(3), Sound(MINUTE).play().id), (3, 3))
        self.assertRaises(IndexError, Channel, 8)

    def test_a_volume_that_is_counted_down_reaches_zero(self):
        for player in Sound(SAMPLES), Channel(0), music:
            player.set_volume(0.3)
            self.assertEqual(player.get_volume(), 38 / 128)
            for _ in range(40):
                player.set_volume(player.get_volume() - 0.005)
            self.assertEqual(repr(player.get_volume()), "0.0")

    def test_a_channel_holds_a_sound_for_as_long_as_it_may_play_it(self):
        channel = Sound(MINUTE).play()
        channel.queue(Sound(SAMPLES))
        channel.queue(Sound(SAMPLES * 2))
        gc.collect()
        self.assertEqual((channel.get_sound().get_length(), channel.get_queue().get_length()), (60, 0.2))
        first, other = weakref.ref(channel.get_sound()), Sound(MINUTE)
        Channel(channel.id).play(other)
        self.assertEqual((first(), channel.get_sound(), channel.get_queue()), (None, other, None))

    def test_sends_end_events(self):
        Channel(2).set_endevent(pygame.USEREVENT + 1)
        Channel(2).play(Sound(MINUTE), maxtime=5)
        music.set_endevent(pygame.USEREVENT + 2)
        music.load(wav(SAMPLES))
        music.play()
        while mixer.get_busy() or music.get_busy():
            pygame.time.wait(10)
        sound_ended, music_ended = pygame.event.get([Channel(2).get_endevent(), music.get_endevent()])
        self.assertEqual((sound_ended.type, sound_ended.code), (pygame.USEREVENT + 1, 2))
        self.assertEqual(music_ended.type, pygame.USEREVENT + 2)
        music.set_endevent()

    def test_a_subclass_of_channel_may_have_an_id_of_its_own(self):
        voice = type("Voice", (Channel,), {})(4)
        voice.id = "narrator"
        voice.play(Sound(MINUTE))
        self.assertEqual((voice.id, Channel(4).get_busy()), ("narrator", True))


class SoundTest(Started):
    def test_loads_from_every_kind_of_source(self):
        with tempfile.TemporaryDirectory() as folder:
            path = pathlib.Path(folder, "a.wav")
            path.write_bytes(wav(SAMPLES).read())
            sources = path, str(path), os.fsencode(path), wav(SAMPLES), SAMPLES, bytearray(SAMPLES), Sound(SAMPLES)
            sounds = [*map(Sound, sources), Sound(file=path), Sound(buffer=SAMPLES), Sound(array=Sound(SAMPLES))]
        self.assertEqual({sound.get_raw() for sound in sounds}, {SAMPLES})

    def test_refuses_with_the_exceptions_of_pygame(self):
        for source, kind in ("none.wav", FileNotFoundError), (__file__, pygame.error), (None, TypeError):
            self.assertRaises(kind, Sound, source)
        self.assertRaises(TypeError, Sound, SAMPLES, buffer=SAMPLES)
        self.assertRaises(TypeError, Channel(0).play, "a.wav")
        sound = Sound(SAMPLES)
        mixer.quit()
        self.assertRaisesRegex(pygame.error, "mixer not initialized", sound.get_length)

    def test_a_copy_has_the_class_and_volume_but_samples_of_its_own(self):
        sound = type("Effect", (Sound,), {})(SAMPLES)
        sound.set_volume(0.5)
        twin = copy.copy(sound)
        io.BytesIO(bytes(8)).readinto(sound)
        self.assertNotEqual(sound.get_raw(), SAMPLES)
        self.assertEqual((type(twin), twin.get_volume(), twin.get_raw()), (type(sound), 0.5, SAMPLES))

    def test_may_be_empty(self):
        empty = Sound(buffer=b"")
        self.assertEqual((empty.get_length(), memoryview(empty).shape), (0, (0,)))


@unittest.skipUnless(numpy, "needs numpy")
class SndarrayTest(Started):
    def test_samples_are_the_sounds_own_and_outlive_it(self):
        sound = Sound(SAMPLES)
        view, duplicate = sndarray.samples(sound), sndarray.array(sound)
        view[:] = 257
        self.assertEqual((sound.get_raw(), duplicate.tobytes()), (b"\1" * 1600, SAMPLES))
        del sound
        for _ in range(200):
            Sound(MINUTE)
        self.assertEqual(set(view), {257})

    def test_any_layout_of_integers_gives_the_same_sound(self):
        chance = random.Random(4)
        for size, channels, element in (-16, 2, "i2"), (16, 1, "u2"), (-8, 2, "i1"), (8, 4, "u1"):
            restart(size, channels)
            for _ in range(20):
                shape = (chance.randrange(9), channels)[: min(channels, 2)]
                values = numpy.random.RandomState(chance.randrange(999)).randint(-70000, 70000, shape)
                given = values.astype(
                    chance.choice("<>") + chance.choice(["i2", "u2", "i4", "i8"]), chance.choice("CF")
                )
                given = given[:: chance.choice([1, -1, 2])]
                made = sndarray.array(sndarray.make_sound(given))
                self.assertEqual((made.dtype, made.tolist()), (element, given.astype(element).tolist()))

    def test_widens_bytes_and_takes_floats_for_levels(self):
        for values, expected in (numpy.int8([1, -1]), [256, -256]), (numpy.float64([0.5, -9]), [16384, -32768]):
            self.assertEqual(sndarray.array(Sound(array=values)).tolist(), expected)
        restart(32, 1)
        self.assertEqual(numpy.asarray(Sound(array=numpy.float32([0.25]))).tolist(), [0.25])

    def test_refuses_a_shape_that_does_not_suit_the_mixer(self):
        self.assertRaisesRegex(ValueError, "mono mixer", sndarray.make_sound, numpy.zeros((4, 2), "i2"))


class MusicTest(Started):
    def test_a_missing_file_raises_what_either_pygame_does(self):
        for kind in pygame.error, FileNotFoundError:
            self.assertRaisesRegex(kind, "none.ogg", music.load, "none.ogg")

    def test_queued_music_repeats(self):
        music.load(wav(SAMPLES[:80]), "wav")
        music.play()
        music.queue(wav(SAMPLES[:80]), loops=-1)
        music.play(start=0.001, fade_ms=1)
        pygame.time.wait(60)
        self.assertTrue(music.get_busy())

    def test_seeks(self):
        music.load(wav(MINUTE))
        music.play()
        music.set_pos(59.99)
        pygame.time.wait(30)
        self.assertFalse(music.get_busy())
        self.assertEqual(music.get_metadata(), dict.fromkeys(["title", "album", "artist", "copyright"], ""))


if __name__ == "__main__":
    unittest.main()
