"""What a scene can read and write. The model runs scenes on a `Screen`; the compiler turns its members into ports."""

from dataclasses import dataclass, field, fields
from typing import NamedTuple

from musicbox_hdl.display.shapes import FIELD_BITS

MELODY_RING, CHORD_RING = 128, 16
"""The lengths of the histories. Scenes show less, so that new entries cannot overwrite what they are reading."""

CHORD_MARK = 128
"""An entry of `melody` is a MIDI note, or this plus a chord's code, which is 8 * root + quality."""


class Shape(NamedTuple):
    x: int
    y: int
    width: int
    height: int
    style: int
    column: int
    step: int
    kind: int


@dataclass
class Readings:
    """Values that are held for a whole frame: the display's inputs, and the state of its history."""

    mode: int = 0
    level: int = 0
    clip: int = 0
    source: int = 0
    note_valid: int = 0
    note_midi: int = 0
    note_cents: int = 0
    note_centihertz: int = 0
    tempo_valid: int = 0
    tempo_bpm: int = 0
    tempo_decibpm: int = 0
    tempo_confidence: int = 0
    bar_beats: int = 0
    bar_position: int = 0
    timbre_family: int = 0
    timbre_confidence: int = 0
    timbre_voice_range: int = 0
    timbre_peaks: int = 0
    timbre_top_harmonic: int = 0
    timbre_decay: int = 0
    chord_root: int = 0
    chord_quality: int = 0
    key_tonic: int = 0
    key_mode: int = 0
    flash: int = 0
    melody_end: int = 0
    chords_end: int = 0


@dataclass
class Memories:
    """What scenes look up by index. In the rings, zero is an empty place, and `gaps` runs beside `melody`."""

    spectrum: list[int] = field(default_factory=lambda: [0] * 1024)
    metronomes: list[int] = field(default_factory=lambda: [0] * 256)
    keys: list[int] = field(default_factory=lambda: [0] * 128)
    melody: list[int] = field(default_factory=lambda: [0] * MELODY_RING)
    gaps: list[int] = field(default_factory=lambda: [0] * MELODY_RING)
    chords: list[int] = field(default_factory=lambda: [0] * CHORD_RING)


@dataclass
class Shared:
    """Variables that all the scenes' functions share."""

    cursor: int = 0
    size: int = 0
    fifths: int = 0
    flattest: int = 0
    newest: int = 0


@dataclass
class Screen(Shared, Readings, Memories):
    # The pen: written, never read. It keeps its fields from one shape to the next.
    x: int = 0
    y: int = 0
    width: int = 0
    height: int = 0
    style: int = 0
    column: int = 0
    step: int = 0

    shapes: list[Shape] = field(default_factory=list)

    def draw(self, kind: int) -> None:
        """Add the pen's shape to the display list."""
        values = vars(self) | {"kind": kind}
        self.shapes.append(Shape(**{name: values[name] % (1 << width) for name, width in FIELD_BITS.items()}))


SHARED = tuple(member.name for member in fields(Shared))
READINGS = tuple(member.name for member in fields(Readings))
INPUTS = (*READINGS, *(member.name for member in fields(Memories)), "numbers", "letters")
"""The processor's inputs, by number. The last two are the program's own tables."""
