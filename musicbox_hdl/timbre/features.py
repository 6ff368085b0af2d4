"""The network's inputs. Each is a difference, between two measures or over time, so none depends on level or pitch."""

from typing import NamedTuple

import numpy as np
from myhdl import ResetSignal, SignalType, always, always_comb, always_seq, block, concat, intbv

from musicbox_hdl.blocks.ram import ram, rom
from musicbox_hdl.blocks.signals import Instances, Ints, flag, signed, unsigned
from musicbox_hdl.blocks.stream import Stream
from musicbox_hdl.timbre.partials import (
    ADDRESS_BITS,
    AGE,
    BAND,
    GAP,
    HARMONIC,
    LOUDEST,
    MEASURE_BITS,
    OFFSET,
    PITCH,
    ZERO,
    MeasurePort,
)

FEATURE_BITS = 8

# What a feature is compared with: nothing, or its own value in the last hop, over about 8 hops, or in the first hop.
NOTHING, LAST, LATELY, FIRST = range(4)


class Feature(NamedTuple):
    """`gain` times (`measure` - `less` - its past), saturated. With `size`, the sign is dropped."""

    measure: int
    less: int
    gain: float
    past: int = NOTHING
    size: bool = False


# Weights fit one table only: raise weights.FORMAT with any change to this or to the measures.
FEATURES = (
    # The envelope, down to 72 dB under the loudest bin: by harmonic, which shows odd against even, and by frequency.
    *(Feature(LOUDEST, HARMONIC + number, 1 / 3) for number in range(1, 13)),
    *(Feature(LOUDEST, BAND + band, 1 / 3) for band in range(1, 21)),
    # Noise between the harmonics, and the stretch of a stiff string.
    *(Feature(HARMONIC + number, GAP + number, 1 / 3) for number in (1, 2, 3, 4, 6, 8, 11, 16)),
    *(Feature(OFFSET + number, ZERO, 2) for number in (1, 2, 3, 4, 5, 6, 8, 10, 12, 16)),
    # How the envelope has changed since the attack.
    *(Feature(LOUDEST, HARMONIC + number, 1, FIRST) for number in range(1, 7)),
    *(Feature(LOUDEST, BAND + band, 1, FIRST) for band in range(2, 21, 2)),
    # How steady it is.
    *(Feature(LOUDEST, HARMONIC + number, 3.5, LATELY) for number in range(1, 7)),
    *(Feature(LOUDEST, HARMONIC + number, 3.5, LATELY, size=True) for number in range(1, 11)),
    *(Feature(LOUDEST, HARMONIC + number, 8, LAST, size=True) for number in (2, 3, 4, 6, 8, 12)),
    *(Feature(LOUDEST, BAND + band, 8, LAST, size=True) for band in (7, 11, 14, 16, 18)),
    # Jitter and vibrato.
    *(Feature(PITCH, ZERO, gain, past, size) for gain, past in ((8, LAST), (3.5, LATELY)) for size in (False, True)),
    # Attack, decay and tremolo.
    *(Feature(LOUDEST, ZERO, gain, past, size) for gain, past in ((15, LAST), (3.5, LATELY)) for size in (False, True)),
    Feature(LOUDEST, ZERO, 1, FIRST),
    Feature(AGE, ZERO, 2),
)

_FRACTION_BITS, _GAIN_BITS, _GAIN_FRACTION_BITS = 3, 10, 6
_SHIFT = _FRACTION_BITS + _GAIN_FRACTION_BITS
_LIMIT = (1 << FEATURE_BITS - 1) - 1
_MEASURES, _LESSES, _GAINS, _PASTS, _SIZES = np.array(
    [feature._replace(gain=round(feature.gain * 2**_GAIN_FRACTION_BITS)) for feature in FEATURES], np.int64
).T
_LATELY_SHIFT = 3
_NOW_RANGE = 1 << MEASURE_BITS + _FRACTION_BITS - 1
_FETCHED_STEP, _CHANGE_STEP, _PRODUCT_STEP = 3, 5, 7  # the clocks of a feature at which these are ready


