"""Runs a Python game in a room as the `python` command would run it in a terminal."""
