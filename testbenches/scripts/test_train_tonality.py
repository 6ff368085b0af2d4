import numpy as np
import pytest

from musicbox_hdl.harmony.tonality.program import assemble
from testbenches.harness import need


@pytest.fixture
def training(script):
    for module in ("soxr", "scipy"):
        need(module)
    return lambda name: script(f"training.tonality.{name}")


def test_a_chord_of_unknown_quality_is_accompanied_by_its_root_and_fifth(training):
    progressions = training("progressions")
    beats = [(count / 2, count % 4 + 1) for count in range(9)]
    piece = progressions.Piece(beats, [progressions.Chord(0, 4, 2, "aug")], None)
    for seed in range(40):
        notes = training("band").accompaniment(np.random.default_rng(seed), piece).notes
        assert {note.midi % 12 for note in notes} == {2, 9}


def test_detuned_examples_change_the_weights_and_the_program_still_fits(training):
    pytest.importorskip("torch", reason="training needs PyTorch")
    examples, rng = training("examples"), np.random.default_rng(0)
    levels = rng.integers(100, 200, (3, 128, 208), np.uint8)
    noise = examples.Example(levels[0], [], None, tonal=False, pitched=False)
    fitted = [
        training("fitting").fit([noise], [examples.Example(heard, [], (0, False))], 12, 1).layers()
        for heard in (levels[1], levels[1], levels[2])
    ]
    assert fitted[0] == fitted[1] != fitted[2]
    assert all(assemble(layers) for layers in fitted)
