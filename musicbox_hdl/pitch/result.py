"""The note that the hardware held longest."""

from collections import Counter
from typing import Any

import numpy as np

from musicbox_hdl.blocks.events import KIND_COLUMN, Events, Kind
from musicbox_hdl.blocks.note_names import note_name


def note_fields(midi: int, centihertz: int, cents: int) -> dict[str, Any]:
    """From a `PITCH` event and its `FREQUENCY`."""
    return {"midi": midi, "name": note_name(midi), "hz": centihertz / 100, "cents": cents}


class PitchResult:
    """Counts how long each reading was shown. Its size is bound by the readings there are, not by the recording."""

    def __init__(self) -> None:
        self._readings: dict[int, Counter[tuple[int, int]]] = {}
        self._pitch = (0, 0)

    def feed(self, events: Events) -> None:
        for _, kind, index, value in events[np.isin(events[:, KIND_COLUMN], (Kind.PITCH, Kind.FREQUENCY))].tolist():
            if kind == Kind.PITCH:
                self._pitch = index, value
            elif self._pitch[0]:
                midi, cents = self._pitch
                self._readings.setdefault(midi, Counter())[value, cents] += 1

    @property
    def midi(self) -> int | None:
        """By its total time. Of two held equally long, the earlier."""
        return max(self._readings, key=lambda midi: self._readings[midi].total(), default=None)

    def fields(self) -> dict[str, Any]:
        """The note, with its median reading."""
        if (midi := self.midi) is None:
            return {"note": None}
        readings = sorted(self._readings[midi].elements())
        centihertz, cents = readings[len(readings) // 2]
        return {"note": note_fields(midi, centihertz, cents)}
