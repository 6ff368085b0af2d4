"""Chords against a `.chords` file beside the clip, and the key against the `key` label, both by mir_eval."""

from collections.abc import Iterator

import numpy as np

from musicbox_hdl.host.errors import UserError
from scoring import Clip, Measure, means
from scoring.annotations import read_chords


def score(clips: list[Clip]) -> dict[str, Measure]:
    return means(pair for clip in clips for pair in _scores(clip))


def _scores(clip: Clip) -> Iterator[tuple[str, float]]:
    if clip.has(".chords"):
        yield from _chord_scores(clip)
    if "key" in clip.labels:
        from mir_eval.key import weighted_score

        key = clip.result["key"]
        yield clip.by_kind("key"), weighted_score(clip.labels["key"], key) if key else 0.0


def _chord_scores(clip: Clip) -> Iterator[tuple[str, float]]:
    from mir_eval.chord import InvalidChordException, evaluate

    intervals, labels = read_chords(clip.path)
    if labels:
        spans = clip.result["chords"] or [{"start": 0.0, "end": intervals.max(), "label": "N"}]
        heard = np.array([(span["start"], span["end"]) for span in spans])
        try:
            measures = evaluate(intervals, labels, heard, [span["label"] for span in spans])
        except InvalidChordException as error:  # well formed, but of a quality that it cannot score
            raise UserError(f"{clip.path.with_suffix('.chords')}: {error}") from None
        for measure in ("majmin", "sevenths"):
            yield clip.by_kind(f"chords {measure}"), measures[measure]
