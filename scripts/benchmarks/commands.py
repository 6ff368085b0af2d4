"""The time and memory of the commands, each run as a user runs it, start-up included."""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import cache
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path
from statistics import median
from typing import NamedTuple

from benchmarks import Row, judged
from benchmarks.music import Music
from musicbox_hdl.host.errors import UserError

_HERE = Path(__file__).resolve().parent
_MODEL_SPEED, _MOST_GROWTH, _MOST_MEGABYTES, _CONVERT_SECONDS = 20, 11, 500, 60
_TIMINGS = 3  # a shared machine's speed drifts


class _Usage(NamedTuple):
    seconds: float
    megabytes: float


def _output(script: str, *arguments: object) -> list[str]:
    command = [sys.executable, str(_HERE / script), *map(str, arguments)]
    done = subprocess.run(command, cwd=_HERE.parents[1], capture_output=True, text=True, check=False)
    if done.returncode:
        raise UserError((done.stderr.splitlines() or [f"exit status {done.returncode}"])[-1].removeprefix("error: "))
    return done.stdout.split()


def _usage(command: str, *arguments: object) -> _Usage:
    seconds, peak_bytes = map(float, _output("usage.py", "-m", f"musicbox_hdl.{command}", *arguments))
    return _Usage(seconds, peak_bytes / 1e6)


def _analyze(path: Path, engine: str) -> _Usage:
    return _usage("analyze", path, "--json", "--engine", engine)


@cache
def _speeds(music: Music, engine: str) -> list[float]:
    return [music.seconds / _analyze(music.file(music.seconds), engine).seconds for _ in range(_TIMINGS)]


def _speed_row(what: str, target: int, music: Music, engine: str) -> Row:
    speeds = _speeds(music, engine)
    measured = f"{median(speeds):#.3g} x ({min(speeds):#.3g} to {max(speeds):#.3g})"
    return judged(what, f"{target} x real time", measured, median(speeds) >= target)


def rtl_engine(music: Music) -> Iterator[Row]:
    _analyze(music.file(1), "rtl")  # builds, if need be
    yield _speed_row("`analyze --engine rtl`, once built", 1, music, "rtl")


def model_engine(music: Music) -> Iterator[Row]:
    yield _speed_row("`analyze`, the model", _MODEL_SPEED, music, "model")


def beside_librosa(music: Music) -> Iterator[Row]:
    if not find_spec("librosa"):
        raise UserError("this needs librosa: pip install librosa")
    path = music.file(music.seconds)
    (seconds,) = map(float, _output("librosa_jobs.py", path))
    ratio = median(_speeds(music, "model")) * seconds / music.seconds
    yield judged(
        f"librosa {version('librosa')}: `pyin`, `beat_track`, `chroma_cqt`",
        "slower than the model",
        f"{music.seconds / seconds:.3g} x real time: {ratio:.1f} times the model's time",
        ratio > 1,
    )


def long_recording(music: Music) -> Iterator[Row]:
    short, long = (_analyze(music.file(times * music.seconds), "model") for times in (6, 60))
    growth, minutes = long.seconds / short.seconds, music.seconds
    yield judged(
        f"`analyze`, {minutes} minutes against {minutes / 10:g}",
        f"{_MOST_GROWTH} times the time; {_MOST_MEGABYTES} MB",
        f"{growth:.1f} times; {long.megabytes:.0f} MB against {short.megabytes:.0f} MB",
        growth <= _MOST_GROWTH and long.megabytes < _MOST_MEGABYTES,
    )


def conversion() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        seconds = _usage("convert", "--out", folder).seconds
    yield judged("`convert`, everything", f"{_CONVERT_SECONDS} s", f"{seconds:.0f} s", seconds < _CONVERT_SECONDS)
