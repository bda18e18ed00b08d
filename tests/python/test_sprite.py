"""Sprites, groups and collisions."""

import gc
import pickle
import random
import unittest

import pygame
from pygame import sprite
from pygame.typing import RectLike


class Tile(sprite.DirtySprite):
    def __init__(self, rect: RectLike, color="red", *groups):
        super().__init__(*groups)
        self.rect = pygame.Rect(rect)
        self.image = pygame.Surface(self.rect.size, pygame.SRCALPHA)
        self.image.fill(color)


class MembershipTest(unittest.TestCase):
    def test_sprites_and_groups_know_each_other(self):
        class Squad(sprite.Group[Tile]):
            pass

        first, second, single = sprite.Sprite(), sprite.Sprite(), sprite.GroupSingle()
        squad = Squad([first, [second]])
        single.add(squad)
        self.assertEqual((first.groups(), second.groups()), ([squad], [squad, single]))
        second.kill()
        self.assertEqual((list(squad), single.sprite, second.alive()), ([first], None, False))
        self.assertRaisesRegex(AttributeError, "expected a sprite", squad.add, "text")

    def test_update_passes_every_shape_of_arguments(self):
        calls, member = [], sprite.Sprite()
        member.update = lambda *args, **kwargs: calls.append((args, kwargs))
        expected = [((), {}), ((1,), {}), ((1, 2), {}), ((1,), {"speed": 2})]
        for args, kwargs in expected:
            sprite.Group(member).update(*args, **kwargs)
        self.assertEqual(calls, expected)

    def test_layers_keep_the_order_of_adding(self):
        group, members = sprite.LayeredUpdates(default_layer=1), [sprite.Sprite() for _ in range(4)]
        members[0].layer = 2
        group.add(members[:3])
        group.add(members[3], layer=0)
        group.change_layer(members[1], 1)
        self.assertEqual([members.index(member) for member in group], [3, 2, 1, 0])
        self.assertRaises(AttributeError, setattr, members[0], "layer", 5)

    def test_a_weak_sprite_lets_its_group_go(self):
        member = sprite.WeakSprite(sprite.Group())
        gc.collect()
        self.assertFalse(member.alive())

    def test_a_pickled_group_keeps_its_members(self):
        (member,) = group = pickle.loads(pickle.dumps(sprite.OrderedUpdates(sprite.Sprite())))
        member.kill()
        self.assertEqual(len(group), 0)


class DrawingTest(unittest.TestCase):
    def test_render_updates_tells_where_sprites_are_and_were(self):
        screen, group = pygame.Surface((20, 20)), sprite.RenderUpdates()
        tile = Tile((0, 0, 4, 4), "red", group)
        self.assertEqual(group.draw(screen), [(0, 0, 4, 4)])
        tile.rect.x = 2
        group.clear(screen, pygame.Surface((20, 20)))
        self.assertEqual(group.draw(screen), [(0, 0, 6, 4)])
        self.assertEqual([screen.get_at((x, 0)).r for x in (1, 2)], [0, 255])
        tile.kill()
        self.assertEqual(group.draw(screen), [(2, 0, 4, 4)])

    def test_special_flags_and_a_games_own_blit_are_used(self):
        class Scrolled(pygame.Surface):
            def blit(self, source, dest, *rest):
                return super().blit(source, dest.move(1, 0), *rest)

        screen = Scrolled((2, 1))
        screen.fill((10, 20, 30))
        sprite.LayeredUpdates(Tile((0, 0, 1, 1), (1, 2, 3))).draw(screen, special_flags=pygame.BLEND_RGB_ADD)
        self.assertEqual(screen.get_at((1, 0)), (11, 22, 33))

    def test_drawing_only_the_changes_gives_the_picture_of_drawing_everything(self):
        numbers = random.Random(1)
        screen, background = pygame.Surface((30, 30)), pygame.Surface((30, 30))
        background.fill("navy")
        group = sprite.LayeredDirty(_time_threshold=1e9)
        tiles = [Tile((3 * n, 4 * n, 12, 12), (50 * n, 200, 90, 128), group) for n in range(5)]
        for _ in range(150):
            tile, action = numbers.choice(tiles), numbers.randrange(5)
            if action == 0:
                tile.visible = not tile.visible
            elif action == 1:
                tile.kill() if tile.alive() else tile.add(group)
            elif action == 2:
                tile.source_rect, tile.dirty = pygame.Rect(1, 2, 7, 6), 1
            else:
                tile.rect.topleft, tile.dirty = (numbers.randint(-4, 28), numbers.randint(-4, 28)), 1
            group.draw(screen, background)
            expected = background.copy()
            expected.blits([(each.image, each.rect, each.source_rect) for each in group if each.visible])
            self.assertEqual(pygame.image.tostring(screen, "RGB"), pygame.image.tostring(expected, "RGB"))
        self.assertEqual(group.draw(screen), [])


class CollisionTest(unittest.TestCase):
    def test_a_killed_sprite_is_not_hit_again(self):
        shots, target = [Tile((0, 0, 2, 2)), Tile((1, 1, 2, 2))], Tile((1, 1, 1, 1))
        flying = sprite.Group(shots)
        self.assertEqual(sprite.groupcollide(flying, sprite.Group(target), True, True), {shots[0]: [target]})
        self.assertEqual(list(flying), shots[1:])

    def test_the_ready_made_tests(self):
        left, right = Tile((0, 0, 10, 10)), Tile((11, 0, 10, 10))
        tests = sprite.collide_rect, sprite.collide_rect_ratio(1.5), sprite.collide_circle
        tests += sprite.collide_circle_ratio(0.5), sprite.collide_mask
        found = [sprite.spritecollideany(left, [right], test) for test in tests]
        self.assertEqual(found, [None, right, right, None, None])
        right.rect = pygame.FRect(8.5, 3, 10, 10)
        self.assertEqual(sprite.collide_mask(left, right), (8, 3))

    def test_a_games_own_colliderect_is_asked(self):
        class Ghostly(pygame.Rect):
            def colliderect(self, other):
                return False

        ghost = Tile((0, 0, 2, 2))
        ghost.rect = Ghostly(ghost.rect)
        self.assertEqual(sprite.spritecollide(ghost, [Tile((0, 0, 2, 2))], False), [])


unittest.main()
