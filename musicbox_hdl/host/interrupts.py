"""Ctrl-C as the ordinary way to end work that has no end of its own."""

import os
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from types import FrameType

_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM)


@contextmanager
def until_stopped() -> Iterator[None]:
    """Ctrl-C or SIGTERM leaves the `with` statement quietly."""
    with _on_stop(signal.default_int_handler), suppress(KeyboardInterrupt):
        yield


@contextmanager
def input_ends_when_stopped() -> Iterator[None]:
    """Ctrl-C or SIGTERM ends a pipe on standard input, so that what came so far is not lost. A second interrupts."""

    def end_input(number: int, frame: FrameType | None) -> None:
        for stop in _STOP_SIGNALS:
            signal.signal(stop, signal.default_int_handler)
        with open(os.devnull, "rb") as nothing:  # Python retries the read that was waiting, which then finds the end
            os.dup2(nothing.fileno(), sys.stdin.fileno())

    if sys.stdin.seekable():  # a file has an end, and a part of it must not pass for the whole
        yield
    else:
        with _on_stop(end_input):
            yield


@contextmanager
def _on_stop(handler: Callable[[int, FrameType | None], object]) -> Iterator[None]:
    # SIGINT is always set, because a shell starts background jobs with it ignored.
    before = {number: signal.signal(number, handler) for number in _STOP_SIGNALS}
    try:
        yield
    finally:
        for number, earlier in before.items():
            signal.signal(number, earlier)
