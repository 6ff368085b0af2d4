"""Telemetry's wire format, and its decoder. docs/telemetry.md describes both."""

from enum import IntEnum
from typing import NamedTuple

from musicbox_hdl.blocks.crc import crc_of
from musicbox_hdl.blocks.events import Kind

DEFAULT_BAUD = 2_000_000
SYNC = 0xA5
VERSION = 1
FRAME_BYTES = 14
HOP_COUNT_BITS = 22


class Status(IntEnum):
    """Kinds of event about the board itself. They come together, in this order, 15 times a second."""

    LEVEL = 48
    INPUT = 49
    MODE = 50
    TUNING = 51
    MIN_BPM = 52
    MAX_BPM = 53
    OVERRUNS = 54
    DROPPED = 55


class Reminder(IntEnum):
    """Kinds that repeat the last event of another kind. They come just before each round of `Status`."""

    LAST_RANGE = 56
    LAST_METRE = 57
    LAST_CHORD = 58
    LAST_KEY = 59


REMINDS_OF: dict[int, Kind] = {kind: Kind[kind.name.removeprefix("LAST_")] for kind in Reminder}


class Frame(NamedTuple):
    """One event. `hops` is its stamp in hops, 1 for the first after a restart; `item` is its index."""

    take: int
    hops: int
    kind: int
    item: int
    value: int


class FrameDecoder:
    """Finds the frames in a stream of bytes, however it is cut up and whatever else is in it.

    `lost` counts the frames that were sent between good ones, but did not arrive whole; a longer gap than 255 frames
    is counted short. `other_version` is that of any intact frame in a format that this decoder cannot read.
    """

    def __init__(self) -> None:
        self.lost = 0
        self.other_version: int | None = None
        self._pending = b""
        self._sequence: int | None = None

    def feed(self, data: bytes) -> list[Frame]:
        data, start, frames = self._pending + data, 0, []
        while 0 <= (start := data.find(SYNC, start)) <= len(data) - FRAME_BYTES:
            candidate = data[start : start + FRAME_BYTES]
            intact = crc_of(candidate) == 0
            if intact and candidate[1] == VERSION:
                frames.append(self._read(candidate))
                start += FRAME_BYTES
            else:
                if intact:
                    self.other_version = candidate[1]
                start += 1
        self._pending = data[start:] if start >= 0 else b""
        return frames

    def _read(self, frame: bytes) -> Frame:
        sequence, take, kind, index = frame[2:6]
        if self._sequence is not None:
            self.lost += (sequence - self._sequence - 1) % 256
        self._sequence = sequence
        value = int.from_bytes(frame[6:9], "little", signed=True)
        return Frame(take, int.from_bytes(frame[9:12], "little"), kind, index, value)
