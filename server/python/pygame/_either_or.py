"""Finds out whether a game reads the keyboard only when it has no joystick.

A room counts joysticks before any gamepad is there, so that games which count once can use one that comes later. That
would leave such a game deaf. It is told by a branch that runs only without a joystick, and has to do with keys.
"""

from __future__ import annotations

import ast
import re
import warnings
from typing import Iterable, Iterator

JOYSTICK = re.compile("joy|gamepad", re.IGNORECASE)
KEYS = re.compile(r"^K_|^KEY(DOWN|UP)$|(?<![a-zA-Z])keys?(?![a-z])|[Kk]eyboard|KEYBOARD|^get_pressed$")


def _name(node: ast.AST) -> str:
    """The last word of a name, an attribute or a call."""
    if isinstance(node, ast.Call):
        is_wrapper = _name(node.func) in ("len", "bool") and node.args
        return _name(node.args[0] if is_wrapper else node.func)
    return node.id if isinstance(node, ast.Name) else node.attr if isinstance(node, ast.Attribute) else ""


def _mention_keys(nodes: Iterable[ast.AST]) -> bool:
    words = (
        str(node.value) if isinstance(node, ast.Constant) else _name(node) for top in nodes for node in ast.walk(top)
    )
    # A sentence such as "No joystick: use the keyboard" reads nothing.
    return any(" " not in word and KEYS.search(word) for word in words)


def _opens_joystick(nodes: Iterable[ast.AST]) -> bool:
    return any(_name(node) in ("Joystick", "Controller") for top in nodes for node in ast.walk(top))


class _Reader:
    def __init__(self, nodes: list[ast.AST]) -> None:
        #: The variables that tell of a joystick, each with whether it is true when there is one.
        self.flags = {"get_count": True}
        # The second pass finds the flags that are set from flags.
        for node in nodes * 2:
            for target, meaning in self._flags_set_by(node):
                self.flags[_name(target) or "?"] = meaning

    def _flags_set_by(self, node: ast.AST) -> Iterator[tuple[ast.expr, bool]]:
        if isinstance(node, (ast.Assign, ast.AnnAssign)) and node.value:
            meaning = _opens_joystick([node.value]) or self.means(node.value)
            if meaning is not None:
                targets = node.targets if isinstance(node, ast.Assign) else [node.target]
                yield from ((target, meaning) for target in targets)
        elif isinstance(node, (ast.If, ast.Try)):
            meaning = self.means(node.test) if isinstance(node, ast.If) else _opens_joystick(node.body) or None
            for step in node.body:
                if meaning is not None and isinstance(step, ast.Assign) and isinstance(step.value, ast.Constant):
                    yield step.targets[0], meaning == bool(step.value.value)

    def means(self, test: ast.expr) -> bool | None:
        """True for a test that there is a joystick, False for one that there is none, None for any other."""
        if isinstance(test, ast.UnaryOp) and isinstance(test.op, ast.Not):
            inner = self.means(test.operand)
            return None if inner is None else not inner
        if isinstance(test, ast.BoolOp) and isinstance(test.op, ast.And):
            parts = {self.means(part) for part in test.values}
            return False if False in parts else True if parts == {True} else None
        if isinstance(test, ast.Compare):
            other = test.comparators[0]
            if not (self.means(test.left) and isinstance(other, ast.Constant)):
                return None
            if isinstance(test.ops[0], (ast.Eq, ast.Is, ast.NotEq, ast.IsNot)):
                return bool(other.value) == isinstance(test.ops[0], (ast.Eq, ast.Is))
            return isinstance(test.ops[0], (ast.Gt, ast.GtE))
        return self.flags.get(_name(test))

    def without_joystick(self, node: ast.AST) -> Iterator[ast.AST]:
        """The parts of a node that run only if there is no joystick."""
        if isinstance(node, (ast.If, ast.IfExp)) and (meaning := self.means(node.test)) is not None:
            branch: ast.expr | list[ast.stmt] = node.orelse if meaning else node.body
            if isinstance(branch, list):
                yield from branch
            else:
                yield branch
        if isinstance(node, ast.Try) and _opens_joystick(node.body):
            yield from node.handlers
        if isinstance(node, ast.BoolOp) and self.means(node) is False:
            yield node
        block = getattr(node, "body", None)
        for at, step in enumerate(block if isinstance(block, list) else [], 1):
            if isinstance(step, ast.If) and self.means(step.test) and isinstance(step.body[-1], ast.Return):
                yield from block[at:] if block else []


def prefers_joystick_to_keys(sources: Iterable[str]) -> bool:
    nodes: list[ast.AST] = []
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for source in filter(JOYSTICK.search, sources):
            try:
                nodes += ast.walk(ast.parse(source))
            except (SyntaxError, ValueError, RecursionError):
                continue
    reader = _Reader(nodes)
    return any(_mention_keys(reader.without_joystick(node)) for node in nodes)
