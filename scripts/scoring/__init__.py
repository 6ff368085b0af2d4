"""The measures that evaluate.py prints, and the readers of their labels.

Each module of measures has `score(clips)`, which is empty if the labels do not apply.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple


@dataclass(frozen=True)
class Clip:
    """An audio file, its row of labels.csv (unknown fields are left out), and what `analyze --json` says of it."""

    path: Path
    labels: dict[str, str]
    result: dict[str, Any]

    def has(self, suffix: str) -> bool:
        return self.path.with_suffix(suffix).exists()

    def by_kind(self, measure: str) -> str:
        """The name under which this clip counts, in a measure that keeps kinds apart."""
        return f"{measure}, {self.labels['kind']}" if "kind" in self.labels else measure


class Measure(NamedTuple):
    value: float
    clips: int


def means(scores: Iterable[tuple[str, float]]) -> dict[str, Measure]:
    """The mean of each measure, from a (name, score) pair for each clip that it applies to."""
    by_name: dict[str, list[float]] = {}
    for name, score in scores:
        by_name.setdefault(name, []).append(float(score))
    return {name: Measure(sum(values) / len(values), len(values)) for name, values in by_name.items()}