class FeatureModel:
    def __init__(self) -> None:
        self._past = np.zeros(len(FEATURES), np.int64)

    def process(self, measures: Ints) -> Ints:
        """A row of features for each row of measures. A note starts at a row whose age is 0."""
        changes = measures[:, _MEASURES] - measures[:, _LESSES] << _FRACTION_BITS
        remembers, follows = _PASTS != NOTHING, (_PASTS == LAST) | (_PASTS == LATELY)
        shifts = (_PASTS == LATELY) * _LATELY_SHIFT
        for change, age in zip(changes, measures[:, AGE].tolist(), strict=True):
            if age == 0:
                self._past = change * remembers
            change -= self._past
            self._past += (change >> shifts) * follows
        return np.clip(np.where(_SIZES, np.abs(changes), changes) * _GAINS >> _SHIFT, -_LIMIT, _LIMIT)


@block
def features(
    clk: SignalType, rst: ResetSignal, measure: MeasurePort, start: SignalType, fresh: SignalType, source: Stream
) -> Instances:
    """After `start`, give each of `FEATURES` from the measures that were written, in 9 clocks each.

    `fresh` marks a note's first hop, at which every past is set, and must hold until the last feature has gone.
    """
    last_row = len(FEATURES) - 1
    row, step, busy = unsigned(last_row.bit_length()), unsigned(_PRODUCT_STEP.bit_length()), flag()
    operand_row, operand = unsigned(len(row) + 1), unsigned(ADDRESS_BITS)
    recipe, gain, kind, size = unsigned(_GAIN_BITS + 3), signed(_GAIN_BITS + 1), unsigned(2), flag()
    fetched, earlier = signed(MEASURE_BITS), signed(MEASURE_BITS)
    # No measure spans 2**14, and so no change overflows.
    now, stored_past, past, new_past, change, factor = (signed(MEASURE_BITS + _FRACTION_BITS) for _ in range(6))
    product, store = signed(len(factor) + len(gain)), flag()
    top, top_change = len(product), len(change)
    lowest, scaled_range = -_LIMIT, 1 << top - _SHIFT - 1

    operands = rom(clk, operand_row, operand, np.column_stack([_MEASURES, _LESSES]).ravel())
    recipes = rom(clk, row, recipe, _GAINS << 3 | _PASTS << 1 | _SIZES)
    measures = ram(clk, measure.write, measure.address, measure.data, operand, fetched)
    pasts = ram(clk, store, row, new_past, row, stored_past)

    @always_comb
    def connect() -> None:
        operand_row.next = concat(row, step[0])
        store.next = step == _CHANGE_STEP + 1

    @always(clk.posedge)
    def calculate() -> None:
        feature_difference = intbv(0, min=-_NOW_RANGE, max=_NOW_RANGE)
        gain.next = recipe[_GAIN_BITS + 3 : 3]
        kind.next = recipe[3:1]
        size.next = recipe[0]
        earlier.next = fetched
        past.next = stored_past
        if step == _FETCHED_STEP:
            feature_difference[:] = earlier - fetched
            now.next = feature_difference << _FRACTION_BITS
        if step == _FETCHED_STEP + 1:
            if kind == NOTHING:
                change.next = now
            elif fresh:
                change.next = 0
            else:
                change.next = now - past
        if step == _CHANGE_STEP:
            if fresh or kind == LAST:
                new_past.next = now
            elif kind == LATELY:
                new_past.next = past + change[top_change:_LATELY_SHIFT].signed()
            else:
                new_past.next = past
        if size and change < 0:
            factor.next = 0 - change
        else:
            factor.next = change
        product.next = factor * gain

    @always_seq(clk.posedge, reset=rst)
    def walk() -> None:
        feature_scaled = intbv(0, min=-scaled_range, max=scaled_range)
        if start:
            busy.next = True
        elif source.valid:
            source.valid.next = not source.ready
        elif step == _PRODUCT_STEP:
            feature_scaled[:] = product[top:_SHIFT].signed()
            if feature_scaled > _LIMIT:
                source.data.next = _LIMIT
            elif feature_scaled < lowest:
                source.data.next = lowest
            else:
                source.data.next = feature_scaled[FEATURE_BITS:].signed()
            source.valid.next = True
            step.next = 0
            if row == last_row:
                row.next = 0
                busy.next = False
            else:
                row.next = row + 1
        elif busy:
            step.next = step + 1

    return operands, recipes, measures, pasts, connect, calculate, walk
