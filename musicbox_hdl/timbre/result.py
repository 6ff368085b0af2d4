"""The family, range and harmonics that the hardware gave for a note."""

from collections import Counter, defaultdict
from typing import Any, NamedTuple

import numpy as np

from musicbox_hdl.blocks.events import KIND_COLUMN, Events, Kind
from musicbox_hdl.timbre.voice_range import RANGES
from musicbox_hdl.timbre.weights import FAMILIES

_TICK, _PITCH, _FAMILY, _RANGE, _PEAKS = _KINDS = [
    int(kind) for kind in (Kind.TICK, Kind.PITCH, Kind.FAMILY, Kind.RANGE, Kind.PEAKS)
]


class _Hold(NamedTuple):
    """An unbroken run of one pitch, and the answers that stood at its end."""

    hops: int = 0
    family: int = 0
    confidence: int = 0
    voice_range: int = 0


class TimbreSummary:
    """Keeps, for each MIDI note, its longest hold and how long each count of peaks was shown.

    It is not called `TimbreResult`, as its siblings would suggest, because that is the analyzer's group of ports.
    """

    def __init__(self) -> None:
        self._midi = self._hops = self._family = self._confidence = self._range = 0
        self._longest: defaultdict[int, _Hold] = defaultdict(_Hold)
        self._peaks: defaultdict[int, Counter[int]] = defaultdict(Counter)

    def feed(self, events: Events) -> None:
        for _, kind, index, value in events[np.isin(events[:, KIND_COLUMN], _KINDS)].tolist():
            if kind == _PITCH:
                self._midi, self._hops = index, self._hops + 1 if index == self._midi else 1
            elif kind == _FAMILY:
                self._family, self._confidence = index, value
            elif kind == _RANGE:
                self._range = index
            elif kind == _PEAKS:
                self._peaks[self._midi][value] += 1
            elif self._midi and self._hops > self._longest[self._midi].hops:
                self._longest[self._midi] = _Hold(self._hops, self._family, self._confidence, self._range)

    def fields(self, duration: float, note: int | None) -> dict[str, Any]:
        """The answers at the end of the longest hold of `note`, and its median count of peaks."""
        hold = self._longest[note] if note else _Hold()
        counts = sorted(self._peaks[note].elements()) if note else []
        return {
            "family": FAMILIES[hold.family - 1] if hold.family else None,
            "family_confidence": hold.confidence if hold.family else None,
            "range": RANGES[hold.voice_range],
            "harmonics": counts[len(counts) // 2] if counts else None,
        }
