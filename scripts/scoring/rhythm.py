"""Tempo, beats, downbeats and metre, against the columns `bpm` and `beats_per_bar` and each clip's .beats file."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from scoring import Clip, Measure, means
from scoring.annotations import read_beats

_TEMPO_TOLERANCE = 0.04
_RELATED_TEMPOS = (1, 2, 3, 1 / 2, 1 / 3)
_TRIPLE = 3


def score(clips: list[Clip]) -> dict[str, Measure]:
    """Tempo and beats for each kind of clip, and metre over all of them. No answer counts as a wrong one."""
    scores = ((clip.by_kind(name), value) for clip in clips for name, value in _clip_scores(clip))
    return means(scores) | _metre(clips)


def _clip_scores(clip: Clip) -> Iterator[tuple[str, float]]:
    if "bpm" in clip.labels:
        ratio = (clip.result["tempo_bpm"] or 0) / float(clip.labels["bpm"])
        right = [abs(ratio / related - 1) <= _TEMPO_TOLERANCE for related in _RELATED_TEMPOS]
        yield "tempo Acc1", right[0]
        yield "tempo Acc2", any(right)
    if clip.has(".beats"):
        beats = read_beats(clip.path)
        yield "beat F", _f_measure(beats[:, 0], clip.result["beats"])
        if "beats_per_bar" in clip.labels and beats[:, 1].any():
            yield "downbeat F", _f_measure(beats[beats[:, 1] == 1, 0], clip.result["downbeats"])


def _f_measure(reference: ArrayLike, estimate: ArrayLike) -> float:
    """Within 70 ms, without the first 5 s."""
    from mir_eval.beat import f_measure, trim_beats

    labelled, found = trim_beats(np.asarray(reference)), trim_beats(np.asarray(estimate))
    return float(f_measure(labelled, found)) if len(labelled) and len(found) else 0.0


def _metre(clips: list[Clip]) -> dict[str, Measure]:
    recalls = means(_metre_score(clip) for clip in clips if "beats_per_bar" in clip.labels)
    if len(recalls) == 2:
        values, counts = zip(*recalls.values(), strict=True)
        recalls["metre balanced accuracy"] = Measure(sum(values) / 2, sum(counts))
    return recalls


def _metre_score(clip: Clip) -> tuple[str, float]:
    triple, found = int(clip.labels["beats_per_bar"]) % _TRIPLE == 0, clip.result["beats_per_bar"]
    return f"metre recall, {'triple' if triple else 'duple'}", found is not None and (found == _TRIPLE) == triple
