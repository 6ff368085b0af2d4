"""MyHDL's `@block` tokenises every function on import, only to say in an error where it is. This spares it that."""

import inspect
from collections.abc import Callable
from typing import Any

import myhdl


class _LineOnlyInspect:
    """Stands for `inspect` in MyHDL's private `_block` module."""

    def __getattr__(self, name: str) -> Any:
        return getattr(inspect, name)

    @staticmethod
    def getsourcelines(function: Callable[..., Any]) -> tuple[Any, int]:
        line = function.__code__.co_firstlineno
        return line, line  # MyHDL prints the first as the line's number


block_inspect: Any = _LineOnlyInspect()
myhdl._block.inspect = block_inspect
