"""Random draws that numpy lacks."""

from collections.abc import Sequence
from typing import TypeVar

import numpy as np
from numpy.random import Generator

T = TypeVar("T")


def log_uniform(rng: Generator, low: float, high: float) -> float:
    return float(low * (high / low) ** rng.random())


def pick(rng: Generator, options: Sequence[T], weights: list[float] | None = None) -> T:
    """One of `options` as it is, where `rng.choice` would turn them all into an array."""
    return options[rng.choice(len(options), p=np.divide(weights, sum(weights)) if weights else None)]
