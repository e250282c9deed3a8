"""How long work reports on itself, and is cancelled."""

from collections.abc import Callable

Progress = Callable[[float], None]
"""Called often with the share done, from 0 to 1. It cancels the work by raising `Cancelled`."""


class Cancelled(Exception):
    """The work is no longer wanted."""


def unwatched(share: float) -> None:
    """The `Progress` of work that nobody watches."""


def part(progress: Progress, start: float, end: float) -> Progress:
    """Report one stage of some work as the stretch from `start` to `end` of the whole."""
    return lambda share: progress(start + share * (end - start))
